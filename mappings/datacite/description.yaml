# Titles, descriptions, subjects, language, version, sizes and formats.
lists:
  withoutMediaType: { each: formats, where: { lacks: mediaType } }
  knownByName: { each: $withoutMediaType.name, via: { lookup: formats.mediaType } }
  # DataCite prefers a media type. A name is kept beside one that was only looked up, since it may say more.
  formatNames: { each: [formats.mediaType, $knownByName, $withoutMediaType.name], distinct: . }

rows:
  - id: title
    to: titles/title[]
    from: title
    use: language
    required: DataCite needs a title. Add one to the citation.
    ask: title
  - id: translated-titles
    each: title.translations
    to: titles/title
    from: .
    use: language
    rows: [{ to: '@titleType', value: TranslatedTitle }]
  - id: alternate-titles
    each: alternateTitles
    translated: true
    to: titles/title
    from: .
    use: language
    rows: [{ to: '@titleType', value: AlternativeTitle }]

  - id: abstract
    each: abstract
    translated: true
    to: descriptions/description
    from: .
    breaks: br
    use: language
    rows: [{ to: '@descriptionType', value: Abstract }]
  - id: methods
    each: [lineage.statements, lineage.steps.description]
    translated: true
    distinct: .
    to: descriptions/description
    from: .
    breaks: br
    use: language
    rows: [{ to: '@descriptionType', value: Methods }]
  - id: series
    each: series
    to: descriptions/description
    join:
      - { from: name }
      - { from: issue, via: { prefix: ', ' }, optional: true }
      - { from: page, via: { prefix: ', ' }, optional: true }
    rows: [{ to: '@descriptionType', value: SeriesInformation }]
  - id: collective-title
    each: collectiveTitle
    to: descriptions/description
    from: .
    rows: [{ to: '@descriptionType', value: SeriesInformation }]
  - id: other-descriptions
    each: [purpose, notes, credits]
    translated: true
    to: descriptions/description
    from: .
    breaks: br
    use: language
    rows:
      - { to: '@descriptionType', value: Other }
      - unless: { .: { in: [/notes, /notes.translations] } }
        roughly: DataCite has no type of description for a purpose or a credit, so it is one of the type Other.

  - id: keywords
    each: keywords
    rows:
      - each: terms
        translated: true
        distinct: [., link, language]
        to: subjects/subject
        from: .
        rows:
          - { to: '@subjectScheme', from: ../vocabulary.title }
          - to: '@schemeURI'
            from: [../vocabulary.title.link, ../vocabulary.identifiers.uri, ../vocabulary.links.url]
            via: uri
          - { to: '@valueURI', from: link, via: uri }
          - { to: '@xml:lang', from: language, via: { language: tag } }
  - id: content-terms
    each: contentTerms
    distinct: [., link]
    to: subjects/subject
    from: .
    roughly: A subject does not say that it names a variable, an instrument or a platform.
    rows: [{ to: '@valueURI', from: link, via: uri }]
  - id: topics
    each: topics
    distinct: .
    to: subjects/subject
    from: .
    rows: [{ to: '@subjectScheme', value: ISO 19115 topic category }]

  - { id: language, to: language, from: languages, via: { language: tag } }
  - { id: version, to: version, from: edition }
  - { id: sizes, each: sizes, distinct: [amount, unit], to: sizes/size, join: [{ from: amount }, ' ', { from: unit }] }
  - { id: formats, each: $formatNames, to: formats/format }
