rules:
  - rule: medin-1
    requirement: '1'
    each: identificationInfo
    at: '*/citation/*/title'
    assert:
      and:
        - '==': [{ count: '*/citation/*/title' }, 1]
        - all: ['*/citation/*/title', { and: [{ is: isFilled }, { var: '*' }] }]
    message: MEDIN needs one title (element 1). Add it to the citation.
    ask: title
  - rule: medin-2
    requirement: '2'
    each: $resource/citation//alternateTitle
    assert: { is: isFilledOrNil }
    message: An alternative title is empty (element 2). Fill it in or remove it.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: medin-3
    requirement: '3'
    assert:
      and:
        - { var: $resource/abstract/* }
        - '==': [{ count: //abstract }, 1]
        - all: [//abstract, { is: isFilled }]
    message: MEDIN needs one abstract (element 3). Add one of at least 100 characters.
    ask: abstract
  - rule: medin-3-length
    requirement: '3'
    each: $resource/abstract/*
    when: { some: ['..', { is: isFilled }] }
    assert: { '>=': [{ length: . }, 100] }
    message: MEDIN needs an abstract of at least 100 characters (element 3). Say more about the resource.
    ask: abstract
    stricter: The Schematron counts line breaks and indentation towards the 100 characters.
  - rule: medin-3-title
    requirement: '3'
    each: $resource/abstract/*
    assert: { '!': { in: [{ var: . }, { var: ../../citation/*/title/* }] } }
    message: The abstract only repeats the title (element 3). Say more about the resource.
    ask: abstract
  - rule: medin-6
    requirement: '6'
    when: { is: isData }
    assert: { var: $citation/identifier/* }
    message: MEDIN needs an identifier for the resource (element 6). Add one to the citation.
    ask: identifier
    stricter: The Schematron accepts an identifier element with nothing in it.
  - rule: medin-6-code
    requirement: '6'
    each: $citation/identifier/*
    assert: { and: [{ var: code }, { all: [code, { is: isFilled }] }, { all: [codeSpace, { is: isFilledOrNil }] }] }
    message: An identifier has no code, or an empty code space (element 6). Fill it in or remove it.
  - rule: medin-6-spaces
    requirement: '6'
    severity: warning
    each: $citation/identifier/*/code
    assert: { '!': { matches: [{ var: . }, ' '] } }
    message: The identifier "{.}" has a space in it (element 6). Replace it, as with an underscore.
  - rule: medin-7
    requirement: '7'
    when: { and: [{ is: isService }, { some: [$resource/serviceType, { in: [{ var: . }, [view, download]] }] }] }
    assert: { var: $resource/operatesOn }
    message: >-
      A view or download service needs a link to the record of the data that it serves (element 7). Add it as
      operatesOn.
    ask: operatesOn
  - rule: medin-7-link
    requirement: '7'
    each: $resource/operatesOn
    assert: { var: '@href' }
    message: A coupled resource needs an xlink:href that leads to the data's record (element 7).
  - rule: medin-8
    requirement: '8'
    at: $resource/language
    assert:
      and:
        - or: [{ is: isService }, { var: $resource/language }]
        - all: [$resource/language, { is: isUkLanguage }]
    message: MEDIN needs the resource's language, out of eng, cym, gle, gla and cor, or zxx for none (element 8).
    ask: language
  - rule: medin-9
    requirement: '9'
    at: $resource/topicCategory
    assert:
      and:
        - or: [{ is: isService }, { var: $resource/topicCategory }]
        - all: [$resource/topicCategory, { via: [MD_TopicCategoryCode, { lookup: topics.code }] }]
    message: >-
      MEDIN needs a topic category from ISO's list, such as oceans (element 9). Add one, or a P02 term that implies it.
    ask: topic
    stricter: The Schematron accepts any text as a topic.
  - rule: medin-10
    requirement: '10'
    at: $resource/serviceType
    assert:
      and:
        - or: [{ is: isData }, { '==': [{ count: $resource/serviceType }, 1] }]
        - all:
            - $resource/serviceType
            - some: [LocalName/text(), { in: [{ var: . }, [discovery, view, download, transformation, invoke, other]] }]
    message: A service needs one type, out of discovery, view, download, transformation, invoke and other (element 10).
    ask: serviceType
  - rule: medin-32
    requirement: '32'
    at: $resource/spatialRepresentationType
    assert:
      and:
        - if: [{ is: isSpatialData }, { var: $resource/spatialRepresentationType }, true]
        - all:
            - $resource/spatialRepresentationType
            - in: [{ first: '*/@codeListValue' }, [vector, grid, tin, textTable]]
    message: MEDIN needs a spatial representation type, out of vector, grid, tin and textTable (element 32).
    ask: representation
  - rule: medin-16.1
    requirement: '16.1'
    at: $citation/date
    assert: { in: [publication, { var: $dateTypes }] }
    message: >-
      MEDIN needs a date of publication (element 16.1). If there is none yet, give the day of release through MEDIN.
    ask: publicationDate
  - rule: medin-16.1-once
    requirement: '16.1'
    severity: warning
    assert: { '<=': [{ countOf: [$dateTypes, { '==': [{ var: . }, publication] }] }, 1] }
    message: >-
      MEDIN asks for only one date of publication (element 16.1). Keep the first, and give a later one as a revision.
  - rule: medin-16.2
    requirement: '16.2'
    assert: { '<=': [{ countOf: [$dateTypes, { '==': [{ var: . }, revision] }] }, 1] }
    message: MEDIN allows one date of revision (element 16.2). Keep the latest.
  - rule: medin-16.3
    requirement: '16.3'
    assert: { '<=': [{ countOf: [$dateTypes, { '==': [{ var: . }, creation] }] }, 1] }
    message: MEDIN allows one date of creation (element 16.3). Keep the earliest.
  - rule: medin-16-type
    requirement: '16'
    each: $citation/date
    assert: { is: isPlainDate }
    message: >-
      A citation date needs a value, and the type creation, revision or publication with its codeList (element 16).
    json: A date needs a value, and the type creation, revision or publication (element 16).
  - rule: medin-18
    requirement: '18'
    each: $resource/spatialResolution/*/equivalentScale/*/denominator
    assert: { is: isFilledOrNil }
    message: A scale has no denominator (element 18). Fill it in or remove it.
  - rule: medin-18-both
    requirement: '18'
    severity: warning
    assert:
      '!':
        and:
          - { var: $resource/spatialResolution/*/distance/* }
          - { var: $resource/spatialResolution/*/equivalentScale/*/denominator/* }
    message: The resolution is given both as a distance and as a scale (element 18). Keep the distance.
  - rule: medin-19
    requirement: '19'
    each: $resource/supplementalInformation
    assert: { is: isFilledOrNil }
    message: The additional information is empty (element 19). Fill it in or remove it.
    stricter: The Schematron takes the white space inside an empty element for a value.
  - rule: medin-24
    requirement: '24'
    at: $resource/resourceMaintenance
    assert:
      and:
        - or:
            - { is: isService }
            - '==': [{ count: $resource/resourceMaintenance/*/maintenanceAndUpdateFrequency }, 1]
        - all: [$resource/resourceMaintenance/*/maintenanceAndUpdateFrequency, { first: '*/@codeListValue' }]
    message: MEDIN needs one update frequency (element 24). Add it, or set one for all records in the settings.
    ask: updateFrequency
  - rule: medin-24-code
    requirement: '24'
    severity: warning
    each: $resource/resourceMaintenance/*/maintenanceAndUpdateFrequency/*/@codeListValue
    when: { is: hasText }
    assert: { is: isFrequency }
    message: The update frequency "{.}" is not in ISO's list (element 24). Give a code such as annually or asNeeded.
  - rule: medin-33
    requirement: '33'
    each: $resource/characterSet/*
    assert: { var: '@codeListValue' }
    message: A character encoding has no code (element 33). Give one, such as utf8.
    stricter: The Schematron refuses an empty codeListValue, but not a missing one.
  - rule: medin-33-code
    requirement: '33'
    severity: warning
    each: $resource/characterSet/*/@codeListValue
    when: { is: hasText }
    assert: { is: isCharacterSet }
    message: The character encoding "{.}" is not in ISO's list (element 33). Give a code such as utf8 or 8859part1.
