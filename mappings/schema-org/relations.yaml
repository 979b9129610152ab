# Related resources, lineage, conformity and the metadata record itself.
templates:
  # For an entry of `related`. It is not typed as a Dataset, which a search engine would list in its own right.
  work:
    - { to: url, use: address }
    - { to: name, from: citation.title }
    - { to: identifier, unless: [{ has: doi }, { identifier.code: { in: uri } }], from: identifier.code }
  # For a part or a whole, Google takes an address or else a Dataset that is described in full.
  addressOrWork:
    - choose: [{ use: address }, { type: CreativeWork, use: work }]

rows:
  - id: parent
    each: parent
    to: isPartOf
    choose: [{ use: address }, { type: CreativeWork, rows: [{ to: identifier, from: code }] }]
  - id: related
    each: related
    distinct: [relation, doi|uri|identifier.code|citation.title]
    choose:
      - where: _isWhole
        to: isPartOf[]
        use: addressOrWork
        rows: [{ where: _isPlainWhole, implies: relation }, { narrows: relation }]
      - { where: { relation: isComposedOf }, to: 'hasPart[]', use: addressOrWork, implies: relation }
      - { where: { relation: source }, to: 'isBasedOn[]', type: CreativeWork, use: work, implies: relation }
      - where: { relation: revisionOf }
        to: prov:wasRevisionOf[]
        type: CreativeWork
        use: work
        implies: relation
      - where: { relation: crossReference }
        to: citation[]
        type: CreativeWork
        use: work
        implies: relation
      - { to: 'mentions[]', type: CreativeWork, use: work, narrows: relation }
  - id: series
    each: [series.name, collectiveTitle]
    to: isPartOf
    type: CreativeWork
    rows: [{ to: name, from: . }]

  - id: sources
    each: lineage.sources
    to: isBasedOn
    type: CreativeWork
    rows: [{ to: url, use: address }, { to: name, from: citation.title }, { to: description, from: description }]
  - id: lineage
    each: lineage.statements
    distinct: .
    to: prov:wasGeneratedBy
    type: prov:Activity
    rows: [{ each: ., translated: true, to: description, use: text }]
  - id: process-steps
    each: lineage.steps
    to: prov:wasGeneratedBy
    type: prov:Activity
    rows:
      - { each: [description, rationale], translated: true, to: description, use: text }
      - { to: 'dct:date', from: date }
      - { each: processors, where: isNamed, to: 'prov:wasAssociatedWith', use: agent, narrows: role }

  - id: conformity
    each: conformity
    where: { pass: 'true' }
    to: dct:conformsTo
    type: CreativeWork
    implies: pass
    rows:
      - { to: name, from: specification.title }
      - { to: url, from: [specification.title.link, specification.identifiers.uri], via: uri }

  - id: metadata-record
    each: metadata
    where: { has: id }
    to: subjectOf
    type: CreativeWork
    rows:
      - { to: name, value: Metadata record, syntax: true }
      - { to: identifier, from: id }
      - { to: url, from: link, via: uri }
      - { to: dateModified, from: updated }
      - { to: inLanguage, from: language, via: { language: tag } }
      - to: dct:conformsTo
        type: CreativeWork
        rows: [{ to: name, from: standard.name }, { to: version, from: standard.version }]
      - { each: contacts, where: isNamed, to: maintainer, use: agent, narrows: role }

  - { drop: [related.relation, related.initiative], reason: schema.org has no such type of relation. }
  - drop: [parent, related, lineage.sources, series]
    reason: The mapping refers to a part or a whole by its address, and to another resource by its address, identifier and title.
    owner: mapping
  - drop: [conformity, measurements, qualityScopes]
    reason: schema.org can only name a specification that the resource meets.
  - { drop: metadata.characterSet, reason: schema.org has no character set. }
  - drop: metadata
    reason: The mapping keeps only the main facts of a metadata record, and only if it has an identifier.
    owner: mapping
