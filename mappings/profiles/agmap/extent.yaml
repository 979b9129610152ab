# Group 4: extents.
paths:
  times: $extent/temporalElement/*/extent/*
  heights: $extent/verticalElement/*
  # From a period or an instant.
  start: [beginPosition|timePosition, begin/*/timePosition]
  end: [endPosition|timePosition, end/*/timePosition]

rules:
  - rule: agmap-rectangle
    requirement: G4.1
    assert: { var: $boxes }
    message: The resource has no bounding rectangle (elements 38 to 41). Add a bounding box.
  - rule: agmap-38
    requirement: '38'
    each: $boxes
    at: westBoundLongitude
    assert:
      and: [{ '==': [{ count: westBoundLongitude }, 1] }, { '<=': [-180, { number: westBoundLongitude }, 180] }]
    message: The bounding rectangle needs one west co-ordinate. Give a number from -180 to 180.
  - rule: agmap-39
    requirement: '39'
    each: $boxes
    at: eastBoundLongitude
    assert:
      and: [{ '==': [{ count: eastBoundLongitude }, 1] }, { '<=': [-180, { number: eastBoundLongitude }, 180] }]
    message: The bounding rectangle needs one east co-ordinate. Give a number from -180 to 180.
  - rule: agmap-40
    requirement: '40'
    each: $boxes
    at: northBoundLatitude
    assert: { and: [{ '==': [{ count: northBoundLatitude }, 1] }, { '<=': [-90, { number: northBoundLatitude }, 90] }] }
    message: The bounding rectangle needs one north co-ordinate. Give a number from -90 to 90.
  - rule: agmap-41
    requirement: '41'
    each: $boxes
    at: southBoundLatitude
    assert:
      and:
        - '==': [{ count: southBoundLatitude }, 1]
        - '<=': [-90, { number: southBoundLatitude }, 90]
        - '!': { '>': [{ number: southBoundLatitude }, { number: northBoundLatitude }] }
    message: The bounding rectangle needs one south co-ordinate. Give a number from -90 to 90, not above the north.
  - rule: agmap-places
    requirement: G4.3
    severity: warning
    assert:
      or:
        - some: [$extent/geographicElement/*/geographicIdentifier/*/code, { is: hasText }]
        - in: [place, { var: $resource/descriptiveKeywords/*/type/*/@codeListValue }]
    message: No nation or place is named (elements 43 and 44). Add a geographic identifier or a place keyword.
  - rule: agmap-vertical-once
    requirement: G4.4
    assert: { '<=': [{ count: $heights }, 1] }
    message: AGMAP allows one vertical extent, and there are several. Give one that spans them all.
  - rule: agmap-45
    requirement: '45'
    each: $heights
    assert: { and: [{ '==': [{ count: minimumValue }, 1] }, { all: [minimumValue, { is: isNumber }] }] }
    message: A vertical extent needs one minimum. Give a number, or remove the extent.
  - rule: agmap-46
    requirement: '46'
    each: $heights
    assert: { and: [{ '==': [{ count: maximumValue }, 1] }, { all: [maximumValue, { is: isNumber }] }] }
    message: A vertical extent needs one maximum. Give a number, or remove the extent.
  - rule: agmap-47
    requirement: '47'
    each: $heights
    assert:
      and:
        - '==': [{ count: verticalCRS|verticalCRSId }, 1]
        - all: [verticalCRS|verticalCRSId, { or: [{ is: hasText }, { var: '@href' }] }]
    message: A vertical extent needs one reference system. Give its EPSG code, or remove the extent.
  - rule: agmap-period
    requirement: G4.5
    assert: { var: $times }
    message: The resource has no temporal extent (elements 48 and 49). Add the period that it covers.
  - rule: agmap-48
    requirement: '48'
    each: $times
    assert: { and: [{ '==': [{ count: $start }, 1] }, { all: [$start, { is: isDate }] }] }
    message: A temporal extent needs one start date. Give it, such as 2024-03-18.
  - rule: agmap-49
    requirement: '49'
    each: $times
    assert: { and: [{ '==': [{ count: $end }, 1] }, { all: [$end, { is: isDate }] }] }
    message: A temporal extent needs one end date. Give it; for data that is still growing, the latest that it covers.
