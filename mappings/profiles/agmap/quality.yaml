# Group 3: quality.
paths:
  statements: [$lineage, /resourceLineage/*/statement]
  scales: $resource/spatialResolution/*/equivalentScale/*/denominator
  distances: $resource/spatialResolution/*/distance
  # From a conformance result.
  cited: [specification/*/title, specification/*/title/*/@href]

conditions:
  # For a conformance result.
  claimsInspire:
    and:
      - none: [pass/@nilReason, true]
      - or:
          - matches: [{ var: $cited }, '(?i)\bINSPIRE\b|2007/2/EC|1089/2010|2010/1089|1205/2008']
          - none: [specification/*/title, { is: hasText }]

rules:
  - rule: agmap-conformity-once
    requirement: G3.1
    assert: { '<=': [{ countOf: [$conformity, { is: claimsInspire }] }, 1] }
    message: AGMAP allows one statement of conformity to INSPIRE, and there are several. Keep one.
  - rule: agmap-22
    requirement: '22'
    each: $conformity
    when: { is: claimsInspire }
    assert:
      and: [{ '==': [{ count: specification/*/title }, 1] }, { some: [specification/*/title, { is: hasText }] }]
    message: A statement of conformity needs one specification. Give its title.
  - rule: agmap-23
    requirement: '23'
    each: $conformity
    when: { is: claimsInspire }
    assert:
      all: [specification/*/date, { in: [{ first: '*/dateType/*/@codeListValue' }, [creation, publication, revision]] }]
    message: The specification's date has no type, or one that is not allowed. Give creation, publication or revision.
  - rule: agmap-24
    requirement: '24'
    each: $conformity
    when: { is: claimsInspire }
    assert:
      and:
        - '==': [{ count: specification/*/date/*/date }, 1]
        - all: [specification/*/date/*/date, { is: isDate }]
    message: The specification needs one valid date. Give it, such as 2010-12-08.
  - rule: agmap-25
    requirement: '25'
    each: $conformity
    when: { is: claimsInspire }
    assert: { and: [{ '==': [{ count: explanation }, 1] }, { some: [explanation, { is: hasText }] }] }
    message: A statement of conformity needs one explanation. Say what the result means.
  - rule: agmap-26
    requirement: '26'
    each: $conformity
    when: { is: claimsInspire }
    assert: { and: [{ '==': [{ count: pass }, 1] }, { matches: [{ var: pass }, '^(true|false|1|0)$'] }] }
    message: A statement of conformity needs one result. Set its pass to true or false.
  - rule: agmap-27
    requirement: '27'
    when: { some: [$conformity, { is: claimsInspire }] }
    at: $resource/descriptiveKeywords
    assert:
      some:
        - $keywords
        - or:
            - via: ['*/@href', { lookup: P22.code }]
            - and: [{ via: [., { lookup: P22.code }] }, { matches: [{ var: ../thesaurusName/*/title }, '(?i)INSPIRE'] }]
    message: >-
      The record states its conformity to INSPIRE but has no INSPIRE theme. Add one of the 34 as a keyword, such as
      Hydrography.
  - rule: agmap-28
    requirement: '28'
    each: $resource/status/*/@codeListValue
    assert: { is: isProgress }
    message: >-
      The status "{.}" is not allowed. Give completed, historicalArchive, obsolete, onGoing, planned, required or
      underDevelopment.
  - rule: agmap-30
    requirement: '30'
    assert: { and: [{ '==': [{ count: $statements }, 1] }, { some: [$statements, { is: hasText }] }] }
    message: The resource needs one statement of lineage. Say what it was made from.
  - rule: agmap-detail
    requirement: G3.4
    severity: warning
    assert: { or: [{ some: [$scales, { is: hasText }] }, { some: [$distances, { is: hasText }] }] }
    message: >-
      The level of spatial detail is not given. If it is known, add a source scale or a ground distance; a scale of 0
      says that no map was used.
  - rule: agmap-35
    requirement: '35'
    when: { some: [$scales, { is: hasText }] }
    assert: { and: [{ '==': [{ count: $scales }, 1] }, { matches: [{ var: $scales }, '^\d+$'] }] }
    message: The source scale must be one whole number. Give the largest denominator, such as 50000.
  - rule: agmap-36
    requirement: '36'
    when: { some: [$distances, { is: hasText }] }
    assert: { and: [{ '==': [{ count: $distances }, 1] }, { all: [$distances, { is: isNumber }] }] }
    message: The ground distance must be one number. Give it without its unit, such as 2.5.
