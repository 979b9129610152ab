format: 1
examples:
  - name: every term is a keyword, and a linked one is a theme too
    record:
      keywords:
        terms: [Cold, { text: Snow, link: 'https://example.org/terms/snow' }]
        vocabulary: { title: { text: Cold words, link: 'https://example.org/terms' } }
      contentTerms: { text: Stake, link: 'https://example.org/terms/stake' }
    holds:
      keyword: [Cold, Snow, Stake]
      theme: ['https://example.org/terms/snow', 'https://example.org/terms/stake']
      theme/isPartOf/title: Cold words
    findings: { no-data-theme: true }

  - name: INSPIRE's themes and the EU's follow from words and topics
    record:
      keywords: { terms: Land cover, vocabulary: { title: GEMET - INSPIRE themes } }
      topics: environment
    holds:
      theme:
        ['http://inspire.ec.europa.eu/theme/lc', 'http://publications.europa.eu/resource/authority/data-theme/ENVI']
      topicCategory: http://inspire.ec.europa.eu/metadata-codelist/TopicCategory/environment
