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
  # A proposed DOI is not registered, so it is not used here.
  doiIris: { each: dois, when: { '==': [{ count: /dois }, 1] }, via: [encode, { prefix: 'https://doi.org/' }] }
  webIdentifiers: { each: identifiers.uri, via: [uri, { match: '^https?:' }] }
  madeIris: { each: [metadata.id, identifiers.code, title], via: [uuid, { prefix: 'urn:uuid:' }] }
  # The first of these names the resource.
  iris: { each: [$doiIris, landingPage, iri, $webIdentifiers, $madeIris], via: uri }
  created: { each: dates, when: { '==': [{ var: type }, creation] }, sort: date, distinct: date }
  issued: { each: dates, when: { '==': [{ var: type }, publication] }, sort: date, distinct: date }
  modified:
    { each: dates, when: { in: [{ var: type }, [revision, lastUpdate, lastRevision]] }, sort: -date, distinct: date }
  released: { each: dates, when: { '==': [{ var: type }, released] }, sort: date, distinct: date }

templates:
  typedDate:
    - { each: date, use: date }
    - { implies: type }

rows:
  - { to: '@id', from: $iris }
  - choose:
      - { to: '@type[]', when: { is: isService }, value: 'dcat:DataService' }
      - { to: '@type[]', when: { is: isSeries }, value: 'dcat:DatasetSeries' }
      - { to: '@type[]', value: 'dcat:Dataset' }

  - {
      each: title,
      translated: true,
      to: 'dct:title',
      use: text,
      required: DCAT needs a title. Add one to the citation.,
      ask: title,
    }
  - { each: alternateTitles, translated: true, to: 'dct:alternative', use: text }
  - { each: abstract, translated: true, to: 'dct:description', use: text }
  - { each: purpose, translated: true, to: 'geodcatap:purpose', use: text }
  - { each: [notes, credits], translated: true, to: 'rdfs:comment', use: text }
  - { each: citationDetails, to: 'dct:bibliographicCitation', use: text }
  - { to: 'dcat:version', from: edition }

  - to: geodcatap:resourceType
    from: kind
    via: [{ lookup: resourceTypes }, { prefix: 'http://inspire.ec.europa.eu/metadata-codelist/ResourceType/' }]
    as: iri
  - each: [kind, types]
    when: { '!': { in: [{ var: . }, [dataset, service]] } }
    distinct: .
    to: dct:type
    type: skos:Concept
    rows: [{ to: 'skos:prefLabel', from: . }]

  - { each: $doiIris, to: 'dct:identifier' }
  - each: identifiers
    distinct: [code, codeSpace]
    rows:
      - { to: 'dct:identifier[]', when: { '!': { var: doi } }, from: [uri, code] }
      - when: { or: [{ var: doi }, { var: codeSpace }, { var: code.link }, { var: authority.title }] }
        to: adms:identifier[]
        type: adms:Identifier
        rows:
          - { to: 'skos:notation', from: [doi, code] }
          - { to: 'adms:schemaAgency', from: [codeSpace, authority.title] }

  - { first: $created, to: 'dct:created', use: typedDate }
  - { first: $issued, to: 'dct:issued', use: typedDate }
  - { first: $modified, to: 'dct:modified', use: typedDate }
  - { first: $released, to: 'dct:available', use: typedDate }
  - { each: languages, distinct: ., to: 'dct:language', use: languageIri }
  - to: dct:accrualPeriodicity
    from: maintenance.frequencies
    via: [{ lookup: frequencies }, { prefix: 'http://publications.europa.eu/resource/authority/frequency/' }]
    as: iri
    type: dct:Frequency

  - each: dates
    when: { '!': { in: [{ var: type }, [creation, publication, revision, lastUpdate, lastRevision, released]] } }
    drop: .
    reason: DCAT has no such type of date.

rules:
  - rule: missing-abstract
    assert: { or: [{ var: abstract }, { is: isService }] }
    message: DCAT needs a description. Add an abstract.
    ask: abstract
