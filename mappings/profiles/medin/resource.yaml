rules:
  - rule: medin-1
    each: identificationInfo
    assert:
      {
        and:
          [
            { '==': [{ count: '*/citation/*/title' }, 1] },
            { all: ['*/citation/*/title', { and: [{ is: isFilled }, { var: '*' }] }] },
          ],
      }
    message: MEDIN needs one title (element 1). Add it to the citation.
    ask: title
  - rule: medin-2
    each: identificationInfo/*/citation//alternateTitle
    assert: { is: isFilledOrNil }
    message: An alternative title is empty (element 2). Fill it in or remove it.
  - rule: medin-3
    assert:
      {
        and:
          [
            { var: identificationInfo/*/abstract/* },
            { '==': [{ count: //abstract }, 1] },
            { all: [//abstract, { is: isFilled }] },
          ],
      }
    message: MEDIN needs one abstract (element 3). Add one of at least 100 characters.
    ask: abstract
  - rule: medin-3-length
    each: identificationInfo/*/abstract/*
    when: { some: ['..', { is: isFilled }] }
    assert: { '>=': [{ length: . }, 100] }
    message: MEDIN needs an abstract of at least 100 characters (element 3). Say more about the resource.
    ask: abstract
  - rule: medin-3-title
    each: identificationInfo/*/abstract/*
    assert: { '!': { in: [{ var: . }, { var: ../../citation/*/title/* }] } }
    message: The abstract only repeats the title (element 3). Say more about the resource.
    ask: abstract
  - rule: medin-6
    when: { is: isData }
    assert: { var: identificationInfo/*/citation/*/identifier/* }
    message: MEDIN needs an identifier for the resource (element 6). Add one to the citation.
    ask: identifier
  - rule: medin-6-code
    each: identificationInfo/*/citation/*/identifier/*
    assert: { and: [{ var: code }, { all: [code, { is: isFilled }] }, { all: [codeSpace, { is: isFilledOrNil }] }] }
    message: An identifier has no code, or an empty code space (element 6). Fill it in or remove it.
  - rule: medin-7
    when:
      { and: [{ is: isService }, { some: [identificationInfo/*/serviceType, { in: [{ var: . }, [view, download]] }] }] }
    assert: { var: identificationInfo/*/operatesOn }
    message: A view or download service needs a link to the record of the data that it serves (element 7). Add it as operatesOn.
    ask: operatesOn
  - rule: medin-7-link
    each: identificationInfo/*/operatesOn
    assert: { var: '@href' }
    message: A coupled resource needs an xlink:href that leads to the data's record (element 7).
  - rule: medin-8
    assert:
      {
        and:
          [
            { or: [{ is: isService }, { var: identificationInfo/*/language }] },
            { all: [identificationInfo/*/language, { is: isUkLanguage }] },
          ],
      }
    message: MEDIN needs the resource's language, out of eng, cym, gle, gla and cor, or zxx for none (element 8).
    ask: language
  - rule: medin-9
    assert:
      and:
        - { or: [{ is: isService }, { var: identificationInfo/*/topicCategory }] }
        - { all: [identificationInfo/*/topicCategory, { via: [MD_TopicCategoryCode, { lookup: topics.code }] }] }
    message: MEDIN needs a topic category from ISO's list, such as oceans (element 9). Add one, or a P02 term that implies it.
    ask: topic
  - rule: medin-10
    assert:
      and:
        - { or: [{ is: isData }, { '==': [{ count: identificationInfo/*/serviceType }, 1] }] }
        - all:
            - identificationInfo/*/serviceType
            - some: [LocalName/text(), { in: [{ var: . }, [discovery, view, download, transformation, invoke, other]] }]
    message: A service needs one type, out of discovery, view, download, transformation, invoke and other (element 10).
    ask: serviceType
  - rule: medin-32
    assert:
      and:
        - { if: [{ is: isSpatialData }, { var: identificationInfo/*/spatialRepresentationType }, true] }
        - all:
            [
              identificationInfo/*/spatialRepresentationType,
              { in: [{ first: '*/@codeListValue' }, [vector, grid, tin, textTable]] },
            ]
    message: MEDIN needs a spatial representation type, out of vector, grid, tin and textTable (element 32).
    ask: representation
  - rule: medin-16.1
    assert: { in: [publication, { var: identificationInfo/*/citation/*/date/*/dateType/*/@codeListValue }] }
    message: MEDIN needs a date of publication (element 16.1). If there is none yet, give the day of release through MEDIN.
    ask: publicationDate
  - rule: medin-16.2
    assert:
      {
        '<=':
          [
            {
              countOf:
                [identificationInfo/*/citation/*/date/*/dateType/*/@codeListValue, { '==': [{ var: . }, revision] }],
            },
            1,
          ],
      }
    message: MEDIN allows one date of revision (element 16.2). Keep the latest.
  - rule: medin-16.3
    assert:
      {
        '<=':
          [
            {
              countOf:
                [identificationInfo/*/citation/*/date/*/dateType/*/@codeListValue, { '==': [{ var: . }, creation] }],
            },
            1,
          ],
      }
    message: MEDIN allows one date of creation (element 16.3). Keep the earliest.
  - rule: medin-16-type
    each: identificationInfo/*/citation/*/date
    assert: { is: isPlainDate }
    message: A citation date needs a value, and the type creation, revision or publication with its codeList (element 16).
  - rule: medin-18
    each: identificationInfo/*/spatialResolution/*/equivalentScale/*/denominator
    assert: { is: isFilledOrNil }
    message: A scale has no denominator (element 18). Fill it in or remove it.
  - rule: medin-19
    each: identificationInfo/*/supplementalInformation
    assert: { is: isFilledOrNil }
    message: The additional information is empty (element 19). Fill it in or remove it.
  - rule: medin-24
    assert:
      and:
        - {
            or:
              [
                { is: isService },
                { '==': [{ count: identificationInfo/*/resourceMaintenance/*/maintenanceAndUpdateFrequency }, 1] },
              ],
          }
        - {
            all:
              [identificationInfo/*/resourceMaintenance/*/maintenanceAndUpdateFrequency, { first: '*/@codeListValue' }],
          }
    message: MEDIN needs one update frequency (element 24). Add it, or set one for all records in the settings.
    ask: updateFrequency
  - rule: medin-33
    each: identificationInfo/*/characterSet/*
    assert: { var: '@codeListValue' }
    message: A character encoding has no code (element 33). Give one, such as utf8.
