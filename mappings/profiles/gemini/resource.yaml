rules:
  - rule: gemini-1
    requirement: '1'
    assert:
      and:
        - { var: $citation/title/* }
        - all: [$citation/title, { is: isFilled }]
        - none: [$resource/citation/@nilReason, true]
    message: The resource has no title, or its citation is nil. Add a title to the citation.
    json: The resource has no title. Add one.
    stricter: The Schematron skips this rule if the record has no identification.
  - rule: gemini-2
    requirement: '2'
    each: $citation/alternateTitle
    assert: { is: isFilledOrNil }
    message: An alternative title is empty. Fill it in or remove it.
  - rule: gemini-3
    requirement: '3'
    each: $resource/language
    assert: { is: isLanguage }
    message: The resource's language is not a code. Give a LanguageCode of three letters, such as eng.
  - rule: gemini-3-label
    requirement: '3'
    severity: warning
    each: $resource/language/LanguageCode
    assert: { '!=': [{ var: . }, { var: '@codeListValue' }] }
    message: The text of the language only repeats its code, {.}. Write the language's name, such as English.
  - rule: gemini-4
    requirement: '4'
    assert: { and: [{ var: $resource/abstract }, { all: [//abstract, { and: [{ is: isFilled }, { var: '*' }] }] }] }
    message: The resource has no abstract. Add one of at least 100 characters.
    stricter: The Schematron accepts a record with no abstract at all.
  - rule: gemini-4-length
    requirement: '4'
    each: //abstract/*
    when: { and: [{ is: hasText }, { '!=': [{ var: name() }, PT_FreeText] }] }
    assert: { '>=': [{ length: . }, 100] }
    message: The abstract has fewer than 100 characters. Say more about the resource.
    stricter: The Schematron counts line breaks and indentation towards the 100 characters.
  - rule: gemini-4-title
    requirement: '4'
    each: //abstract/*
    assert: { '!': { in: [{ var: . }, { var: $citation/title/* }] } }
    message: The abstract only repeats the title. Say more about the resource.
  - rule: gemini-5
    requirement: '5'
    when: { is: isData }
    assert: { and: [{ var: $resource/topicCategory }, { all: [$resource/topicCategory, { is: isFilled }] }] }
    message: A topic category is missing or nil. Give one from ISO's list, such as oceans.
    json: A topic is missing. Add one from ISO's list to topics, such as oceans.
    stricter: The Schematron skips this rule if the record has no identification, and accepts an empty topic.
  - rule: gemini-6
    requirement: '6'
    assert: { var: $keywords }
    message: The resource has no keywords. Add at least one.
    stricter: The Schematron skips this rule if the record has no identification.
  - rule: gemini-6-empty
    requirement: '6'
    each: $keywords
    assert: { is: isFilledOrNil }
    message: A keyword is empty. Fill it in or remove it.
  - rule: gemini-6-thesaurus
    requirement: '6'
    each: $resource/descriptiveKeywords/*/thesaurusName/*
    assert: { and: [{ all: [title, { is: isFilled }] }, { all: [date/*/dateType, { is: isCodedOrEmpty }] }] }
    message: A thesaurus has an empty title, or a date type without a codeListValue. Fill it in.
    json: A thesaurus has an empty title, or a date without a type. Fill it in.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: gemini-8
    requirement: '8'
    each: $citation/date/*/dateType
    assert: { is: isCodedOrEmpty }
    message: A date's type has no codeListValue. Give creation, publication or revision.
    json: A date has no type. Give creation, publication or revision.
  - rule: gemini-18
    requirement: '18'
    each: $resource/spatialResolution/*/distance
    assert: { is: isFilledOrNil }
    message: A spatial resolution has no distance. Fill it in or remove it.
  - rule: gemini-18-both
    requirement: '18'
    severity: warning
    assert:
      '!':
        and:
          - { var: $resource/spatialResolution/*/distance/* }
          - { var: $resource/spatialResolution/*/equivalentScale/*/denominator/* }
    message: The resolution is given both as a distance and as a scale. Keep one.
  - rule: gemini-23
    requirement: '23'
    assert: { var: $resource/pointOfContact }
    message: The resource has no responsible organisation. Add a point of contact.
    stricter: The Schematron skips this rule if the record has no identification.
  - rule: gemini-23-details
    requirement: '23'
    each: $resource/pointOfContact
    assert: { and: [{ is: isNamedWithEmail }, { all: ['*/role', { is: isCodedOrEmpty }] }] }
    message: >-
      A responsible organisation needs exactly one organisation name, one email address and a coded role. Add what is
      missing, and remove any second one.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: gemini-24
    requirement: '24'
    each: $resource/resourceMaintenance/*/maintenanceAndUpdateFrequency
    assert: { is: isCodedOrEmpty }
    message: The update frequency has no codeListValue. Give one, such as asNeeded.
    json: The maintenance_frequency is empty. Give one, such as asNeeded.
  - rule: gemini-27
    requirement: '27'
    each: $resource/supplementalInformation
    assert: { is: isFilledOrNil }
    message: The additional information is empty. Fill it in or remove it.
  - rule: gemini-36
    requirement: '36'
    when: { is: isData }
    assert: { var: $citation/identifier }
    message: The resource has no identifier. Add one to the citation.
    stricter: The Schematron skips this rule if the record has no identification.
  - rule: gemini-36-code
    requirement: '36'
    each: $citation/identifier/*
    assert: { and: [{ all: [code, { is: isFilled }] }, { all: [codeSpace, { is: isFilledOrNil }] }] }
    message: An identifier has an empty code or code space. Fill it in or remove it.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: gemini-37
    requirement: '37'
    each: identificationInfo/SV_ServiceIdentification
    at: serviceType
    assert:
      and:
        - '==': [{ count: serviceType }, 1]
        - in: [{ first: serviceType/LocalName/text() }, [discovery, view, download, transformation, invoke, other]]
    message: >-
      The service type is missing or not allowed. Give one of discovery, view, download, transformation, invoke and
      other.
  - rule: gemini-38
    requirement: '38'
    each: $resource/operatesOn
    assert: { some: ['@href', true] }
    message: A coupled resource has no link. Add an xlink:href that leads to the data's record.
  - rule: gemini-43
    requirement: '43'
    each: $resource/spatialResolution/*/equivalentScale/*/denominator
    assert: { is: isFilledOrNil }
    message: A scale has no denominator. Fill it in or remove it.
  - rule: gemini-50
    requirement: '50'
    each: identificationInfo/MD_DataIdentification
    at: spatialRepresentationType
    assert:
      and:
        - var: spatialRepresentationType
        - all:
            - spatialRepresentationType
            - in: [{ first: MD_SpatialRepresentationTypeCode/@codeListValue }, [vector, grid, tin, textTable]]
    message: The spatial representation type is missing or not allowed. Give vector, grid, tin or textTable.
  - rule: gemini-51
    requirement: '51'
    each: $resource/characterSet/MD_CharacterSetCode
    assert: { some: ['@codeListValue', { is: isCharacterSet }] }
    message: The data's character encoding is not in ISO's list. Give a codeListValue such as utf8 or 8859part1.
    json: The data's character_set is not in ISO's list. Give one such as utf8 or 8859part1.
