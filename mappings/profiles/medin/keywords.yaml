conditions:
  # For a property that holds a citation. Its date may be nil, as for free text, if it still has a type.
  _isThesaurus:
    and:
      - { var: '*/title' }
      - all: ['*/title', { is: isFilled }]
      - { var: '*/date' }
      - all: ['*/date', { or: [{ is: isPlainDate }, { and: [{ var: '*/date/@nilReason' }, { is: _hasDateType }] }] }]
  _hasDateType:
    some:
      - '*/dateType/CI_DateTypeCode'
      - and: [{ var: '@codeList' }, { in: [{ var: '@codeListValue' }, [creation, revision, publication]] }]

rules:
  - rule: medin-11-group
    requirement: '11'
    each: $resource/descriptiveKeywords
    assert: { and: [{ var: '*/keyword' }, { all: ['*/keyword', { is: isFilledOrNil }] }] }
    message: A group of keywords is empty, or has an empty keyword (element 11). Fill it in or remove it.
  - rule: medin-11-thesaurus
    requirement: '11'
    each: $resource/descriptiveKeywords
    assert: { and: [{ var: '*/thesaurusName' }, { all: ['*/thesaurusName', { is: _isThesaurus }] }] }
    message: >-
      Each group of keywords needs a thesaurus with a title and a date of creation, revision or publication (element
      11).
    stricter: The Schematron accepts a thesaurus's date that is empty and gives no nil reason.
  - rule: medin-11-theme
    requirement: '11'
    at: $resource/descriptiveKeywords
    when: { '!': { is: isNonGeographic } }
    assert:
      matches:
        - { var: $keywords/*/@href }
        - '^http://(vocab\.nerc\.ac\.uk/collection/P22/|inspire\.ec\.europa\.eu/theme/|www\.eionet\.europa\.eu/gemet/)'
    message: >-
      MEDIN needs an INSPIRE theme, as an anchor with an http:// link (element 11). Add one, or a P02 term that implies
      it.
    json: >-
      MEDIN needs an INSPIRE theme, as a term with an http:// href (element 11). Add one, or a P02 term that implies it.
    ask: theme
  - rule: medin-11-service
    requirement: '11'
    at: $resource/descriptiveKeywords
    when: { is: isService }
    assert:
      matches:
        - { var: $keywords/*/@href }
        - '^http://inspire\.ec\.europa\.eu/metadata-codelist/SpatialDataServiceCategory/'
    message: A service needs a keyword anchored to an INSPIRE service category, such as Map access service (element 11).
    json: A service needs a term whose href is an INSPIRE service category, such as Map access service (element 11).
    ask: serviceCategory
  - rule: medin-11-harvest
    requirement: '11'
    at: $resource/descriptiveKeywords
    assert:
      matches:
        - { var: $keywords/*/@href }
        - '^http://vocab\.nerc\.ac\.uk/collection/N01/(current|\d+)/NDGO0001\b'
    message: >-
      MEDIN harvests only records with a keyword anchored to http://vocab.nerc.ac.uk/collection/N01/current/NDGO0001/
      (element 11).
    json: >-
      MEDIN harvests only records with a term whose href is http://vocab.nerc.ac.uk/collection/N01/current/NDGO0001/
      (element 11).
    stricter: MEDIN harvests no record without this keyword, and the Schematron does not look for it.
  - rule: medin-11-link
    requirement: '11'
    each: $keywords/*
    when: { matches: [{ var: '@href' }, P02|N01|L13] }
    assert:
      and:
        - '==': [{ var: name() }, Anchor]
        - matches: [{ var: '@href' }, '^http://vocab\.nerc\.ac\.uk/collection/(P02|N01|L13)/(?!.*(P02|N01|L13))']
    message: >-
      The link {@href} must start with http://vocab.nerc.ac.uk/collection/ and the vocabulary's name (element 11).
  - rule: medin-11-theme-code
    requirement: '11'
    each: $keywords/*/@href
    when: { matches: [{ var: . }, '/collection/P22/current/.|inspire\.ec\.europa\.eu/theme/.'] }
    assert: { via: [., [{ extract: '^(.*?(?:/P22/current|/theme)/[^/]+)' }, { lookup: P22.code }]] }
    message: '{.} is not one of the 34 INSPIRE themes (element 11). Correct the link.'
    stricter: The Schematron reads no vocabulary, so it accepts an invented code.
  - rule: medin-11-unknown-term
    requirement: '11'
    each: $keywords/*/@href
    when: { matches: [{ var: . }, '/collection/(P02|L13)/current/.'] }
    assert:
      or:
        - via: [., [{ extract: '^(.*?/current/[^/]+)' }, { lookup: P02.code }]]
        - via: [., [{ extract: '^(.*?/current/[^/]+)' }, { lookup: L13.code }]]
    message: >-
      {.} is not in the copy of that vocabulary that isowalk has (element 11). Correct the link, or add the term to the
      copy if it is new.
    stricter: The Schematron reads no vocabulary, so it accepts an invented code.
  - rule: medin-11-unknown-portal
    requirement: '11'
    severity: warning
    each: $keywords/*/@href
    when: { matches: [{ var: . }, /collection/N01/current/.] }
    assert: { via: [., [{ extract: '^(.*?/current/[^/]+)' }, { lookup: N01.code }]] }
    message: '{.} is not in the copy of N01 that isowalk has (element 11). Unless the term is new, correct the link.'
  - rule: medin-11-deprecated
    requirement: '11'
    severity: warning
    each: $keywords/*/@href
    assert: { '!=': [{ via: [., { lookup: P02.status }] }, deprecated] }
    message: The P02 term {.} is deprecated (element 11). Replace it with a current one.
  - rule: medin-11-parameter
    requirement: '11'
    severity: warning
    at: $resource/descriptiveKeywords
    when: { is: isData }
    assert: { matches: [{ var: $keywords/*/@href }, /collection/P02/] }
    message: MEDIN asks for P02 terms that say what was measured, unless none fits (element 11).
    ask: parameter
  - rule: medin-11-zone
    requirement: '11'
    severity: warning
    at: $resource/descriptiveKeywords
    when: { and: [{ is: isSpatialData }, { '!': { var: $extent/verticalElement } }] }
    assert: { matches: [{ var: $keywords/*/@href }, /collection/L13/] }
    message: MEDIN asks for a vertical extent, or else an L13 term such as "water column" (elements 11 and 14).
    ask: verticalZone
