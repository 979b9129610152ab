paths:
  periods: $extent/temporalElement/*/extent/TimePeriod
  systems: /referenceSystemInfo/*/referenceSystemIdentifier/*
  systemCodes: [code/*, code/Anchor/@href]

conditions:
  # For a reference system's identifier. The list is annex D.4 of INSPIRE's technical guidance on metadata.
  isDefaultSystem:
    matches:
      - { var: $systemCodes }
      - '^http://(www\.opengis\.net/def/crs/EPSG/0/(493[67]|4258|303[4589]|304\d|305[01]|5730|5861|5715|7409)|codes\.wmo\.int/grib2/codeflag/4\.2/_0-3-3)$'

rules:
  - rule: gemini-7
    requirement: '7'
    each: $extent/temporalElement/*/extent
    assert:
      '==':
        - countOf: [TimePeriod|TimeInstant, { '==': [{ var: namespace() }, 'http://www.opengis.net/gml/3.2'] }]
        - 1
    message: >-
      A temporal extent is not in GML 3.2. Give one TimePeriod or TimeInstant in the namespace
      http://www.opengis.net/gml/3.2.
  - rule: gemini-7-form
    requirement: '7'
    each: $periods/beginPosition|endPosition
    assert: { matches: [{ var: text() }, '^(\d{4}(-\d\d(-\d\d(T\d\d:\d\d:\d\d)?)?)?)?$'] }
    message: >-
      The date "{.}" has a form that GEMINI refuses. Write it as 2024, 2024-03, 2024-03-18 or 2024-03-18T09:30:00, with
      no zone and no spaces around it.
  - rule: gemini-7-indeterminate
    requirement: '7'
    each: $periods/beginPosition|endPosition
    when:
      or:
        - '==': [{ var: '@indeterminatePosition' }, unknown]
        - and: [{ '==': [{ var: '@indeterminatePosition' }, now] }, { '==': [{ var: name() }, endPosition] }]
    assert: { '!': { is: hasText } }
    message: A date is given although its indeterminatePosition is {@indeterminatePosition}. Remove one or the other.
  - rule: gemini-15
    requirement: '15'
    each: $extent/geographicElement/*/geographicIdentifier/*/code
    assert: { is: isFilledOrNil }
    message: A named extent is empty. Fill it in or remove it.
  - rule: gemini-16
    requirement: '16'
    each: $extent/verticalElement/*/minimumValue|maximumValue
    assert: { is: isFilledOrNil }
    message: A limit of the vertical extent is empty. Give a number or a nilReason.
    json: A limit of the vertical extent is empty. Give a number.
  - rule: gemini-17
    requirement: '17'
    assert: { and: [{ var: referenceSystemInfo//RS_Identifier }, { all: [$systems/code, { is: isFilled }] }] }
    message: >-
      The spatial reference system is missing, or its code is empty. Give an RS_Identifier, such as
      http://www.opengis.net/def/crs/EPSG/0/4258.
    json: >-
      The spatial reference system is missing, or its code is empty. Give reference_system_info a code, such as
      http://www.opengis.net/def/crs/EPSG/0/4258.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: gemini-17-code-space
    requirement: '17'
    each: $systems
    when: { is: isDefaultSystem }
    assert: { '!': { var: codeSpace } }
    message: One of INSPIRE's default reference systems is given with a code space. Remove the codeSpace.
  - rule: gemini-17-default
    requirement: '17'
    severity: warning
    each: $systems
    when:
      matches: [{ var: $systemCodes }, '(?i)EPSG.*\b(493[67]|4258|303[4589]|304\d|305[01]|5730|5861|5715|7409)$']
    assert: { is: isDefaultSystem }
    message: >-
      "{code}" is one of INSPIRE's default reference systems under another name. Write it as
      http://www.opengis.net/def/crs/EPSG/0/ and its number.
  - rule: gemini-44
    requirement: '44'
    when: { is: isData }
    assert: { var: $boxes }
    message: The resource has no bounding box. Add one.
    stricter: The Schematron skips this rule if the record has no identification.
  - rule: gemini-44-range
    requirement: '44'
    each: $boxes
    assert: { and: [{ is: isOnEarth }, { none: ['*/@nilReason', true] }, { '!': { matches: [{ var: '*' }, '^\+'] } }] }
    message: >-
      A box is incomplete or out of range. Give longitudes within ±180, latitudes within ±90, no plus signs, and a south
      that is not above its north.
    stricter: The Schematron accepts a box with a corner missing.
