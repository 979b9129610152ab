# These rules also decide whether a MEDIN output is ready. Each is named after the element that it checks.
format: 1
title: MEDIN
description: >-
  The Marine Environmental Data and Information Network's discovery standard 3.1.2, and its non-spatial standard 1.0. An
  error is what the official Schematron refuses, a code that is not in its vocabulary, or the lack of the harvesting
  keyword. What only the guidance asks for is a warning. Requirements are MEDIN's element numbers.
include:
  - ../iso-19139.yaml
  - ../iso-core.yaml
  - ../inspire.yaml
  - record.yaml
  - resource.yaml
  - parties.yaml
  - keywords.yaml
  - extent.yaml
  - access.yaml
  - quality.yaml

declared: { matches: [{ var: $standard }, '(?i)\bMEDIN\b'] }

conditions:
  isNonGeographic: { in: [nonGeographicDataset, { var: $level }] }
  isData: { '!': { is: isService } }
  isSpatialData: { '!': { or: [{ is: isService }, { is: isNonGeographic }] } }
  # For a language element.
  isUkLanguage:
    or:
      - some: [LanguageCode/@codeListValue, { in: [{ var: . }, [eng, cym, gle, gla, cor, zxx]] }]
      - some: [CharacterString/text(), { in: [{ var: . }, [eng, cym, gle, gla, cor]] }]

readings:
  - requirement: 8, 29
    question: The guidance allows any ISO 639-2 language, and the Schematron only those of the UK.
    reading: The Schematron is followed.
  - requirement: '11'
    question: The harvesting keyword is conditional, but MEDIN harvests no record without it.
    reading: Its absence is an error.
  - requirement: 11, 13, 23
    question: NERC's vocabularies grow, and isowalk has copies of them.
    reading: >-
      An unknown P02, L13, P22 or M01 code is an error. An unknown N01 or C19 code is a warning, as the first copy is
      old and the second list is optional. A new term can be added to its table in mappings/vocabularies/.
  - requirement: '20'
    question: The guidance asks for a term from INSPIRE's list, and the Schematron's test for it can never fail.
    reading: Its absence is a warning.
  - requirement: '25'
    question: The guidance asks services to cite Regulation 1089/2010, and the Schematron also accepts 976/2009.
    reading: Either passes.
  - requirement: encoding
    question: MEDIN's own XSD and ISO's order the elements differently, and some records cannot satisfy both.
    reading: Order is not checked.
