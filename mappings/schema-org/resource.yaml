# The resource's class, address, names, identifiers and dates.
tables:
  # Anything else is a Dataset.
  otherClasses:
    service: WebAPI
    software|application: SoftwareApplication
    document: DigitalDocument

conditions:
  isDataset: { where: { not: { /kind: { via: { lookup: otherClasses } } } } }

lists:
  doiLinks: { each: $_ownDoiLink }
  webUris: { each: uri, via: [uri, { match: '^https?:' }] }
  pages: { each: [landingPage, $doiLinks, $webUris], via: uri, distinct: . }
  _madeIri: { each: [metadata.id, identifiers.code, title], via: [uuid, { prefix: 'urn:uuid:' }] }
  otherPages: { each: $pages, when: { '!=': [{ var: . }, { first: $pages }] } }
  created: { each: $_created, distinct: date }
  published: { each: $_published, distinct: date }
  modified: { each: $_revised, distinct: date }
  expires: { each: dates, where: { type: expiry }, sort: -date, distinct: date }
  released: { each: $_released, distinct: date }

templates:
  comment: [{ each: ., translated: true, to: text, use: text }]

rows:
  - id: class
    choose:
      - { to: '@type[]', from: kind, via: { lookup: otherClasses } }
      - { to: '@type[]', value: Dataset }
  # A WebAPI alone could have no creator, licence or coverage.
  - { id: service-class, to: '@type[]', where: { kind: service }, value: CreativeWork }
  - { id: map-class, to: '@type[]', where: { kind: [mapProduct, paperMapProduct, webMapProduct] }, value: Map }
  - { id: iri, to: '@id', from: [$doiLinks, landingPage, iri, $webUris, $_madeIri], via: uri }

  - id: title
    to: name
    from: title
    required: Dataset search needs a name. Add a title to the citation.
    ask: title
  - { id: translated-titles, each: title.translations, to: alternateName, use: text }
  - { id: alternate-titles, each: alternateTitles, translated: true, to: alternateName, use: text }
  - id: abstract
    to: description
    from: abstract
    required: Dataset search needs a description. Add an abstract.
    ask: abstract
  # The description stays one string, which is what search engines read.
  - { id: translated-abstracts, each: abstract.translations, to: abstract, use: text }
  - { id: url, to: url, from: $pages }
  - { id: other-pages, each: $otherPages, to: sameAs }

  - id: dois
    each: dois
    to: identifier
    type: PropertyValue
    rows:
      - { to: propertyID, value: 'https://registry.identifiers.org/registry/doi', syntax: true }
      - { to: value, from: ., via: { prefix: 'doi:' } }
      - { to: url, from: ., via: [encode, { prefix: 'https://doi.org/' }] }
  - id: identifiers
    each: identifiers
    unless: { doi: { in: /dois } }
    distinct: [code, codeSpace]
    to: identifier
    type: PropertyValue
    rows:
      - { to: propertyID, from: [codeSpace, authority.title] }
      - { to: name, where: { lacks: [codeSpace, authority.title] }, value: Identifier, syntax: true }
      - { to: value, from: code }
      - { to: url, from: uri, via: [uri, { match: '^https?:' }] }
      - { to: description, from: description }

  # Science on Schema.org demands an identifier.
  - id: fallback-identifier
    where: { lacks: [dois, identifiers] }
    to: identifier[]
    type: PropertyValue
    choose:
      - rows:
          - { to: value, from: metadata.id }
          - { where: { has: metadata.id }, to: name, value: File identifier, syntax: true }
      - rows: [{ to: value, from: uri }, { where: { has: uri }, to: name, value: Dataset URI, syntax: true }]
      - rows:
          - to: value
            from: $_madeIri
            because: a record with no identifier is given one that is made from its title
          - { where: { has: $_madeIri }, to: name, value: UUID, syntax: true }
  - id: catalogue
    first: catalogue
    where: isDataset
    to: includedInDataCatalog
    type: DataCatalog
    rows: [{ to: name, from: title }, { to: url, from: homepage, via: uri }]

  - { id: other-types, each: [kind, types, $_typeRepeats], distinct: ., to: additionalType }
  - { id: genres, each: presentationForms, distinct: ., to: genre }
  - { id: version, to: version, from: edition }
  - { id: status, each: status, distinct: ., to: creativeWorkStatus }
  - { id: languages, each: languages, via: { language: tag }, distinct: ., to: inLanguage }

  - { id: created, first: $created, to: dateCreated, from: date, implies: type }
  - { id: published, first: $published, to: datePublished, from: date, implies: type }
  - { id: modified, first: $modified, to: dateModified, from: date, implies: type }
  - { id: expires, first: $expires, to: expires, from: date, implies: type }
  - { id: available, first: $released, to: 'dct:available', from: date, implies: type }
  - id: frequency
    first: maintenance.frequencies
    to: dct:accrualPeriodicity
    type: dct:Frequency
    rows: [{ to: name, from: . }]

  - { id: credits, each: [credits, citationDetails], translated: true, to: creditText, use: text }
  - id: purpose
    each: purpose
    to: comment
    type: Comment
    use: comment
    rows: [{ to: name, value: Purpose, syntax: true }]
  - id: maintenance-notes
    each: maintenance.notes
    to: comment
    type: Comment
    use: comment
    rows: [{ to: name, value: Maintenance, syntax: true }]
  - { id: notes, each: notes, to: comment, type: Comment, use: comment }

  - each: dates
    unless: { type: [creation, publication, revision, lastUpdate, lastRevision, expiry, released] }
    drop: .
    reason: schema.org has no such type of date.
  - drop: [dates, maintenance.frequencies]
    cause: only-one
    reason: The mapping writes one of each, which is what search engines read.
    owner: mapping

rules:
  - rule: description-length
    severity: warning
    each: abstract
    where: isDataset
    assert: { '<=': [50, { length: . }, 5000] }
    message: Google Dataset Search takes a description of 50 to 5,000 characters, and may pass over this record. Change the abstract's length.
  - rule: several-dois
    severity: warning
    assert: { '<': [{ count: dois }, 2] }
    message: The record gives several DOIs as its own ({dois}), so none is used as its address. Keep one, and list the others as related resources.
