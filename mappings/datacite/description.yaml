# Titles, descriptions, subjects, language, version, sizes and formats.
lists:
  withoutMediaType: { each: formats, when: { '!': { var: mediaType } } }
  knownByName: { each: $withoutMediaType.name, via: { lookup: formats.mediaType } }
  # DataCite prefers a media type. A name is kept beside one that was only looked up, since it may say more.
  formatNames: { each: [formats.mediaType, $knownByName, $withoutMediaType.name], distinct: . }

rows:
  - to: titles/title[]
    from: title
    use: language
    required: DataCite needs a title. Add one to the citation.
    ask: title
  - each: title.translations
    to: titles/title
    from: .
    use: language
    rows: [{ to: '@titleType', value: TranslatedTitle }]
  - each: alternateTitles
    translated: true
    to: titles/title
    from: .
    use: language
    rows: [{ to: '@titleType', value: AlternativeTitle }]

  - each: abstract
    translated: true
    to: descriptions/description
    from: .
    breaks: br
    use: language
    rows: [{ to: '@descriptionType', value: Abstract }]
  - each: [lineage.statements, lineage.steps.description]
    translated: true
    distinct: .
    to: descriptions/description
    from: .
    breaks: br
    use: language
    rows: [{ to: '@descriptionType', value: Methods }]
  - each: series
    to: descriptions/description
    join:
      [
        { from: name },
        { from: issue, via: { prefix: ', ' }, optional: true },
        { from: page, via: { prefix: ', ' }, optional: true },
      ]
    rows: [{ to: '@descriptionType', value: SeriesInformation }]
  - each: collectiveTitle
    to: descriptions/description
    from: .
    rows: [{ to: '@descriptionType', value: SeriesInformation }]
  - each: [purpose, notes, credits]
    translated: true
    to: descriptions/description
    from: .
    breaks: br
    use: language
    rows: [{ to: '@descriptionType', value: Other }]

  - each: keywords
    rows:
      - each: terms
        translated: true
        distinct: [., link, language]
        to: subjects/subject
        from: .
        rows:
          - { to: '@subjectScheme', from: ../vocabulary.title }
          - {
              to: '@schemeURI',
              from: [../vocabulary.title.link, ../vocabulary.identifiers.uri, ../vocabulary.links.url],
              via: uri,
            }
          - { to: '@valueURI', from: link, via: uri }
          - { to: '@xml:lang', from: language, via: { language: tag } }
  - each: topics
    distinct: .
    to: subjects/subject
    from: .
    rows: [{ to: '@subjectScheme', value: ISO 19115 topic category }]

  - { to: language, from: languages, via: { language: tag } }
  - { to: version, from: edition }
  - { each: sizes, distinct: [amount, unit], to: sizes/size, join: [{ from: amount }, ' ', { from: unit }] }
  - { each: $formatNames, to: formats/format }
