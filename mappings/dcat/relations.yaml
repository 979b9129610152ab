# Series, parts, sources and other related resources.
lists:
  described: { each: related, when: { or: [{ var: doi }, { var: uri }, { var: identifier }, { var: citation.title }] } }

conditions:
  isInSeries: { in: [{ var: relation }, [largerWorkCitation, series, partOfSeamlessDatabase, collectiveTitle]] }

templates:
  # For anything with a `doi` and a `uri`. It is given no class, which would make its title and description mandatory.
  address:
    - choose:
        - { to: '@id', from: doi, via: [encode, { prefix: 'https://doi.org/' }] }
        - { to: '@id', from: uri, via: uri }
  other:
    - { use: address }
    - { to: 'rdfs:label[]', from: citation.title }
    - {
        each: identifier.code,
        when: { '!': { or: [{ var: ../doi }, { '==': [{ var: . }, { var: ../uri }] }] } },
        to: 'dct:identifier',
      }

rows:
  - first: parent
    to: dcat:inSeries[]
    choose: [{ use: address }, { to: 'dct:identifier', from: code }]
  - each: $described
    choose:
      - { to: 'dcat:inSeries[]', when: { is: isInSeries }, use: other, narrows: relation }
      - { to: 'dct:hasPart[]', when: { '==': [{ var: relation }, isComposedOf] }, use: other, implies: relation }
      - { to: 'dcat:previousVersion[]', when: { '==': [{ var: relation }, revisionOf] }, use: other, implies: relation }
      - { to: 'dct:source[]', when: { '==': [{ var: relation }, source] }, use: other, implies: relation }
      - { to: 'dct:requires[]', when: { '==': [{ var: relation }, dependency] }, use: other, implies: relation }
      - { to: 'dct:relation[]', when: { '==': [{ var: relation }, crossReference] }, use: other, implies: relation }
      - { to: 'dct:relation[]', use: other, narrows: relation }
  - each: lineage.sources
    to: dct:source
    rows:
      - { use: address }
      - { to: 'rdfs:label[]', from: citation.title }
      - { to: 'rdfs:comment[]', from: description }
  - { each: [series.name, collectiveTitle], to: 'dct:isPartOf', rows: [{ to: 'rdfs:label', from: . }] }

  - drop: [parent, related, lineage.sources, series]
    reason: DCAT refers to another resource by its address, identifier and title alone.
