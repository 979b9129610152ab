format: 1
examples:
  - name: titles have a type and a language
    record:
      metadata: { language: eng }
      title: { text: Snow depth, translations: { text: Dyfnder eira, language: wel } }
      alternateTitles: Stakes
      edition: '1.10'
    holds:
      titles/title: [Snow depth, Dyfnder eira, Stakes]
      titles/title/@titleType: [TranslatedTitle, AlternativeTitle]
      titles/title/@lang: [en, cy, en]
      version: '1.10'

  - name: each kind of text is a description of its type
    record:
      abstract: Daily depths.
      lineage: { statements: Read by eye. }
      series: { name: Field notes, issue: '4' }
      collectiveTitle: Camp records
      purpose: To plan runways.
    holds:
      //description: [Daily depths., Read by eye., 'Field notes, 4', Camp records, To plan runways.]
      //@descriptionType: [Abstract, Methods, SeriesInformation, SeriesInformation, Other]

  - name: a subject keeps its link and its vocabulary
    record:
      keywords:
        terms: { text: Snow, link: 'https://example.org/terms/snow', translations: { text: Eira, language: wel } }
        vocabulary: { title: { text: Cold words, link: 'https://example.org/terms' } }
      contentTerms: { text: Stake, link: 'https://example.org/terms/stake' }
      topics: environment
    holds:
      //subject: [Snow, Eira, Stake, environment]
      //@subjectScheme: [Cold words, Cold words, ISO 19115 topic category]
      //@valueURI: ['https://example.org/terms/snow', 'https://example.org/terms/stake']

  - name: a format's name stays beside the media type that was looked up
    record: { formats: { name: CSV }, sizes: { amount: '2.5', unit: MB }, languages: [fre, eng] }
    holds: { //format: [text/csv, CSV], //size: 2.5 MB, language: fr }
