# The metadata record itself. DCAT-AP allows a CatalogRecord only with a date.
rows:
  - id: catalogue-record
    first: metadata
    where: { has: updated }
    to: foaf:isPrimaryTopicOf
    type: dcat:CatalogRecord
    rows:
      - { to: 'foaf:primaryTopic', from: $iris, as: iri }
      - { to: 'dct:identifier', from: id }
      - { first: updated, to: 'dct:modified', use: date }
      - { each: language, to: 'dct:language', use: languageIri }
      - to: dct:conformsTo
        value: 'geodcatap:'
        syntax: true
        as: iri
        type: dct:Standard
        rows: [{ to: 'rdfs:label[]', value: GeoDCAT-AP, syntax: true }]
      - to: dct:source
        rows:
          - { to: 'rdfs:seeAlso', from: link, via: uri, as: iri }
          - { to: 'cnt:characterEncoding', from: characterSet, via: { lookup: encodings } }
          - first: standard
            to: dct:conformsTo
            type: dct:Standard
            rows:
              - { each: name, to: 'dct:title', use: text }
              - { each: name, use: _label }
              - { to: 'owl:versionInfo', from: version }
      - each: contacts
        where: { hasAny: [person, organisation, position, emails] }
        to: dcat:contactPoint
        use: card
      - each: contacts
        where: _isNamed
        to: prov:qualifiedAttribution
        use: attribution
  - { id: file-identifier, to: 'dct:identifier[]', where: { lacks: [identifiers, dois] }, from: [metadata.id, uri] }

  - { drop: metadata.link.translations, reason: DCAT keeps one address of the metadata record. }
  - where: { lacks: metadata.updated }
    drop: metadata
    reason: DCAT describes the metadata record only if it has a date.
    owner: record
    remedy: Give the record a dateStamp.
