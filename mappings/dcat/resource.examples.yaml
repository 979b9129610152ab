format: 1
examples:
  - name: a dataset is named by its DOI
    record:
      metadata: { language: eng }
      kind: dataset
      dois: 10.5072/snow
      landingPage: https://example.org/snow
      title: { text: Snow depth, translations: { text: Dyfnder eira, language: wel } }
      alternateTitles: Stakes
      abstract: Daily depths.
      purpose: To plan runways.
      credits: The camp staff.
      citationDetails: Quill (2021).
      edition: '1.10'
      languages: wel
      maintenance: { frequencies: daily }
    status: ready
    holds:
      '@id': https://doi.org/10.5072/snow
      '@type': dcat:Dataset
      title: [Snow depth, Dyfnder eira]
      title/@language: [en, cy]
      alternative: Stakes
      description: Daily depths.
      purpose: To plan runways.
      comment: The camp staff.
      bibliographicCitation: Quill (2021).
      version: '1.10'
      language: http://publications.europa.eu/resource/authority/language/CYM
      accrualPeriodicity: http://publications.europa.eu/resource/authority/frequency/DAILY

  - name: of two DOIs neither names it, and a proposed one never does
    record: { dois: [10.5072/a, 10.5072/b], proposedDoi: 10.5072/c, landingPage: 'https://example.org/snow' }
    holds: { '@id': 'https://example.org/snow' }
    findings: { missing-title: true, missing-abstract: true }

  - name: a collection is a series, and keeps its own type
    record: { kind: collection, identifiers: { code: A1, codeSpace: stakes } }
    holds:
      '@type': dcat:DatasetSeries
      dct:type: collection
      dct:identifier: A1
      adms:identifier/schemaAgency: stakes

  - name: a date has the type of its precision, and the latest revision is kept
    record:
      dates:
        - { date: '2018', type: creation }
        - { date: 2019-05, type: publication }
        - { date: 2020-01-01, type: revision }
        - { date: 2021-01-01, type: lastUpdate }
        - { date: '2022-01-01T10:00:00Z', type: released }
    holds:
      modified: 2021-01-01
      '*/@datatype': ['xsd:gYear', 'xsd:gYearMonth', 'xsd:date', 'xsd:dateTime']
