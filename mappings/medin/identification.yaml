# The identification block of a dataset, a series or a service.
tables:
  languages: { eng: eng, cym|wel: cym, gle: gle, gla: gla, cor: cor, zxx: zxx }
  representations: { vector: vector, grid: grid, tin: tin, textTable: textTable }
  serviceTypes:
    discovery|CSW|OGC:CSW: discovery
    view|WMS|WMTS|OGC:WMS|OGC:WMTS: view
    download|WFS|WCS|OGC:WFS|OGC:WCS: download
    transformation: transformation
    invoke: invoke
    '*': other

lists:
  published: { each: dates, when: { '==': [{ var: type }, publication] }, sort: date, otherwise: $released }
  released: { each: dates, when: { '==': [{ var: type }, released] }, sort: date }
  revised: { each: dates, when: { in: [{ var: type }, [revision, lastUpdate, lastRevision]] }, sort: -date }
  created: { each: dates, when: { '==': [{ var: type }, creation] }, sort: date }
  # With none that MEDIN accepts, the record's own are written, and the profile says what is wrong with them.
  languages: { each: languages, when: { via: [., { lookup: languages }] }, distinct: ., otherwise: languages }
  topics: { each: topics, via: { lookup: topics.code }, distinct: ., otherwise: $topicsOfParameters }
  topicsOfParameters: { each: $parameters, via: { lookup: P02.topic }, distinct: . }
  doisElsewhere: { each: dois, when: { '!': { in: [{ var: . }, { var: /identifiers.doi }] } } }
  metres: { each: resolutions.metres, distinct: . }

templates:
  doi:
    - to: gmd:code/gmx:Anchor
      from: .
      rows: [{ to: '@xlink:href', from: ., via: [encode, { prefix: 'https://doi.org/' }] }]
    - { to: 'gmd:codeSpace/gco:CharacterString', value: doi }

  resourceCitation:
    - { first: title, to: 'gmd:title', use: text }
    - { each: alternateTitles, to: 'gmd:alternateTitle', use: text }
    - first: $published
      to: gmd:date[]/gmd:CI_Date
      rows:
        - { to: 'gmd:date/gco:Date', from: date, via: day }
        - { to: 'gmd:dateType/gmd:CI_DateTypeCode', value: publication, narrows: type, use: code }
    - first: $revised
      to: gmd:date[]/gmd:CI_Date
      rows:
        - { to: 'gmd:date/gco:Date', from: date, via: day }
        - { to: 'gmd:dateType/gmd:CI_DateTypeCode', value: revision, narrows: type, use: code }
    - { first: $created, to: 'gmd:date[]/gmd:CI_Date', use: date }
    - { first: edition, to: 'gmd:edition', use: text }
    - { to: 'gmd:editionDate/gco:Date', from: editionDate, via: day }
    - each: identifiers
      distinct: [doi|code, code.link|codeSpace]
      to: gmd:identifier
      choose:
        - when: { and: [{ var: doi }, { '!': { var: code.link } }] }
          to: gmd:RS_Identifier
          use: authority
          rows: [{ first: doi, use: doi }]
        - { use: identifier }
    - { each: dois, when: { '!': { among: $doisElsewhere } }, implies: . }
    - { each: $doisElsewhere, to: 'gmd:identifier[]/gmd:RS_Identifier', use: doi }
    - { each: funding.award, to: 'gmd:identifier', use: identifier }
    - { each: presentationForms, to: 'gmd:presentationForm[]/gmd:CI_PresentationFormCode', from: ., use: code }
    - first: series
      to: gmd:series/gmd:CI_Series
      rows:
        - { first: name, to: 'gmd:name', use: text }
        - { first: issue, to: 'gmd:issueIdentification', use: text }
        - { first: page, to: 'gmd:page', use: text }
    # ISO gives a service no supplemental information, so element 19 goes here.
    - choose:
        - {
            to: 'gmd:otherCitationDetails/gco:CharacterString',
            when: { is: isService },
            from: [citationDetails, notes],
            separator: "\n\n",
          }
        - { first: citationDetails, to: 'gmd:otherCitationDetails', use: text }
    - { first: collectiveTitle, to: 'gmd:collectiveTitle', use: text }

  identification:
    - { to: 'gmd:citation/gmd:CI_Citation', use: resourceCitation }
    - { to: 'gmd:abstract/gco:CharacterString', from: abstract }
    - { first: purpose, to: 'gmd:purpose', use: text }
    - { each: credits, to: 'gmd:credit', use: text }
    - { each: status, to: 'gmd:status[]/gmd:MD_ProgressCode', from: ., use: code }
    - { use: pointsOfContact }
    - when: { var: maintenance.frequencies }
      to: gmd:resourceMaintenance/gmd:MD_MaintenanceInformation
      rows:
        - {
            to: 'gmd:maintenanceAndUpdateFrequency/gmd:MD_MaintenanceFrequencyCode',
            from: maintenance.frequencies,
            use: code,
          }
        - { each: maintenance.notes, to: 'gmd:maintenanceNote', use: text }
    - each: graphics
      when: { var: url }
      to: gmd:graphicOverview[]/gmd:MD_BrowseGraphic
      rows:
        - { first: url, to: 'gmd:fileName', use: text }
        - { first: description, to: 'gmd:fileDescription', use: text }
        - { first: type, to: 'gmd:fileType', use: text }
    - { use: keywords }
    - { use: constraints }
    - each: related
      when: { or: [{ var: citation.title }, { var: identifier }, { var: uri }] }
      to: gmd:aggregationInfo[]/gmd:MD_AggregateInformation
      rows:
        - { first: citation, when: { var: title }, to: 'gmd:aggregateDataSetName/gmd:CI_Citation', use: citation }
        - to: gmd:aggregateDataSetIdentifier
          choose:
            - { first: identifier, use: identifier }
            - when:
                {
                  '!':
                    {
                      and:
                        [
                          { var: citation.title },
                          { or: [{ var: citation.identifiers.uri }, { var: citation.title.link }] },
                        ],
                    },
                }
              to: gmd:MD_Identifier/gmd:code/gco:CharacterString
              from: uri
        - choose:
            - { to: 'gmd:associationType/gmd:DS_AssociationTypeCode', from: relation, use: code }
            - { to: 'gmd:associationType', use: unknown }
        - { to: 'gmd:initiativeType/gmd:DS_InitiativeTypeCode', from: initiative, use: code }

  dataIdentification:
    - { use: identification }
    - each: representations
      when: { via: [., { lookup: representations }] }
      to: gmd:spatialRepresentationType[]/gmd:MD_SpatialRepresentationTypeCode
      from: .
      use: code
    - choose:
        - each: $metres
          to: gmd:spatialResolution[]/gmd:MD_Resolution/gmd:distance/gco:Distance
          from: .
          rows: [{ to: '@uom', value: 'urn:ogc:def:uom:EPSG::9001' }]
        - each: resolutions.scale
          to: gmd:spatialResolution[]/gmd:MD_Resolution/gmd:equivalentScale/gmd:MD_RepresentativeFraction/gmd:denominator/gco:Integer
    - { each: $languages, to: 'gmd:language', use: language }
    - { each: characterSets, distinct: ., to: 'gmd:characterSet[]/gmd:MD_CharacterSetCode', from: ., use: code }
    - { each: $topics, to: 'gmd:topicCategory[]/gmd:MD_TopicCategoryCode' }
    - { to: 'gmd:extent/gmd:EX_Extent', use: extent }
    - { first: notes, to: 'gmd:supplementalInformation', use: text }

  serviceIdentification:
    - { use: identification }
    - { to: 'srv:serviceType/gco:LocalName', from: service.type, via: { lookup: serviceTypes } }
    - { each: service.versions, to: 'srv:serviceTypeVersion', use: text }
    - { to: 'srv:extent/gmd:EX_Extent', use: extent }
    - choose:
        - { to: 'srv:couplingType/srv:SV_CouplingType', from: service.coupling, use: code }
        - { to: 'srv:couplingType', use: unknown }
    - choose:
        - each: service.operations
          when: { or: [{ var: name }, { var: links }] }
          to: srv:containsOperations[]/srv:SV_OperationMetadata
          rows:
            - choose: [{ first: name, to: 'srv:operationName', use: text }, { to: 'srv:operationName', use: unknown }]
            - choose:
                - { each: platforms, to: 'srv:DCP[]/srv:DCPList', from: ., use: code }
                - { to: 'srv:DCP', use: unknown }
            - { first: description, to: 'srv:operationDescription', use: text }
            - choose:
                - { each: links, when: { via: [url, uri] }, to: 'srv:connectPoint[]/gmd:CI_OnlineResource', use: link }
                - { to: 'srv:connectPoint', use: unknown }
        - { to: 'srv:containsOperations', use: unknown }
    - each: service.operatesOn
      when: { via: [url, uri] }
      to: srv:operatesOn
      rows: [{ to: '@xlink:href', from: url, via: uri }, { to: '@uuidref', from: id }]

rows:
  - each: dates
    when: { '!': { in: [{ var: type }, [creation, revision, publication, lastUpdate, lastRevision]] } }
    drop: .
    reason: MEDIN allows only dates of creation, revision and publication.
  - when: { is: isService }
    drop: [languages, topics, characterSets, representations, resolutions]
    reason: ISO 19139 does not give this to a service.
  - { drop: languages, reason: MEDIN accepts only the languages of the UK. }
  - { drop: resolutions, reason: 'MEDIN takes a distance in metres, or else a scale, and never both.' }
  - { drop: service, reason: MEDIN needs a full address for what a service connects to or operates on. }
