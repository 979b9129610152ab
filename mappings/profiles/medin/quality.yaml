conditions:
  # For the element that holds a title's text. The Schematron minds line breaks in it, except in a service's record.
  isExactInteroperability:
    and:
      - is: isOnlyInteroperability
      - or: [{ is: isService }, { '!': { matches: [{ var: text() }, '\S(\s\s+|[\t\n])\S'] } }]

rules:
  - rule: medin-17
    requirement: '17'
    at: $lineage
    assert:
      and:
        - or: [{ is: isService }, { '==': [{ count: $lineage }, 1] }]
        - all: [$lineage, { is: isFilled }]
    message: MEDIN needs one statement of lineage (element 17). Say how the data was collected and processed.
    ask: lineage
  - rule: medin-25
    requirement: '25'
    when: { '!': { is: isNonGeographic } }
    assert: { var: $conformity }
    message: >-
      MEDIN needs a statement of conformity (element 25). If it was not evaluated, say so with a pass whose nilReason is
      unknown.
    json: MEDIN needs a statement of conformity (element 25). Add one to domain_consistency.
  - rule: medin-25-result
    requirement: '25'
    each: dataQualityInfo/*/report/*/result
    assert:
      and:
        - { var: '*/specification' }
        - all: ['*/specification', { is: isDatedCitation }]
        - { var: '*/explanation' }
        - { var: '*/pass' }
        - all:
            - '*/pass'
            - or:
                - some: [Boolean/text(), { in: [{ var: . }, ['true', 'false']] }]
                - '==': [{ var: '@nilReason' }, unknown]
    message: >-
      Each result needs a dated specification, an explanation, and a pass that is true, false or nil for the reason
      unknown (element 25).
    json: >-
      Each entry of domain_consistency needs a dated specification, an explanation, and a result that is true or false
      (element 25).
  - rule: medin-25-inspire
    requirement: '25'
    each: dataQualityInfo/*
    when:
      and: [{ var: $conformity }, { matches: [{ var: scope/*/level/*/@codeListValue }, '^(dataset|series|service)$'] }]
    assert:
      if:
        - in: [service, { var: scope/*/level/*/@codeListValue }]
        - and:
            - some: [$citedTitles, { or: [{ is: isExactInteroperability }, { is: isNetworkServices }] }]
            - '<=': [{ countOf: [$citedTitles, { is: isInteroperability }] }, 1]
            - '<=': [{ countOf: [$citedTitles, { is: isNetworkServices }] }, 1]
        - and:
            - some: [$citedTitles, { is: isExactInteroperability }]
            - '==': [{ countOf: [$citedTitles, { is: isInteroperability }] }, 1]
    message: >-
      MEDIN needs exactly one result that cites Regulation 1089/2010 by its full title on one line; a service may cite
      976/2009 instead (element 25).
  - rule: medin-25-date
    requirement: '25'
    each: dataQualityInfo/*/report/DQ_DomainConsistency/*/*/specification/*
    when: { is: citesRegulation }
    assert: { is: hasRegulationDate }
    message: The INSPIRE regulations must be cited with the publication date 2010-12-08 (element 25).
  - rule: medin-quality-scope
    requirement: quality scope
    at: dataQualityInfo/*/scope
    when: { in: [service, { var: dataQualityInfo/*/scope/*/level/*/@codeListValue }] }
    assert:
      and:
        - '==': [{ count: //levelDescription }, 1]
        - all: [//levelDescription/*/other/*/text(), { '==': [{ var: . }, service] }]
    message: The quality scope of a service needs one level description, whose text is "service".
  - rule: medin-quality-level
    requirement: quality scope
    severity: warning
    when: { and: [{ var: $level }, { var: dataQualityInfo/*/scope/*/level/*/@codeListValue }] }
    assert: { some: [dataQualityInfo/*/scope/*/level/*/@codeListValue, { in: [{ var: . }, { var: $level }] }] }
    message: The scope of the quality statement differs from the resource type. Set its level to {$level}.
