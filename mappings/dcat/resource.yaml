# The resource's IRI, class, titles, identifiers and dates.
tables:
  resourceTypes: { dataset: dataset, series|collection|aggregate: series, service: service }
  frequencies:
    continual: CONT
    daily: DAILY
    weekly: WEEKLY
    fortnightly: BIWEEKLY
    semimonthly: MONTHLY_2
    monthly: MONTHLY
    quarterly: QUARTERLY
    biannually: ANNUAL_2
    annually: ANNUAL
    biennially: BIENNIAL
    periodic: OTHER
    asNeeded: AS_NEEDED
    irregular: IRREG
    notPlanned: NOT_PLANNED
    unknown: UNKNOWN

lists:
  doiIris: { each: $_ownDoiLink }
  webIdentifiers: { each: identifiers.uri, via: [uri, { match: '^https?:' }] }
  madeIris: { each: [metadata.id, identifiers.code, title], via: [uuid, { prefix: 'urn:uuid:' }] }
  # The first of these names the resource.
  iris: { each: [$doiIris, landingPage, iri, $webIdentifiers, $madeIris], via: uri }
  created: { each: $_created, distinct: date }
  issued: { each: $_published, distinct: date }
  modified: { each: $_revised, distinct: date }
  released: { each: $_released, distinct: date }

templates:
  typedDate:
    - { each: date, use: date }
    - { implies: type }

rows:
  - { id: iri, to: '@id', from: $iris }
  - id: class
    choose:
      - { to: '@type[]', where: isService, value: 'dcat:DataService' }
      - { to: '@type[]', where: isSeries, value: 'dcat:DatasetSeries' }
      - { to: '@type[]', value: 'dcat:Dataset' }

  - id: title
    each: title
    translated: true
    to: dct:title
    use: text
    required: DCAT needs a title. Add one to the citation.
    ask: title
  - { id: alternate-titles, each: alternateTitles, translated: true, to: 'dct:alternative', use: text }
  - { id: abstract, each: abstract, translated: true, to: 'dct:description', use: text }
  - { id: purpose, each: purpose, translated: true, to: 'geodcatap:purpose', use: text }
  - id: comments
    each: [notes, credits]
    translated: true
    to: rdfs:comment
    use: text
    rows:
      - unless: { .: { in: [/notes, /notes.translations] } }
        roughly: DCAT has no property for a credit, so it is a plain comment.
  - { id: citation, each: citationDetails, to: 'dct:bibliographicCitation', use: text }
  - { id: version, to: 'dcat:version', from: edition }

  - id: resource-type
    to: geodcatap:resourceType
    from: kind
    via: [{ lookup: resourceTypes }, { prefix: 'http://inspire.ec.europa.eu/metadata-codelist/ResourceType/' }]
    as: iri
    implies: $_typeRepeats
  - id: other-types
    each: [kind, types]
    unless: { .: [dataset, service] }
    distinct: .
    to: dct:type
    type: skos:Concept
    rows: [{ to: 'skos:prefLabel', from: . }]

  - { id: doi, each: $doiIris, to: 'dct:identifier' }
  - id: identifiers
    each: identifiers
    distinct: [code, codeSpace]
    rows:
      - { to: 'dct:identifier[]', where: { lacks: doi }, from: [uri, code] }
      - where: { hasAny: [doi, codeSpace, code.link, authority.title] }
        to: adms:identifier[]
        type: adms:Identifier
        rows:
          - { to: 'skos:notation', from: [doi, code] }
          - { to: 'adms:schemaAgency', from: [codeSpace, authority.title] }

  - { id: created, first: $created, to: 'dct:created', use: typedDate }
  - { id: issued, first: $issued, to: 'dct:issued', use: typedDate }
  - { id: modified, first: $modified, to: 'dct:modified', use: typedDate }
  - { id: available, first: $released, to: 'dct:available', use: typedDate }
  - { id: languages, each: languages, distinct: ., to: 'dct:language', use: languageIri }
  - id: frequency
    to: dct:accrualPeriodicity
    from: maintenance.frequencies
    via: [{ lookup: frequencies }, { prefix: 'http://publications.europa.eu/resource/authority/frequency/' }]
    as: iri
    type: dct:Frequency

  - each: dates
    unless: { type: [creation, publication, revision, lastUpdate, lastRevision, released] }
    drop: .
    reason: DCAT-AP has no such type of date.

rules:
  - rule: missing-abstract
    assert: { where: { any: [{ has: abstract }, isService] } }
    message: DCAT needs a description. Add an abstract.
    ask: abstract
