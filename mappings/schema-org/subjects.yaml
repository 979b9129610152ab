# Keywords, and the variables among them.
lists:
  # NERC's P01, P02 and P07 (CF standard names) are vocabularies of what was measured.
  parameters:
    each: keywords.terms
    where: { link: { matches: 'vocab\.nerc\.ac\.uk/collection/P0[127]/current/\w' } }
    distinct: link

rows:
  - id: keywords
    each: keywords
    rows:
      - each: terms
        distinct: [., link]
        choose:
          - where: { any: [{ link: { via: uri } }, { has: ../vocabulary.title }] }
            to: keywords[]
            type: DefinedTerm
            rows:
              - { to: name, from: . }
              - { each: translations, to: alternateName, use: text }
              - { to: url, from: link, via: uri }
              - first: ../vocabulary
                to: inDefinedTermSet
                type: DefinedTermSet
                rows:
                  - { to: name, from: title }
                  - { to: url, from: [title.link, identifiers.uri, links.url], via: uri }
                  - { to: version, from: edition }
          - { each: ., translated: true, to: keywords, use: text }
  - id: topics
    each: topics
    distinct: .
    to: keywords
    type: DefinedTerm
    rows:
      - { to: name, from: . }
      - { to: inDefinedTermSet, type: DefinedTermSet, rows: [{ to: name, value: ISO 19115 topic category }] }

  - id: variables
    each: $parameters
    where: isDataset
    to: variableMeasured
    type: PropertyValue
    rows: [{ to: name, from: . }, { to: propertyID, from: link, via: uri }]

  - drop: [keywords.vocabulary, keywords.type]
    reason: schema.org keeps only the name, version and address of a vocabulary.
