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
  doiLinks: { each: $_doiLinks }
  otherIdentifiers: { each: identifiers, where: { lacks: doi } }
  published: { each: $_published, otherwise: $created }
  created: { each: $_created, otherwise: $revised }
  revised: { each: $_revised }
  otherTypes: { each: [kind, types], unless: { .: [dataset, service] } }
  links:
    each: [distributions.url, links.url, service.operations.links.url, service.operatesOn.url]
    via: uri
  termLinks: { each: [licences.url, use.statements.link, access.statements.link], via: uri }
  useCodes: { each: use.codes, unless: _announcesTerms }

templates:
  # For anything with a `doi`, a `uri` and a `citation`.
  reference:
    - choose:
        - { from: doi, via: [encode, { prefix: 'https://doi.org/' }] }
        - { from: uri, via: uri }
        - { from: citation.title }

rows:
  - id: title
    each: title
    translated: true
    to: dc:title
    use: text
    required: A harvester cannot list a record that has no title. Add one to the citation.
    ask: title
  - id: alternate-titles
    each: alternateTitles
    translated: true
    distinct: .
    to: dc:title
    use: text
    roughly: Dublin Core does not tell an alternative title from the title.
  - id: subjects
    each: [keywords.terms, contentTerms, topics]
    translated: true
    distinct: [., language]
    to: dc:subject
    use: text
    rows:
      - where: { .: { in: /contentTerms } }
        roughly: A subject does not say that it names a variable, an instrument or a platform.
  - id: descriptions
    each: [abstract, purpose, lineage.statements, lineage.steps.description, notes, credits]
    translated: true
    distinct: [., language]
    to: dc:description
    use: text
    rows:
      - unless: { .: { in: [/abstract, /abstract.translations] } }
        roughly: Dublin Core has no types of description, so nothing says what this one is.

  # Dates cannot be told apart here, and harvesters take the one they find for the date of publication.
  - { id: date, first: $published, to: 'dc:date', from: date, via: zoned, narrows: type }
  - { id: type, to: 'dc:type[]', from: kind, via: { lookup: dcmiTypes }, implies: $_typeRepeats }
  - { id: other-types, each: [$otherTypes, presentationForms], distinct: ., to: 'dc:type' }
  - { id: formats, each: [formats.mediaType, formats.name], distinct: ., to: 'dc:format' }
  - { id: sizes, each: sizes, distinct: [amount, unit], to: 'dc:format', join: [{ from: amount }, ' ', { from: unit }] }
  - { id: languages, each: languages, via: { language: tag }, distinct: ., to: 'dc:language' }

  # Harvesters link to the first.
  - id: identifiers
    each: [$doiLinks, landingPage, uri, $otherIdentifiers.uri, $otherIdentifiers.code, metadata.id]
    distinct: .
    to: dc:identifier

  - { id: sources, each: lineage.sources, to: 'dc:source', choose: [{ use: reference }, { from: description }] }
  - id: parent
    each: parent
    to: dc:relation
    roughly: Dublin Core does not say how another resource is related.
    choose: [{ from: doi, via: [encode, { prefix: 'https://doi.org/' }] }, { from: [uri, code] }]
  - id: related
    each: related
    distinct: doi|uri|citation.title|identifier.code
    to: dc:relation
    choose: [{ use: reference }, { from: identifier.code }]
  - id: other-relations
    each: [series.name, collectiveTitle, $links]
    distinct: .
    to: dc:relation
    roughly: Dublin Core does not say how another resource is related.

  - id: terms
    each: [licences.statement, use.statements, access.statements]
    translated: true
    distinct: [., language]
    to: dc:rights
    use: text
    rows:
      - where: { .: { in: [/access.statements, /access.statements.translations] } }
        unless: { .: { in: [/use.statements, /licences.statement] } }
        roughly: Dublin Core's rights do not tell a limit on access from a term of use.
  - { id: term-links, each: [$termLinks, $useCodes], distinct: ., to: 'dc:rights' }
  - { where: { hasAny: [licences, use.statements] }, implies: $useMarkers }
  - { where: { has: access.statements }, implies: $accessMarkers }
  - id: restricted-access
    each: $restricted
    unless: { has: /access.embargoedUntil }
    to: dc:rights
    value: info:eu-repo/semantics/restrictedAccess
    syntax: true
    narrows: .
  - id: embargoed-access
    where: { has: access.embargoedUntil }
    to: dc:rights
    value: info:eu-repo/semantics/embargoedAccess
    syntax: true
    narrows: access.level
  - id: open-access
    where: { access.level: open, lacks: access.statements }
    to: dc:rights
    value: info:eu-repo/semantics/openAccess
    syntax: true
    narrows: access.level
