format: 1
examples:
  - name: a keyword is a defined term only if it has a link or a vocabulary
    record:
      keywords:
        - { terms: Stake }
        - terms: { text: Snow, link: 'https://example.org/terms/snow' }
          vocabulary: { title: Cold words, edition: '2' }
      topics: environment
    holds:
      keywords/name: [Snow, environment]
      keywords/url: https://example.org/terms/snow
      keywords/inDefinedTermSet/name: [Cold words, ISO 19115 topic category]
      keywords/inDefinedTermSet/version: '2'

  - name: variables come from the content and from parameter keywords, each once
    record:
      variables: { name: Depth, unit: { name: m }, minimum: '0', maximum: '2.50' }
      keywords: { terms: [Depth, Salinity], vocabulary: { title: CF standard names } }
      instruments: { name: Stake, description: A marked pole. }
    holds:
      variableMeasured/name: [Depth, Salinity]
      variableMeasured/unitText: m
      variableMeasured/maxValue: '2.50'
      measurementTechnique/name: Stake
