# The resource's class, address, names, identifiers and dates.
tables:
  # Anything else is a Dataset.
  otherClasses:
    service: WebAPI
    software|application: SoftwareApplication
    document: DigitalDocument

conditions:
  isDataset: { '!': { via: [/kind, { lookup: otherClasses }] } }

lists:
  # A proposed DOI is not registered, so it is not used here. Of several DOIs, none is certainly the resource's own.
  doiLinks: { each: dois, when: { '==': [{ count: /dois }, 1] }, via: [encode, { prefix: 'https://doi.org/' }] }
  webUris: { each: uri, via: [uri, { match: '^https?:' }] }
  pages: { each: [landingPage, $doiLinks, $webUris], via: uri, distinct: . }
  otherPages: { each: $pages, when: { '!=': [{ var: . }, { first: $pages }] } }
  created: { each: dates, when: { '==': [{ var: type }, creation] }, sort: date, distinct: date }
  published: { each: dates, when: { '==': [{ var: type }, publication] }, sort: date, distinct: date }
  modified:
    { each: dates, when: { in: [{ var: type }, [revision, lastUpdate, lastRevision]] }, sort: -date, distinct: date }
  expires: { each: dates, when: { '==': [{ var: type }, expiry] }, sort: -date, distinct: date }
  released: { each: dates, when: { '==': [{ var: type }, released] }, sort: date, distinct: date }

templates:
  comment: [{ each: ., translated: true, to: text, use: text }]

rows:
  - choose:
      - { to: '@type[]', from: kind, via: { lookup: otherClasses } }
      - { to: '@type[]', value: Dataset }
  # A WebAPI alone could have no creator, licence or coverage.
  - { to: '@type[]', when: { '==': [{ var: kind }, service] }, value: CreativeWork }
  - { to: '@type[]', when: { in: [{ var: kind }, [mapProduct, paperMapProduct, webMapProduct]] }, value: Map }
  - { to: '@id', from: [$doiLinks, landingPage, iri, $webUris], via: uri }

  - { to: name, from: title, required: Dataset search needs a name. Add a title to the citation., ask: title }
  - { each: title.translations, to: alternateName, use: text }
  - { each: alternateTitles, translated: true, to: alternateName, use: text }
  - { to: description, from: abstract, required: Dataset search needs a description. Add an abstract., ask: abstract }
  # The description stays one string, which is what search engines read.
  - { each: abstract.translations, to: abstract, use: text }
  - { to: url, from: $pages }
  - { each: $otherPages, to: sameAs }

  - each: dois
    to: identifier
    type: PropertyValue
    rows:
      - { to: propertyID, value: 'https://registry.identifiers.org/registry/doi' }
      - { to: value, from: ., via: { prefix: 'doi:' } }
      - { to: url, from: ., via: [encode, { prefix: 'https://doi.org/' }] }
  - each: identifiers
    when: { '!': { in: [{ var: doi }, { var: /dois }] } }
    distinct: [code, codeSpace]
    to: identifier
    type: PropertyValue
    rows:
      - { to: propertyID, from: [codeSpace, authority.title] }
      - { to: value, from: code }
      - { to: url, from: uri, via: [uri, { match: '^https?:' }] }
      - { to: description, from: description }

  - { each: [kind, types], distinct: ., to: additionalType }
  - { each: presentationForms, distinct: ., to: genre }
  - { to: version, from: edition }
  - { each: status, distinct: ., to: creativeWorkStatus }
  - { each: languages, via: { language: tag }, distinct: ., to: inLanguage }

  - { first: $created, to: dateCreated, from: date, implies: type }
  - { first: $published, to: datePublished, from: date, implies: type }
  - { first: $modified, to: dateModified, from: date, implies: type }
  - { first: $expires, to: expires, from: date, implies: type }
  - { first: $released, to: 'dct:available', from: date, implies: type }
  - {
      first: maintenance.frequencies,
      to: 'dct:accrualPeriodicity',
      type: 'dct:Frequency',
      rows: [{ to: name, from: . }],
    }

  - { each: [credits, citationDetails], translated: true, to: creditText, use: text }
  - { each: purpose, to: comment, type: Comment, use: comment, rows: [{ to: name, value: Purpose }] }
  - { each: maintenance.notes, to: comment, type: Comment, use: comment, rows: [{ to: name, value: Maintenance }] }
  - { each: notes, to: comment, type: Comment, use: comment }

  - each: dates
    when:
      { '!': { in: [{ var: type }, [creation, publication, revision, lastUpdate, lastRevision, expiry, released]] } }
    drop: .
    reason: schema.org has no such type of date.

rules:
  - rule: description-length
    severity: warning
    each: abstract
    when: { is: isDataset }
    assert: { '<=': [50, { length: . }, 5000] }
    message: Google Dataset Search takes a description of 50 to 5,000 characters, and may pass over this record. Change the abstract's length.
  - rule: several-dois
    severity: warning
    assert: { '<': [{ count: dois }, 2] }
    message: The record gives several DOIs as its own ({dois}), so none is used as its address. Keep one, and list the others as related resources.
