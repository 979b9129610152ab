format: 1
examples:
  - name: a category under its thesaurus makes a dataset high-value
    record: { keywords: { terms: Geospatial, vocabulary: { title: High-value dataset categories } } }
    holds: { applicableLegislation: 'http://data.europa.eu/eli/reg_impl/2023/138/oj' }

  - name: the word alone does not
    record: { keywords: { terms: Geospatial } }
    holds: { applicableLegislation: [], hvdCategory: [] }
