# Keywords, themes and topics.
tables:
  dataThemes:
    AGRI: Agriculture, fisheries, forestry and food
    ECON: Economy and finance
    ENVI: Environment
    HEAL: Health
    REGI: Regions and cities
    SOCI: Population and society
    TECH: Science and technology
    TRAN: Transport

conditions:
  # An anchor with no text has its address for a name.
  _isBareLink: { where: { .: { in: link }, link: { via: uri } } }

lists:
  inspireGroups: { each: keywords, where: { vocabulary.title: { matches: (?i)INSPIRE.*theme|GEMET.*INSPIRE } } }
  inspireThemes: { each: [keywords.terms.link, $inspireGroups.terms], via: { lookup: P22.inspire }, distinct: . }
  dataThemes: { each: topics, via: { lookup: topics.theme }, distinct: . }

templates:
  scheme:
    - { to: '@id', from: [title.link, identifiers.uri, links.url], via: uri }
    - { each: title, translated: true, to: 'dct:title', use: text }

rows:
  - id: keywords
    each: keywords
    rows:
      - each: terms
        rows:
          # Portals make their tags from keywords alone.
          - { each: ., translated: true, unless: _isBareLink, to: 'dcat:keyword', use: text }
          - to: dcat:theme[]
            from: link
            via: uri
            as: iri
            type: skos:Concept
            rows:
              - { each: ., translated: true, to: 'skos:prefLabel', use: text }
              # Not skos:inScheme, which is allowed once: records name the same vocabulary in different ways.
              - first: ../vocabulary
                where: { has: title }
                to: dct:isPartOf
                type: skos:ConceptScheme
                use: scheme
  - id: content-terms
    each: contentTerms
    distinct: [., link]
    rows:
      - each: .
        translated: true
        to: dcat:keyword
        use: text
        roughly: &untyped A keyword does not say that it names a variable, an instrument or a platform.
      - to: dcat:theme[]
        roughly: *untyped
        from: link
        via: uri
        as: iri
        type: skos:Concept
        rows: [{ each: ., translated: true, to: 'skos:prefLabel', use: text }]
  - id: inspire-themes
    each: $inspireThemes
    unless: { .: { in: /keywords.terms.link } }
    to: dcat:theme
    from: .
    as: iri
    type: skos:Concept
    rows: [{ to: 'skos:prefLabel[]', from: ., via: { lookup: P22.label }, rows: [{ to: '@language', value: en }] }]
  - id: data-themes
    each: $dataThemes
    to: dcat:theme
    from: .
    via: { prefix: 'http://publications.europa.eu/resource/authority/data-theme/' }
    because: the EU data theme follows from the topic category
    as: iri
    type: skos:Concept
    rows: [{ to: 'skos:prefLabel[]', from: ., via: { lookup: dataThemes }, rows: [{ to: '@language', value: en }] }]
  - id: topics
    each: topics
    to: geodcatap:topicCategory
    from: .
    via: [{ lookup: topics.code }, { prefix: 'http://inspire.ec.europa.eu/metadata-codelist/TopicCategory/' }]
    as: iri
    type: skos:Concept
    rows: [{ to: 'skos:prefLabel[]', from: . }]

  - each: keywords
    unless: { terms.link: { via: uri } }
    drop: vocabulary.title
    reason: DCAT-AP names the vocabulary only of a theme, which must have an address, and these keywords have none.
    remedy: Link each keyword to its term in the vocabulary, as an Anchor.
  - { drop: keywords.type, reason: DCAT has no types of keyword. }
  - drop: keywords.vocabulary
    reason: DCAT-AP has only the name and address of a vocabulary, and only for keywords that have an address.
  - drop: [variables, instruments, platforms]
    reason: DCAT keeps only the name of a variable, instrument or platform, as a keyword, and not that of a coordinate.

rules:
  - rule: no-data-theme
    severity: info
    where: { has: keywords.terms.link }
    assert: { where: { any: [{ has: $dataThemes }, { keywords.terms.link: { matches: /data-theme/ } }] } }
    message: DCAT-AP asks for an EU data theme beside other themes, and none follows from the record's topic categories.
