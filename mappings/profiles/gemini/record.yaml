rules:
  - rule: gemini-encoding
    requirement: encoding
    assert: { is: isIso19139Root }
    message: A GEMINI record must have the root gmd:MD_Metadata. Change the root element.
    json: BAS's JSON stands for ISO 19115-2, and GEMINI takes only plain ISO 19115. No change to the JSON mends this.
  - rule: gemini-30
    requirement: '30'
    assert:
      and: [{ var: dateStamp }, { all: [dateStamp, { is: hasText }] }, { all: [dateStamp/Date, { is: isFilled }] }]
    message: The record does not say when it last changed. Add a dateStamp.
    json: The record does not say when it last changed. Add a date_stamp to the metadata.
    stricter: The Schematron accepts a record with no date stamp, or with nothing in it.
  - rule: gemini-33
    requirement: '33'
    assert: { and: [{ '==': [{ count: language }, 1] }, { all: [language, { is: isLanguage }] }] }
    message: The record needs one metadata language. Give a LanguageCode of three letters, such as eng.
    json: The record needs a metadata language. Set the metadata's language to a code of three letters, such as eng.
  - rule: gemini-35
    requirement: '35'
    assert: { in: [pointOfContact, { var: contact/*/role/*/@codeListValue }] }
    message: The record has no metadata contact with the role pointOfContact. Add one.
    stricter: The Schematron skips this rule if the record has no contact at all.
  - rule: gemini-35-details
    requirement: '35'
    each: contact
    assert: { is: isNamedWithEmail }
    message: >-
      A metadata contact needs exactly one organisation name and one email address. Add what is missing, and remove any
      second one.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: gemini-39
    requirement: '39'
    assert:
      and:
        - '==': [{ count: hierarchyLevel }, 1]
        - in: [{ first: hierarchyLevel/MD_ScopeCode/@codeListValue }, [dataset, series, service]]
        - all: [hierarchyLevel, { is: isCodedOrEmpty }]
    message: The resource type is missing or not allowed. Give one hierarchyLevel, out of dataset, series and service.
    json: The resource type is missing or not allowed. Set hierarchy_level to dataset or series.
  - rule: gemini-47
    requirement: '47'
    at: hierarchyLevelName
    assert:
      and:
        - if: [{ or: [{ is: isSeries }, { is: isService }] }, { var: hierarchyLevelName }, true]
        - if: [{ is: isService }, { all: [hierarchyLevelName/*/text(), { '==': [{ var: . }, service] }] }, true]
    message: A series or a service needs a hierarchy level name. Add one; for a service it must be exactly "service".
  - rule: gemini-at-2
    requirement: AT-2
    at: identificationInfo
    assert:
      and:
        - var: $resource
        - if: [{ is: isService }, { '==': [{ first: $resource/name() }, SV_ServiceIdentification] }, true]
        - if: [{ is: isData }, { '==': [{ first: $resource/name() }, MD_DataIdentification] }, true]
        - all: [identificationInfo, { var: '*' }]
    message: >-
      The identification does not suit the resource type. Use MD_DataIdentification for data, and
      SV_ServiceIdentification for a service.
    json: BAS's JSON cannot describe a service. Set hierarchy_level to dataset or series.
    stricter: The Schematron skips this rule if the record has no identification.
  - rule: gemini-at-3
    requirement: AT-3
    assert:
      and:
        - '==': [{ count: fileIdentifier }, 1]
        - all: [fileIdentifier, { is: isFilled }]
        - '!': { matches: [{ var: fileIdentifier }, '[\{\}]'] }
    message: The record needs one file identifier, without braces. Give one, preferably a UUID.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: gemini-at-5
    requirement: AT-5
    each: //CI_Citation
    assert: { '<=': [{ countOf: [date/*/dateType/*/@codeListValue, { '==': [{ var: . }, creation] }] }, 1] }
    message: This citation has several dates of creation. Keep the earliest.
  - rule: gemini-at-6
    requirement: AT-6
    each: //CharacterString|Anchor
    assert: { is: hasText }
    message: The text of {../name()} is empty. Fill it in, or remove it and give a nilReason.
    json: A text is empty. Fill it in, or remove its key.
  - rule: gemini-at-7
    requirement: AT-7
    each: //CI_Citation
    assert: { '<=': [{ countOf: [date/*/dateType/*/@codeListValue, { '==': [{ var: . }, revision] }] }, 1] }
    message: This citation has several dates of revision. Keep the latest.
