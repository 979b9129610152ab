# Paths and conditions that every profile can use, your own included.
paths:
  resource: /identificationInfo/*
  citation: $resource/citation/*
  dateTypes: $citation/date/*/dateType/*/@codeListValue
  extent: $resource/extent/*
  boxes: $extent/geographicElement/EX_GeographicBoundingBox
  keywords: $resource/descriptiveKeywords/*/keyword
  constraints: $resource/resourceConstraints/*
  level: /hierarchyLevel/*/@codeListValue
  lineage: /dataQualityInfo/*/lineage/*/statement
  conformity: /dataQualityInfo/*/report/DQ_DomainConsistency/result/DQ_ConformanceResult
  # The name and version of the standard that the record claims, in ISO 19139 and in ISO 19115-3.
  standard: [/metadataStandardName|metadataStandardVersion, /metadataStandard|metadataProfile/*/title]
  # From a property that holds a code.
  code: '*/@codeListValue'
  # From a party.
  role: role/*/@codeListValue

# Each is about the current element.
conditions:
  hasText: { matches: [{ var: . }, '\S'] }
  isFilled: { and: [{ is: hasText }, { '!': { some: ['@nilReason', true] } }] }
  isFilledOrNil:
    or: [{ is: hasText }, { in: [{ var: '@nilReason' }, [inapplicable, missing, template, unknown, withheld]] }]
  # ISO 8601, from a year down to a time of day.
  isDate:
    matches:
      - { var: . }
      - '^-?\d{4}(?!-02-3|-(0[469]|11)-31)(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01])(T\d\d:\d\d(:\d\d(\.\d+)?)?)?)?)?(Z|[+-]\d\d:\d\d)?$'
  isNumber: { matches: [{ var: . }, '^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$'] }
  isFirst: { '==': [{ var: position() }, '1'] }
  # For a code. These are the lists of ISO 19115:2003.
  isFrequency:
    in:
      - { var: . }
      - - continual
        - daily
        - weekly
        - fortnightly
        - monthly
        - quarterly
        - biannually
        - annually
        - asNeeded
        - irregular
        - notPlanned
        - unknown
  isProgress:
    in: [{ var: . }, [completed, historicalArchive, obsolete, onGoing, planned, required, underDevelopment]]
  isCharacterSet:
    matches:
      - { var: . }
      - '^(ucs[24]|utf(7|8|16)|8859part([1-9]|1[013-6])|jis|shiftJIS|eucJP|usAscii|ebcdic|eucKR|big5|GB2312)$'
  # For a bounding box.
  isOnEarth:
    and:
      - '<=': [-180, { number: westBoundLongitude }, 180]
      - '<=': [-180, { number: eastBoundLongitude }, 180]
      - '<=': [-90, { number: southBoundLatitude }, { number: northBoundLatitude }]
      - '<=': [{ number: northBoundLatitude }, 90]
  # For a citation's date property.
  isPlainDate:
    and:
      - { var: '*/date' }
      - all: ['*/date', { and: [{ is: isFilled }, { all: ['*', { is: isFilled }] }] }]
      - { var: '*/dateType/CI_DateTypeCode' }
      - all:
          - '*/dateType/*'
          - and: [{ var: '@codeList' }, { in: [{ var: '@codeListValue' }, [creation, revision, publication]] }]
  # For a property that holds a citation.
  isDatedCitation:
    and:
      - { var: '*/title' }
      - all: ['*/title', { is: isFilled }]
      - { var: '*/date' }
      - all: ['*/date', { is: isPlainDate }]
