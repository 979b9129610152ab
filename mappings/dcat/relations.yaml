# Series, parts, sources and other related resources.
lists:
  described: { each: related, where: { hasAny: [doi, uri, identifier, citation.title, citation.identifiers] } }

conditions:
  isInSeries: { is: _isWhole }
  _hasOwnProperty:
    where:
      any: [_isPlainWhole, { relation: [series, isComposedOf, revisionOf, source, dependency, crossReference] }]

templates:
  # For anything with a `doi` and a `uri`. It is given no class, which would make its title and description mandatory.
  address:
    - choose:
        - { to: '@id', from: doi, via: [encode, { prefix: 'https://doi.org/' }] }
        - { to: '@id', from: uri, via: uri }
  other:
    - { use: address }
    - { to: 'rdfs:label[]', from: citation.title }
    - { each: identifier.code, unless: [{ has: ../doi }, { .: { in: ../uri } }], to: 'dct:identifier' }
    - { where: { lacks: [doi, uri, identifier] }, rows: [{ each: citation.identifiers.code, to: 'dct:identifier' }] }

rows:
  - id: parent
    first: parent
    to: dcat:inSeries[]
    rows:
      - { use: address }
      - { to: 'dct:identifier[]', unless: [{ has: doi }, { code: { in: uri } }], from: code }
  - id: related
    each: $described
    choose:
      - to: dcat:inSeries[]
        where: isInSeries
        use: other
        rows: [{ where: _hasOwnProperty, implies: relation }, { narrows: relation }]
      - { to: 'dct:hasPart[]', where: { relation: isComposedOf }, use: other, implies: relation }
      - { to: 'dcat:previousVersion[]', where: { relation: revisionOf }, use: other, implies: relation }
      - { to: 'dct:source[]', where: { relation: source }, use: other, implies: relation }
      - { to: 'dct:requires[]', where: { relation: dependency }, use: other, implies: relation }
      - { to: 'dct:relation[]', where: { relation: crossReference }, use: other, implies: relation }
      - { to: 'dct:relation[]', use: other, narrows: relation }
  - id: qualified-relations
    each: $described
    where: { has: relation, not: _hasOwnProperty }
    to: dcat:qualifiedRelation
    type: dcat:Relationship
    rows:
      - { to: 'dct:relation', use: other }
      - { to: 'dcat:hadRole', type: 'dcat:Role', rows: [{ to: 'rdfs:label', from: relation }] }
  - id: sources
    each: lineage.sources
    to: dct:source
    rows:
      - { use: address }
      - { to: 'rdfs:label[]', from: citation.title }
      - { to: 'rdfs:comment[]', from: description }
  - { id: series, each: [series.name, collectiveTitle], to: 'dct:isPartOf', rows: [{ to: 'rdfs:label', from: . }] }

  - each: related
    unless: { among: $described }
    drop: .
    reason: The record does not say which resource is meant.
    owner: record
    remedy: Give the related resource a title, an identifier or an address.
  - drop: [parent, related, lineage.sources, series]
    reason: The mapping refers to another resource by its address, identifier and title alone.
    owner: mapping
