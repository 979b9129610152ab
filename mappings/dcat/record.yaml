# The metadata record itself. DCAT-AP allows a CatalogRecord only with a date.
rows:
  - first: metadata
    when: { var: updated }
    to: foaf:isPrimaryTopicOf
    type: dcat:CatalogRecord
    rows:
      - { to: 'foaf:primaryTopic', from: $iris, as: iri }
      - { to: 'dct:identifier', from: id }
      - { first: updated, to: 'dct:modified', use: date }
      - { each: language, to: 'dct:language', use: languageIri }
      - { to: 'dct:conformsTo', value: 'geodcatap:', as: iri, type: 'dct:Standard' }
      - to: dct:source
        rows:
          - { to: 'cnt:characterEncoding', from: characterSet, via: { lookup: encodings } }
          - first: standard
            to: dct:conformsTo
            type: dct:Standard
            rows:
              - { each: name, to: 'dct:title', use: text }
              - { to: 'owl:versionInfo', from: version }
      - each: contacts
        when: { or: [{ var: person }, { var: organisation }, { var: position }, { var: emails }] }
        to: dcat:contactPoint
        use: card
      - each: contacts
        when: { or: [{ var: person }, { var: organisation }] }
        to: prov:qualifiedAttribution
        use: attribution
  - { to: 'dct:identifier[]', when: { '!': { or: [{ var: identifiers }, { var: dois }] } }, from: metadata.id }

  - when: { '!': { var: metadata.updated } }
    drop: metadata
    reason: DCAT describes the metadata record only if it has a date.
