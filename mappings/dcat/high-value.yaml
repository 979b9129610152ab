# High-value datasets. It is a legal status, so a keyword needs its address or its thesaurus, and not just the words.
lists:
  _highValueGroups:
    each: keywords
    where:
      any:
        - vocabulary.title: { matches: '(?i)high.value.data|\bHVD\b|hochwertige.? Datens|de (forte|grande) valeur' }
        - vocabulary.title.link: { matches: data\.europa\.eu/bna/asd487ae75 }
  _mainCategories: { each: [keywords.terms.link, $_highValueGroups.terms], via: { lookup: high-value-categories.uri } }
  _subcategories:
    each: $_highValueGroups.terms.link
    via: [{ match: '^https?://data\.europa\.eu/bna/c_\w+$' }, { http: [data.europa.eu] }]
  _highValueCategories: { each: [$_mainCategories, $_subcategories], distinct: . }

templates:
  _legislation:
    - where: { has: $_highValueCategories }
      to: dcatap:applicableLegislation[]
      value: http://data.europa.eu/eli/reg_impl/2023/138/oj
      as: iri
      because: a high-value dataset falls under Regulation (EU) 2023/138

rows:
  - id: high-value
    rows:
      - { each: $_highValueCategories, to: 'dcatap:hvdCategory', from: ., as: iri }
      - { use: _legislation }
