rules:
  - rule: medin-12
    requirement: '12'
    when: { is: isSpatialData }
    assert: { var: $boxes }
    message: MEDIN needs a bounding box (element 12). Add one, or make the record a nonGeographicDataset.
    ask: box
  - rule: medin-12-range
    requirement: '12'
    each: $boxes
    assert:
      and:
        - { is: isOnEarth }
        - '!': { matches: [{ var: '*' }, '^\+'] }
    message: >-
      A box needs longitudes within ±180, latitudes within ±90, and a south that is not above its north (element 12).
  - rule: medin-12-decimals
    requirement: '12'
    each: $boxes
    assert:
      all:
        - westBoundLongitude|eastBoundLongitude|southBoundLatitude|northBoundLatitude
        - matches: [{ var: Decimal }, '\.\d\d']
    message: Each corner of a box needs at least two decimal places, such as -60.00 (element 12).
  - rule: medin-13
    requirement: '13'
    when: { is: isNonGeographic }
    assert: { var: $extent/geographicElement/EX_GeographicDescription }
    message: >-
      A nonGeographicDataset needs a named extent (element 13). If no place applies, use the C19 term "inapplicable".
    ask: seaArea
  - rule: medin-13-code
    requirement: '13'
    each: $extent/geographicElement/*/geographicIdentifier/*
    assert:
      and:
        - all: [code, { is: isFilledOrNil }]
        - all: [authority/*/title, { is: isFilledOrNil }]
        - all:
            - code/*/@href
            - if:
                - matches: [{ var: . }, C19|C64]
                - matches: [{ var: . }, '^http://vocab\.nerc\.ac\.uk/collection/(C19|C64)/current(?!.*(C19|C64))']
                - true
    message: >-
      A named extent needs text, and a C19 or C64 link must start with http://vocab.nerc.ac.uk/collection/C19/current or
      the like (element 13).
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: medin-13-unknown-term
    requirement: '13'
    severity: warning
    each: $extent/geographicElement/*/geographicIdentifier/*/code/*/@href
    when: { matches: [{ var: . }, /collection/C19/current/.] }
    assert: { via: [., [{ extract: '^(.*?/current/[^/]+)' }, { lookup: C19.code }]] }
    message: '{.} is not in the copy of C19 that isowalk has (element 13). Unless the term is new, correct the link.'
  - rule: medin-14
    requirement: '14'
    each: $extent/verticalElement
    assert:
      and:
        - '==': [{ count: '*/minimumValue' }, 1]
        - '==': [{ count: '*/maximumValue' }, 1]
        - '==': [{ count: '*/verticalCRS' }, 1]
        - all: ['*/minimumValue|maximumValue', { is: isFilled }]
        - all: ['*/verticalCRS/@href', { is: hasText }]
    message: A vertical extent needs a minimum, a maximum and one reference system (element 14).
    stricter: The Schematron does not look at a service's vertical extent.
  - rule: medin-14-system
    requirement: '14'
    severity: warning
    each: $extent/verticalElement/*/verticalCRS
    assert: { or: [{ some: ['@href', true] }, { var: '*' }] }
    message: MEDIN asks for the EPSG code of a vertical extent's reference system (element 14).
  - rule: medin-15
    requirement: '15'
    when: { '!': { is: isNonGeographic } }
    assert: { var: referenceSystemInfo }
    message: >-
      MEDIN needs a spatial reference system with an EPSG code (element 15), such as EPSG:4326. A record that names one
      without a code needs an answer in its own row.
    ask: referenceSystem
  - rule: medin-15-anchor
    requirement: '15'
    each: referenceSystemInfo
    assert:
      and:
        - { var: '*/referenceSystemIdentifier/*/code' }
        - all: ['*/referenceSystemIdentifier/*/code', { and: [{ is: isFilled }, { var: Anchor }] }]
        - all: ['*/referenceSystemIdentifier/*/authority', { is: isDatedCitation }]
    message: >-
      A reference system's code must be an anchor with text, and any authority needs a title and a date (element 15).
    json: A reference system's code needs a value and an href, and any authority needs a title and a date (element 15).
    stricter: The Schematron accepts an authority's date that is empty or nil.
  - rule: medin-16.4
    requirement: '16.4'
    when: { is: isData }
    assert: { var: $extent/temporalElement }
    message: MEDIN needs the period that the data covers, with a start date (element 16.4).
    ask: period
  - rule: medin-16.4-order
    requirement: '16.4'
    severity: warning
    each: $extent/temporalElement/*/extent/TimePeriod
    when:
      and: [{ all: [beginPosition|endPosition, { is: isDate }] }, { '!': { matches: [{ var: beginPosition }, ^-] } }]
    assert: { '!': { before: [{ first: endPosition }, { first: beginPosition }] } }
    message: The period ends on {endPosition}, before it begins (element 16.4). Correct the dates.
  - rule: medin-16.4-period
    requirement: '16.4'
    each: $extent/temporalElement/*/extent
    assert:
      some:
        - TimePeriod
        - and:
            - '==': [{ var: namespace() }, 'http://www.opengis.net/gml/3.2']
            - { var: '@id' }
            - { var: beginPosition }
            - all: [beginPosition, { is: isFilled }]
    message: A temporal extent must be a GML 3.2 TimePeriod with a gml:id and a beginPosition (element 16.4).
    json: A period needs a start, and an id that BAS's JSON cannot hold (element 16.4). isowalk convert adds the id.
    stricter: The Schematron accepts an empty start date in a service's extent.
