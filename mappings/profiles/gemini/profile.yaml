format: 1
title: UK GEMINI 2.3
description: >-
  The Association for Geographic Information's standard for datasets, series and services. An error is what its
  Schematron 1.0 refuses, and a warning comes from its supplemental Schematron. Requirements are GEMINI's element
  numbers, or the Schematron's for its ancillary tests (AT).
include:
  [
    ../iso-19139.yaml,
    ../iso-core.yaml,
    ../inspire.yaml,
    record.yaml,
    resource.yaml,
    extent.yaml,
    access.yaml,
    quality.yaml,
  ]

declared: { matches: [{ var: $declarations }, '(?i)\bGEMINI\b'] }

paths:
  declarations: [$standard, $conformity/specification/*/title]

conditions:
  isData: { in: [{ first: $level }, [dataset, series]] }
  isFilledOrNil:
    or:
      - { is: hasText }
      - matches: [{ var: '@nilReason' }, '^(inapplicable|missing|template|unknown|withheld)$|^other:']
  # For a property that holds a code.
  isCodedOrEmpty: { all: ['*', { var: '@codeListValue' }] }
  isLanguage:
    and: [{ '==': [{ count: LanguageCode }, 1] }, { matches: [{ var: LanguageCode/@codeListValue }, '^.{3}$'] }]
  # For a property that holds a party.
  isNamedWithEmail:
    and:
      - none: ['@nilReason', true]
      - '==': [{ count: '*/organisationName' }, 1]
      - '==': [{ count: '*/contactInfo/*/address/*/electronicMailAddress' }, 1]
      - all: ['*/organisationName', { is: isFilled }]
      - all: ['*/contactInfo/*/address/*/electronicMailAddress', { is: isFilled }]

readings:
  - requirement: '7'
    question: The Schematron tests only the length of a period's dates, so it refuses a time with a zone.
    reading: The same four forms pass, and they must be made of digits.
  - requirement: '52'
    question: >-
      After a result that cites the Generic Network Model, the Schematron holds every later date and explanation in the
      record to that result's rules.
    reading: Only the result itself is held to them. If the Schematron objects, make it the record's last.
