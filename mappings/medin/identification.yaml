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
  published: { each: $_published, otherwise: $released }
  released: { each: $_released }
  revised: { each: $_revised }
  created: { each: $_created }
  # With none that MEDIN accepts, the record's own are written, and the profile says what is wrong with them.
  languages: { each: languages, where: { .: { via: { lookup: languages } } }, distinct: ., otherwise: languages }
  topics: { each: topics, via: { lookup: topics.code }, distinct: ., otherwise: $topicsOfParameters }
  topicsOfParameters: { each: $parameters, via: { lookup: P02.topic }, distinct: . }
  doisElsewhere: { each: dois, unless: { .: { in: /identifiers.doi } } }
  _operatesOn: { each: service.operatesOn, where: _hasAddress }
  metres: { each: resolutions.metres, distinct: . }

templates:
  doi:
    - to: gmd:code/gmx:Anchor
      from: .
      rows: [{ to: $href, from: ., via: [encode, { prefix: 'https://doi.org/' }] }]
    - { to: $codeSpace, value: doi, syntax: true }

  resourceCitation:
    - { id: 1-title, first: title, to: 'gmd:title', use: text }
    - { id: 2-alternative-titles, each: alternateTitles, to: 'gmd:alternateTitle', use: text }
    - { id: 16-published, first: $published, to: $dates, use: _dateOf, with: { type: publication } }
    - { id: 16-revised, first: $revised, to: $dates, use: _dateOf, with: { type: revision } }
    - { id: 16-created, first: $created, to: $dates, use: date }
    - { id: edition, first: edition, to: 'gmd:edition', use: text }
    - { id: edition-date, to: $editionDate, from: editionDate, via: day }
    - id: 6-identifiers
      each: identifiers
      distinct: [doi|code, code.link|codeSpace]
      to: gmd:identifier
      choose:
        - where: { has: doi, code.link: { via: uri } }
          to: gmd:RS_Identifier
          rows:
            - { use: authority }
            - { to: 'gmd:code/gmx:Anchor', from: doi, rows: [{ to: $href, from: code.link, via: uri }] }
            - { to: $codeSpace, value: doi, syntax: true }
        - { where: { has: doi }, to: 'gmd:RS_Identifier', rows: [{ use: authority }, { first: doi, use: doi }] }
        - { use: identifier }
    - { each: dois, unless: { among: $doisElsewhere }, implies: . }
    - { id: 6-other-dois, each: $doisElsewhere, to: 'gmd:identifier[]/gmd:RS_Identifier', use: doi }
    - id: 6-page-identifier
      where: { lacks: [identifiers, dois], not: isService }
      to: gmd:identifier[]/gmd:MD_Identifier/$code
      from: [uri, metadata.link, landingPage]
      via: uri
      because: a resource with no other identifier is identified by the address of its page
    - { id: awards, each: funding.award, to: 'gmd:identifier', use: identifier }
    - { id: presentation-forms, each: presentationForms, to: $presentationForm, from: ., use: code }
    - id: series
      first: series
      to: gmd:series/gmd:CI_Series
      rows:
        - { first: name, to: 'gmd:name', use: text }
        - { first: issue, to: 'gmd:issueIdentification', use: text }
        - { first: page, to: 'gmd:page', use: text }
    # ISO gives a service no supplemental information, so element 19 goes here.
    - id: citation-details
      choose:
        - { where: isService, to: $otherCitationDetails, from: [citationDetails, notes], separator: "\n\n" }
        - { first: citationDetails, to: 'gmd:otherCitationDetails', use: text }
    - { id: collective-title, first: collectiveTitle, to: 'gmd:collectiveTitle', use: text }

  identification:
    - { to: $citation, use: resourceCitation }
    - { id: 3-abstract, to: $abstract, from: abstract }
    - { id: purpose, first: purpose, to: 'gmd:purpose', use: text }
    - { id: credits, each: credits, to: 'gmd:credit', use: text }
    - { id: status, each: status, to: 'gmd:status[]/gmd:MD_ProgressCode', from: ., use: code }
    - { use: pointsOfContact }
    - id: 24-frequency
      first: maintenance
      where: { has: frequencies }
      to: gmd:resourceMaintenance/gmd:MD_MaintenanceInformation
      rows:
        - { to: 'gmd:maintenanceAndUpdateFrequency/gmd:MD_MaintenanceFrequencyCode', from: frequencies, use: code }
        - { each: notes, to: 'gmd:maintenanceNote', use: text }
    - id: pictures
      each: graphics
      where: { has: url }
      to: gmd:graphicOverview[]/gmd:MD_BrowseGraphic
      rows:
        - { first: url, to: 'gmd:fileName', use: text }
        - { first: description, to: 'gmd:fileDescription', use: text }
        - { first: type, to: 'gmd:fileType', use: text }
    - { use: [keywords, constraints] }
    - id: related
      each: related
      where: { any: [{ citation: { some: _canBeCited } }, { hasAny: [identifier, uri] }] }
      to: gmd:aggregationInfo[]/gmd:MD_AggregateInformation
      rows:
        - { first: citation, where: _canBeCited, to: $aggregateDataSetName, use: citation }
        - to: gmd:aggregateDataSetIdentifier
          choose:
            - { first: identifier, use: identifier }
            - unless: { citation: { some: _canBeCited }, hasAny: [citation.identifiers.uri, citation.title.link] }
              to: gmd:MD_Identifier/$code
              from: uri
        - { to: 'gmd:associationType/gmd:DS_AssociationTypeCode', from: relation, use: code, otherwise: unknown }
        - { to: 'gmd:initiativeType/gmd:DS_InitiativeTypeCode', from: initiative, use: code }

  dataIdentification:
    - { use: identification }
    - id: 32-representations
      each: representations
      where: { .: { via: { lookup: representations } } }
      to: gmd:spatialRepresentationType[]/gmd:MD_SpatialRepresentationTypeCode
      from: .
      use: code
    - id: 18-resolution
      choose:
        - each: $metres
          to: gmd:spatialResolution[]/gmd:MD_Resolution/gmd:distance/gco:Distance
          from: .
          rows: [{ to: '@uom', value: 'urn:ogc:def:uom:EPSG::9001' }]
        - each: resolutions.scale
          to: gmd:spatialResolution[]/gmd:MD_Resolution/gmd:equivalentScale/gmd:MD_RepresentativeFraction/gmd:denominator/gco:Integer
    - { id: 8-languages, each: $languages, to: 'gmd:language', use: language }
    - { id: 33-character-sets, each: characterSets, distinct: ., to: $characterSet, from: ., use: code }
    - { id: 9-topics, each: $topics, to: 'gmd:topicCategory[]/gmd:MD_TopicCategoryCode' }
    - { to: 'gmd:extent/gmd:EX_Extent', use: extent }
    - { id: 19-notes, first: notes, to: 'gmd:supplementalInformation', use: text }

  serviceIdentification:
    - { use: identification }
    - { id: 10-service-type, to: 'srv:serviceType/gco:LocalName', from: service.type, via: { lookup: serviceTypes } }
    - { id: service-versions, each: service.versions, to: 'srv:serviceTypeVersion', use: text }
    - { to: 'srv:extent/gmd:EX_Extent', use: extent }
    - { id: coupling, to: $couplingType, from: service.coupling, use: code, otherwise: unknown }
    - id: operations
      each: service.operations
      where: { hasAny: [name, links] }
      to: srv:containsOperations[]/srv:SV_OperationMetadata
      rows:
        - { first: name, to: 'srv:operationName', use: text, otherwise: unknown }
        - { each: platforms, to: 'srv:DCP[]/srv:DCPList', from: ., use: code, otherwise: unknown }
        - { first: description, to: 'srv:operationDescription', use: text }
        - { each: links, where: _hasAddress, to: $connectPoint, use: link, otherwise: unknown }
      otherwise: unknown
    - id: 7-coupled-resources
      each: $_operatesOn
      # MEDIN's XSD cannot judge a download service that has two.
      unless:
        is: _isStrict
        /service.type: { via: [{ lookup: serviceTypes }, { match: download }] }
        $position: { not: '1' }
      to: srv:operatesOn
      rows: [{ to: $href, from: url, via: uri }, { to: '@uuidref', from: id }]

rows:
  - each: dates
    unless: { type: [creation, revision, publication, lastUpdate, lastRevision] }
    drop: .
    reason: MEDIN allows only dates of creation, revision and publication.
  - where: isService
    drop: [languages, topics, characterSets, representations, resolutions]
    reason: ISO 19139 does not give this to a service.
  - { drop: metadata.link, reason: ISO 19139 has no place for the address of the metadata record. }
  - { drop: languages, reason: MEDIN accepts only the languages of the UK. }
  - { drop: resolutions, reason: 'MEDIN takes a distance in metres, or else a scale, and never both.' }
  - drop: [service.operatesOn, service.operations]
    reason: MEDIN needs a full address for what a service connects to or operates on.
    owner: record
    remedy: Give the full address.
  - { drop: service, reason: MEDIN has only the six types of service that INSPIRE names. }
