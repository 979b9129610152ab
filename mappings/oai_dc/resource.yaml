# What the resource is, what it is about, and where to find it and its relations.
tables:
  # The DCMI Type Vocabulary.
  dcmiTypes:
    dataset|nonGeographicDataset|feature|tile: Dataset
    series|collection|aggregate: Collection
    mapProduct|paperMapProduct: StillImage
    webMapProduct: InteractiveResource
    software|application: Software
    service: Service
    document: Text
    sample: PhysicalObject
    fieldSession|collectionSession: Event

lists:
  # A proposed DOI is not registered, so it is not used here.
  doiLinks: { each: dois, via: [encode, { prefix: 'https://doi.org/' }] }
  otherIdentifiers: { each: identifiers, when: { '!': { var: doi } } }
  published: { each: dates, when: { '==': [{ var: type }, publication] }, sort: date, otherwise: $created }
  created: { each: dates, when: { '==': [{ var: type }, creation] }, sort: date, otherwise: $revised }
  revised: { each: dates, when: { in: [{ var: type }, [revision, lastUpdate, lastRevision]] }, sort: -date }
  otherTypes: { each: [kind, types], when: { '!': { in: [{ var: . }, [dataset, service]] } } }
  links:
    each: [distributions.url, links.url, service.operations.links.url, service.operatesOn.url]
    via: uri
  termLinks: { each: [licences.url, use.statements.link, access.statements.link], via: uri }
  restricted: { each: access.level, when: { '==': [{ var: . }, restricted] } }
  # The others only announce a statement.
  useCodes: { each: use.codes, when: { '!': { in: [{ var: . }, [otherRestrictions, license, licence]] } } }

templates:
  # For anything with a `doi`, a `uri` and a `citation`.
  reference:
    - choose:
        - { from: doi, via: [encode, { prefix: 'https://doi.org/' }] }
        - { from: uri, via: uri }
        - { from: citation.title }

rows:
  - each: title
    translated: true
    to: dc:title
    use: text
    required: A harvester cannot list a record that has no title. Add one to the citation.
    ask: title
  - { each: alternateTitles, translated: true, distinct: ., to: 'dc:title', use: text }
  - { each: [keywords.terms, topics], translated: true, distinct: [., language], to: 'dc:subject', use: text }
  - each: [abstract, purpose, lineage.statements, notes, credits]
    translated: true
    distinct: [., language]
    to: dc:description
    use: text

  # Dates cannot be told apart here, and harvesters take the one they find for the date of publication.
  - { first: $published, to: 'dc:date', from: date, via: zoned, narrows: type }
  - { to: 'dc:type[]', from: kind, via: { lookup: dcmiTypes } }
  - { each: $otherTypes, distinct: ., to: 'dc:type' }
  - { each: [formats.mediaType, formats.name], distinct: ., to: 'dc:format' }
  - { each: sizes, distinct: [amount, unit], to: 'dc:format', join: [{ from: amount }, ' ', { from: unit }] }
  - { each: languages, via: { language: tag }, distinct: ., to: 'dc:language' }

  # Harvesters link to the first.
  - each: [$doiLinks, landingPage, uri, $otherIdentifiers.uri, $otherIdentifiers.code, metadata.id]
    distinct: .
    to: dc:identifier

  - { each: lineage.sources, to: 'dc:source', choose: [{ use: reference }, { from: description }] }
  - each: parent
    to: dc:relation
    choose: [{ from: doi, via: [encode, { prefix: 'https://doi.org/' }] }, { from: [uri, code] }]
  - each: related
    distinct: doi|uri|citation.title|identifier.code
    to: dc:relation
    choose: [{ use: reference }, { from: identifier.code }]
  - { each: [series.name, collectiveTitle, $links], distinct: ., to: 'dc:relation' }

  - each: [licences.statement, use.statements, access.statements]
    translated: true
    distinct: [., language]
    to: dc:rights
    use: text
  - { each: [$termLinks, $useCodes], distinct: ., to: 'dc:rights' }
  - { each: $restricted, to: 'dc:rights', value: 'info:eu-repo/semantics/restrictedAccess', narrows: . }
