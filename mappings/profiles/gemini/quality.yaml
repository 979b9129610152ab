paths:
  quality: /dataQualityInfo/DQ_DataQuality
  topology: $quality/report/DQ_TopologicalConsistency/result

rules:
  - rule: gemini-10
    requirement: '10'
    at: $lineage
    assert:
      and:
        - all: [$lineage, { is: isFilledOrNil }]
        - if:
            - is: isData
            - some:
                - dataQualityInfo
                - and:
                    - { is: isFirst }
                    - '==': [{ count: '*/lineage' }, 1]
                    - '==': [{ count: '*/lineage/*/statement' }, 1]
            - true
    message: >-
      The first data quality block needs one statement of lineage, and none may be empty. Say how the data was collected
      and processed.
  - rule: gemini-41
    requirement: '41'
    assert: { var: $conformity }
    message: The record has no statement of conformity. Add a domain consistency report with a conformance result.
  - rule: gemini-41-inspire
    requirement: '41'
    each: $quality
    when: { and: [{ var: $conformity }, { matches: [{ var: $scope }, '^(dataset|series|service)$'] }] }
    assert:
      if:
        - in: [service, { var: $scope }]
        - and:
            - some: [$citedTitles, { or: [{ is: isOnlyInteroperability }, { is: isNetworkServices }] }]
            - '<=': [{ countOf: [$citedTitles, { is: isOnlyInteroperability }] }, 1]
            - '<=': [{ countOf: [$citedTitles, { is: isNetworkServices }] }, 1]
        - '==': [{ countOf: [$citedTitles, { is: isOnlyInteroperability }] }, 1]
    message: >-
      Exactly one result must cite Regulation 1089/2010 by its full title; a service may cite 976/2009 instead. Add the
      result, or correct its title.
  - rule: gemini-41-date
    requirement: '41'
    each: $conformity/specification/*
    when: { is: citesRegulation }
    assert: { is: hasRegulationDate }
    message: An INSPIRE regulation is cited with the wrong date. Give the publication date 2010-12-08.
  - rule: gemini-41-pass
    requirement: '41'
    each: $conformity
    when: { some: [specification/*, { is: citesRegulation }] }
    at: pass
    assert: { or: [{ var: pass/Boolean }, { in: [unknown, { var: pass/@nilReason }] }] }
    message: >-
      The result does not say whether the resource conforms. Set its pass to true or false, or give it the nilReason
      unknown.
    json: The result does not say whether the resource conforms. Set it to true or false.
  - rule: gemini-41-explanation
    requirement: '41'
    each: $quality/report/*/result/*/explanation
    assert: { is: isFilledOrNil }
    message: The explanation of a result is empty. Fill it in, or give it a nilReason.
    json: The explanation of a result is empty. Fill it in.
  - rule: gemini-42
    requirement: '42'
    each: $quality/report/*/result/*/specification/*
    assert: { and: [{ all: [title, { is: isFilled }] }, { all: [date/*/date, { is: isFilledOrNil }] }] }
    message: A specification has an empty title or date. Fill it in.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: gemini-48
    requirement: '48'
    when: { or: [{ is: isData }, { is: isService }] }
    assert:
      '==':
        - countOf: [$quality/scope/DQ_Scope/level/MD_ScopeCode/@codeListValue, { in: [{ var: . }, { var: $level }] }]
        - 1
    message: >-
      Exactly one data quality block must have the resource's own type, {$level}, as its scope. Add one, or correct its
      level.
  - rule: gemini-48-service
    requirement: '48'
    when: { some: [$quality, { in: [service, { var: $scope }] }] }
    at: $quality/scope
    assert:
      and:
        - '==': [{ count: //levelDescription }, 1]
        - all: [//levelDescription/*/other/*/text(), { '==': [{ var: . }, service] }]
    message: The quality scope of a service needs one level description. Add one whose text is exactly "service".
  - rule: gemini-52
    requirement: '52'
    each: $topology/DQ_QuantitativeResult/value
    assert: { '==': [{ count: Record/@type }, 1] }
    message: A measure of topological consistency has no type. Give its value as a gco:Record with an xsi:type.
  - rule: gemini-52-network
    requirement: '52'
    each: $topology/DQ_ConformanceResult
    when: { in: [INSPIRE Data Specifications - Base Models - Generic Network Model, { var: specification/*/title }] }
    assert:
      and:
        - all:
            - specification//CI_Date
            - and: [{ in: ['2013-04-05', { var: date }] }, { in: [publication, { var: dateType/*/@codeListValue }] }]
        - none: [explanation/@nilReason, true]
        - in: ['false', { var: pass/Boolean/text() }]
    message: >-
      A result that cites the Generic Network Model is wrongly made. Give the publication date 2013-04-05, an
      explanation, and a pass of false.
