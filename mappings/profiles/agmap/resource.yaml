# Groups 1 and 2: citation and identification. Where a path has two forms, the second is that of ISO 19115-3.
paths:
  type: [$level, /metadataScope/*/resourceScope/*/@codeListValue]
  frequency: $resource/resourceMaintenance/*/maintenanceAndUpdateFrequency/*/@codeListValue
  languages: [$resource/language, $resource/defaultLocale|otherLocale/*/language]

rules:
  - rule: agmap-1
    requirement: '1'
    assert: { and: [{ '==': [{ count: $type }, 1] }, { all: [$type, { in: [{ var: . }, [dataset, series]] }] }] }
    message: The resource type is missing or not allowed. Give one, dataset or series.
  - rule: agmap-2
    requirement: '2'
    assert: { and: [{ '==': [{ count: $citation/title }, 1] }, { some: [$citation/title, { is: hasText }] }] }
    message: The resource needs one title. Give it in the citation.
  - rule: agmap-4
    requirement: '4'
    assert: { some: [$citation/identifier/*/code, { is: hasText }] }
    message: The resource has no identifier. Add one to the citation.
  - rule: agmap-4-once
    requirement: '4'
    each: $citation/identifier
    assert: { is: isFirst }
    message: AGMAP allows one identifier, and "{*/code}" is a further one. Keep the one that lasts longest.
  - rule: agmap-7
    requirement: '7'
    each: $citation/date/*
    assert:
      and:
        - { var: dateType/*/@codeListValue }
        - all:
            - dateType/*/@codeListValue
            - in: [{ var: . }, [creation, publication, revision, deletion, unavailable]]
    message: A date has no type, or one that is not allowed. Give creation, publication, revision or deletion.
  - rule: agmap-8
    requirement: '8'
    assert: { and: [{ var: $citation/date/*/date }, { all: [$citation/date/*/date, { is: isDate }] }] }
    message: The date of the resource is missing or is not a date. Give one in the citation, such as 2024-03-18.
  - rule: agmap-8-once
    requirement: '8'
    each: $citation/date
    assert: { is: isFirst }
    message: AGMAP allows one date in the citation, and {*/date} is a further one. Keep the one that matters most.
  - rule: agmap-9
    requirement: '9'
    assert: { and: [{ '==': [{ count: $frequency }, 1] }, { all: [$frequency, { is: isFrequency }] }] }
    message: The resource needs one update frequency from ISO's list. Give one, such as asNeeded or unknown.
  - rule: agmap-10
    requirement: '10'
    assert: { and: [{ var: $languages }, { all: [$languages, { is: isUkLanguage }] }] }
    message: The resource's language is missing or not allowed. Give eng, cor, gla, gle, sco or cym.
  - rule: agmap-11
    requirement: '11'
    assert:
      and: [{ var: $resource/topicCategory }, { all: [$resource/topicCategory, { via: [., { lookup: topics.code }] }] }]
    message: A topic is missing or not in ISO's list. Give a topic category, such as oceans.
  - rule: agmap-12
    requirement: '12'
    at: $resource/descriptiveKeywords
    assert:
      some:
        - $keywords
        - and:
            - { is: hasText }
            - or:
                - matches: [{ var: ../thesaurusName/*/title }, '(?i)GEMET|General Multilingual Environmental Thesaurus']
                - matches: [{ var: '*/@href' }, '/gemet/|inspire\.ec\.europa\.eu/theme/']
    message: No keyword comes from GEMET. Add one, with a thesaurus whose title names GEMET.
  - rule: agmap-15
    requirement: '15'
    assert: { and: [{ '==': [{ count: $resource/abstract }, 1] }, { some: [$resource/abstract, { is: hasText }] }] }
    message: The resource needs one abstract. Say what it is, why it was made and how it has been used.
  - rule: agmap-16
    requirement: '16'
    each: $resource/spatialRepresentationType/*/@codeListValue
    assert: { in: [{ var: . }, [vector, grid, textTable, tin, stereoModel, video]] }
    message: >-
      The spatial representation type "{.}" is not allowed. Give vector, grid, textTable, tin, stereoModel or video.
  - rule: agmap-17
    requirement: '17'
    each: $citation/presentationForm/*/@codeListValue
    assert: { matches: [{ var: . }, '^(document|image|map|model|profile|table|video)(Digital|Hardcopy)$'] }
    message: >-
      The presentation type "{.}" is not allowed. Give document, image, map, model, profile, table or video, followed by
      Digital or Hardcopy, as in mapDigital.
  - rule: agmap-21
    requirement: '21'
    assert: { some: [referenceSystemInfo/*/referenceSystemIdentifier/*/code, { is: hasText }] }
    message: The resource has no spatial reference system. Add one, such as EPSG:27700.
  - rule: agmap-21-once
    requirement: '21'
    each: referenceSystemInfo
    assert: { is: isFirst }
    message: AGMAP allows one spatial reference system, and this is a further one. Keep the main one.
  - rule: agmap-resource-once
    requirement: { codeSpace: '5', edition: '6', graphicOverview: '18', supplementalInformation: '19' }
    each: [$citation/edition, $citation/identifier/*/codeSpace, $resource/graphicOverview|supplementalInformation]
    assert: { is: isFirst }
    message: AGMAP allows one {name()} here, and this is a further one. Remove it, or merge the two.
