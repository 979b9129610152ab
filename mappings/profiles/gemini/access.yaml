paths:
  links: /distributionInfo/*/transferOptions/*/onLine/*
  formats: /distributionInfo/*/distributionFormat/MD_Format
  legalConstraints: $resource/resourceConstraints/MD_LegalConstraints

rules:
  - rule: gemini-19
    requirement: '19'
    each: $links/linkage
    assert: { matches: [{ first: '*' }, '^(https?|ftp)://'] }
    message: A resource locator is not a web address. Start it with http://, https:// or ftp://.
  - rule: gemini-19-label
    requirement: '19'
    severity: warning
    each: $links
    assert: { and: [{ var: name }, { var: description }, { var: function }] }
    message: A resource locator lacks a name, a description or a function. Give all three if you can.
  - rule: gemini-21
    requirement: '21'
    when: { is: isData }
    assert: { var: $formats }
    message: The data has no format. Add one under distributionFormat.
    json: The data has no format of its own, and GEMINI does not count a distributor's.
    stricter: The Schematron skips this rule if the record has no distribution information.
  - rule: gemini-21-parts
    requirement: '21'
    each: $formats
    assert:
      and:
        - all: [name, { is: isFilledOrNil }]
        - all: [version, { or: [{ is: hasText }, { in: [{ var: '@nilReason' }, [inapplicable, unknown]] }] }]
    message: >-
      A format has an empty name or version. Fill it in; a version may instead have the nilReason unknown or
      inapplicable.
    json: A format has an empty name or version. Fill it in.
  - rule: gemini-21-version
    requirement: '21'
    each: $formats/version/*
    when: { is: isData }
    assert: { '!': { matches: [{ var: . }, '^(Not ?Applicable|Not [Ee]ntered|[Mm]issing|[Uu]nknown)$'] } }
    message: '"{.}" is not a version of a format. Leave the version empty, with the nilReason unknown or inapplicable.'
    json: >-
      "{.}" is not a version of a format. Give the real one.
  - rule: gemini-25
    requirement: '25'
    at: $legalConstraints
    assert:
      '==':
        - countOf:
            - $legalConstraints/otherConstraints/Anchor/@href
            - matches: [{ var: . }, 'http://inspire\.ec\.europa\.eu/metadata-codelist/LimitationsOnPublicAccess/']
        - 1
    message: >-
      The limits on public access need exactly one term from INSPIRE's list. Anchor an otherConstraints to one, such as
      http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations.
    json: >-
      The limits on public access need exactly one term from INSPIRE's list. Give an access constraint a statement and
      an href, such as http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations.
    stricter: The Schematron skips this rule if the record has no identification, and counts only in the first.
  - rule: gemini-25-empty
    requirement: '25'
    each: $constraints
    assert:
      and: [{ all: [otherConstraints, { is: isFilledOrNil }] }, { all: [accessConstraints, { is: isCodedOrEmpty }] }]
    message: A constraint has empty text, or an access code without a codeListValue. Fill it in or remove it.
    json: A constraint has an empty statement or restriction_code. Fill it in or remove it.
  - rule: gemini-26
    requirement: '26'
    each: $constraints/useConstraints
    assert: { is: isCodedOrEmpty }
    message: A use constraint has no codeListValue. Give otherRestrictions, and the conditions in otherConstraints.
    json: A usage constraint has an empty restriction_code. Give otherRestrictions, and the conditions as its statement.
  - rule: gemini-at-8
    requirement: AT-8
    assert: { '>=': [{ count: $legalConstraints }, 2] }
    message: >-
      The resource needs two blocks of legal constraints. Give the limits on public access in one, and the conditions of
      use in another.
    stricter: The Schematron skips this rule if the record has no identification.
