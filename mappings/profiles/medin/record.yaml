rules:
  - rule: medin-encoding
    requirement: encoding
    assert: { is: isIso19139Root }
    message: A MEDIN record must have the root gmd:MD_Metadata. isowalk convert writes one from any ISO record.
    json: BAS's JSON stands for ISO 19115-2, which MEDIN does not take. isowalk convert writes a MEDIN record from it.
  - rule: medin-encoding-identification
    requirement: encoding
    assert: { and: [{ '==': [{ count: identificationInfo }, 1] }, { '==': [{ count: identificationInfo/* }, 1] }] }
    message: A MEDIN record must have exactly one identification block.
  - rule: medin-file-identifier
    requirement: file identifier
    assert: { and: [{ '==': [{ count: fileIdentifier }, 1] }, { all: [fileIdentifier, { is: isFilled }] }] }
    message: MEDIN needs one file identifier, which must never change. Add one, preferably a UUID.
  - rule: medin-4
    requirement: '4'
    assert:
      and:
        - '==': [{ count: hierarchyLevel }, 1]
        - in: [{ first: hierarchyLevel/*/@codeListValue }, [dataset, series, service, nonGeographicDataset]]
    message: >-
      MEDIN needs one resource type, out of dataset, series, service and nonGeographicDataset (element 4). Say which
      this is.
    ask: type
  - rule: medin-31
    requirement: '31'
    assert:
      and:
        - all: [hierarchyLevelName, { and: [{ is: isFilled }, { var: '*' }] }]
        - if: [{ or: [{ is: isSeries }, { is: isService }] }, { '==': [{ count: hierarchyLevelName }, 1] }, true]
        - if: [{ is: isService }, { all: [hierarchyLevelName/*/text(), { '==': [{ var: . }, service] }] }, true]
    message: >-
      A series or a service needs one hierarchy level name, which for a service must be "service" (element 31). It may
      never be empty.
  - rule: medin-26
    requirement: '26'
    assert: { and: [{ '==': [{ count: dateStamp }, 1] }, { all: [dateStamp, { is: isFilled }] }] }
    message: MEDIN needs the date on which the record last changed (element 26). Add a dateStamp.
    json: MEDIN needs the date on which the record last changed (element 26). Add a date_stamp to the metadata.
    ask: metadataDate
  - rule: medin-27
    requirement: '27'
    assert:
      and:
        - '==': [{ count: metadataStandardName }, 1]
        - some:
            - metadataStandardName/Anchor
            - and:
                - { is: hasText }
                - matches: [{ var: '@href' }, '^http://vocab\.nerc\.ac\.uk/collection/M25/current/MEDIN/']
    message: >-
      The standard's name must be the text MEDIN, anchored to http://vocab.nerc.ac.uk/collection/M25/current/MEDIN/
      (element 27).
    json: >-
      The standard's name must be MEDIN with a link (element 27), which BAS's JSON cannot hold. isowalk convert writes
      it.
  - rule: medin-28
    requirement: '28'
    assert:
      and:
        - '==': [{ count: metadataStandardVersion }, 1]
        - some: [metadataStandardVersion/CharacterString, { is: hasText }]
    message: >-
      MEDIN needs the version of its standard as plain text (element 28). Give 3.1.2, or 1.0 for a nonGeographicDataset.
  - rule: medin-28-current
    requirement: '28'
    severity: warning
    each: metadataStandardVersion/CharacterString
    when: { is: hasText }
    assert: { if: [{ is: isNonGeographic }, { '==': [{ var: . }, '1.0'] }, { '==': [{ var: . }, 3.1.2] }] }
    message: >-
      The portal picks its rules by the standard's version, and this record says "{.}" (element 28). Give 3.1.2, or 1.0
      for a nonGeographicDataset.
  - rule: medin-29
    requirement: '29'
    assert:
      and:
        - '==': [{ count: language }, 1]
        - all: [language, { and: [{ is: isUkLanguage }, { is: isFilledOrNil }] }]
    message: >-
      MEDIN needs the record to be written in one of eng, cym, gle, gla and cor, with the code also as text (element
      29).
    ask: metadataLanguage
    stricter: The Schematron takes the white space around an empty code for its text.
