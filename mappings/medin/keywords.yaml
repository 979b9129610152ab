# Element 11. Every group needs a thesaurus, whose date may be nil, and terms of MEDIN's own vocabularies must be http:// links.
conditions:
  isCited: { where: { has: vocabulary.title, vocabulary: { some: hasPlainDate } } }
  # MEDIN 2.3 and GEMINI 2.2 give these terms as plain text, under a thesaurus that says what they are.
  namesThemes: { matches: [{ var: vocabulary.title }, '(?i)INSPIRE.*theme|GEMET.*INSPIRE|\bP22\b'] }
  namesParameters: { matches: [{ var: vocabulary.title }, '(?i)parameter discovery|\bP021?\b'] }
  namesZones: { matches: [{ var: vocabulary.title }, '(?i)vertical co-?ordinate|\bL131?\b'] }
  # The Schematron takes any link that contains P02, N01 or L13 for one of NERC's.
  isMisleading: { where: { link: { matches: P02|N01|L13 }, not: _isNercs } }
  _isNercs: { matches: [{ var: link }, '^https?://vocab\.nerc\.ac\.uk/collection/(P02|N01|L13)/(?!.*(P02|N01|L13))'] }
  # For a term without a dated thesaurus: one of MEDIN's own, which is written under that vocabulary's citation.
  _isKnown:
    where:
      any:
        - { link: { via: { lookup: P22.uri } } }
        - { link: { via: { lookup: P02.uri } } }
        - { link: { via: { lookup: L13.uri } } }
        - { link: { via: { lookup: N01.uri } } }
        - { .: { via: { lookup: N01.uri } } }
        - { among: $uncitedThemeGroups.terms, .: { via: { lookup: P22.uri } } }
        - { among: $uncitedParameterGroups.terms, .: { via: { lookup: P02.uri } } }
        - { among: $uncitedZoneGroups.terms, .: { via: { lookup: L13.uri } } }
        - is: isService
          any:
            [{ link: { via: { lookup: service-categories.uri } } }, { .: { via: { lookup: service-categories.uri } } }]
  _hasUnknownCode: { matches: [{ var: link }, '/collection/(P02|P22|L13)/|inspire\.ec\.europa\.eu/theme/'] }
  lacksPortalKeyword: { where: { $harvesting: { not: NDGO0001 } } }
  lacksDataGovKeyword: { where: { $options.dataGovUk: 'true', $harvesting: { not: NDGO0005 } } }

lists:
  cited: { each: keywords, where: { has: terms, is: isCited } }
  uncited: { each: keywords, unless: isCited }
  _undated: { each: $uncited, where: { not: _isStrict, terms: { some: { not: _isKnown } } } }
  themeGroups: { each: keywords, where: namesThemes }
  parameterGroups: { each: keywords, where: namesParameters }
  zoneGroups: { each: keywords, where: namesZones }
  uncitedThemeGroups: { each: $uncited, where: namesThemes }
  uncitedParameterGroups: { each: $uncited, where: namesParameters }
  uncitedZoneGroups: { each: $uncited, where: namesZones }

  themes: { each: [keywords.terms.link, $themeGroups.terms, impliedTerms.link], via: { lookup: P22.uri } }
  parameters: { each: [keywords.terms.link, $parameterGroups.terms, impliedTerms.link], via: { lookup: P02.uri } }
  # Terms that are known, though the record cites no dated thesaurus for them.
  looseThemes:
    { each: [$uncited.terms.link, $uncitedThemeGroups.terms, impliedTerms.link], via: { lookup: P22.uri }, distinct: . }
  looseParameters:
    each: [$uncited.terms.link, $uncitedParameterGroups.terms, impliedTerms.link]
    via: { lookup: P02.uri }
    distinct: .
  looseZones: { each: [$uncited.terms.link, $uncitedZoneGroups.terms], via: { lookup: L13.uri }, distinct: . }
  looseCategories: { each: [$uncited.terms.link, $uncited.terms], via: { lookup: service-categories.uri }, distinct: . }
  looseHarvesting: { each: [$uncited.terms.link, $uncited.terms], via: { lookup: N01.uri }, distinct: . }
  unlinked: { each: keywords.terms, where: { any: [{ lacks: link }, isMisleading] } }
  harvesting: { each: [keywords.terms.link, $unlinked, $uncited.terms], via: { lookup: N01.code } }
  themesOfParameters:
    { each: $parameters, where: { lacks: $themes }, via: [{ lookup: P02.theme }, { lookup: P22.uri }], distinct: . }

templates:
  term:
    - choose:
        - where: { is: _isLinked, not: isMisleading }
          to: gmx:Anchor
          # MEDIN's XSD wants a theme's name exactly as INSPIRE spells it.
          choose:
            - { where: { link: { via: { lookup: P22.label } } }, from: ., via: { lookup: P22.label } }
            - { where: { is: _isStrict }, from: link, via: { lookup: P22.label }, narrows: . }
            - { where: { is: _isStrict, among: $themeGroups.terms }, from: ., via: { lookup: P22.label } }
            - { where: { is: _isStrict }, from: link, via: { lookup: L13.label }, narrows: . }
            - { where: { is: _isStrict, among: $zoneGroups.terms }, from: ., via: { lookup: L13.label } }
            - { where: { is: _isStrict }, from: link, via: { lookup: service-categories.label }, narrows: . }
            - { where: { is: [_isStrict, isService] }, from: ., via: { lookup: service-categories.label } }
            - { from: . }
          rows:
            - to: $href
              from: link
              via: [uri, { http: [vocab.nerc.ac.uk, www.eionet.europa.eu, inspire.ec.europa.eu] }]
        - { where: { among: $themeGroups.terms }, use: _termOf, with: { table: P22 } }
        - { where: { among: $parameterGroups.terms }, use: _termOf, with: { table: P02 } }
        - { where: { among: $zoneGroups.terms }, use: _termOf, with: { table: L13 } }
        - { use: _termOf, with: { table: N01 } }
        - { where: isService, use: _termOf, with: { table: service-categories } }
        - { to: 'gco:CharacterString', from: . }
  _termOf:
    - to: gmx:Anchor
      from: .
      via: { lookup: <table>.label }
      rows: [{ to: $href, from: ., via: { lookup: <table>.uri } }]
  # For a term's link, in a row that writes its label.
  href: [{ to: $href, from: . }]
  _terms: [{ each: <links>, to: $keyword, from: ., via: { lookup: <table>.label }, use: href }]
  _addedTerm:
    - to: $keyword
      value: <code>
      via: { lookup: N01.label }
      because: <because> the keyword <code>
      rows: [{ to: $href, from: $value, via: { lookup: N01.uri } }]

  revised: [{ to: $onlyDate/$dateType, value: revision, use: code }]
  _titleAndDate: [{ to: $title, value: <title> }, { to: $onlyDate/$date, value: <date> }]
  _noDate:
    - { to: $onlyDate/gmd:date, use: unknown }
    - { to: $onlyDate/$dateType, value: publication, syntax: true, use: code }
  _freeText:
    - { to: $title, value: Free text, because: keywords that name no thesaurus are free text }
    - { use: _noDate }
  _thesaurus: [{ to: $thesaurusName, use: [_titleAndDate, revised], with: { title: <title>, date: <date> } }]

  keywords:
    - id: 11-keywords
      each: $cited
      to: $descriptiveKeywords
      rows:
        - { each: terms, to: 'gmd:keyword', use: term }
        - { to: 'gmd:type/gmd:MD_KeywordTypeCode', from: type, use: code }
        - { first: vocabulary, to: $thesaurusName, use: citation }
    - id: 11-themes
      where: { hasAny: [$looseThemes, $themesOfParameters] }
      to: $descriptiveKeywords
      rows:
        - { use: _terms, with: { links: $looseThemes, table: P22 } }
        - each: $themesOfParameters
          to: $keyword
          from: .
          via: { lookup: P22.label }
          because: the INSPIRE theme follows from the P02 terms
          use: href
        - { use: _thesaurus, with: { title: 'GEMET - INSPIRE themes, version 1.0', date: 2009-07-31 } }
    - id: 11-parameters
      where: { has: $looseParameters }
      to: $descriptiveKeywords
      use: [_terms, _thesaurus]
      with: { links: $looseParameters, table: P02, title: SeaDataNet Parameter Discovery Vocabulary, date: 2023-12-12 }
    - id: 11-vertical-zones
      where: { has: $looseZones }
      to: $descriptiveKeywords
      use: [_terms, _thesaurus]
      with: { links: $looseZones, table: L13, title: SeaVoX Vertical Co-ordinate Coverages, date: 2020-05-21 }
    - id: 11-service-categories
      where: { is: isService, has: $looseCategories }
      to: $descriptiveKeywords
      rows:
        - { use: _terms, with: { links: $looseCategories, table: service-categories } }
        - to: $thesaurusName
          rows:
            - { to: $title, value: 'Commission Regulation (EC) No 1205/2008, classification of spatial data services' }
            - { to: $onlyDate/$date, value: '2008-12-04' }
            - { to: $onlyDate/$dateType, value: publication, use: code }
    - id: 11-harvesting
      where: { any: [{ has: $looseHarvesting }, lacksPortalKeyword, lacksDataGovKeyword] }
      to: $descriptiveKeywords
      rows:
        - { use: _terms, with: { links: $looseHarvesting, table: N01 } }
        - where: lacksPortalKeyword
          use: _addedTerm
          with: { code: NDGO0001, because: MEDIN harvests only records with }
        - where: lacksDataGovKeyword
          use: _addedTerm
          with: { code: NDGO0005, because: the setting dataGovUk asks for }
        - { use: _thesaurus, with: { title: MEDIN metadata record availability, date: 2024-04-05 } }
    # Groups without a date come last, so that converting an output again keeps its order.
    - id: 11-undated-keywords
      each: $_undated
      to: $descriptiveKeywords
      rows:
        - each: terms
          unless: _isKnown
          to: gmd:keyword
          choose: [{ unless: _hasUnknownCode, use: term }, { to: 'gco:CharacterString', from: . }]
        - { to: 'gmd:type/gmd:MD_KeywordTypeCode', from: type, use: code }
        - choose:
            - first: vocabulary
              where: { has: title }
              to: $thesaurusName
              rows:
                - { first: title, to: 'gmd:title', use: text }
                - { each: alternateTitles, to: 'gmd:alternateTitle', use: text }
                - { use: [_noDate, citationDetails] }
            - { to: $thesaurusName, use: _freeText }
    - id: 11-content-terms
      where: { has: contentTerms, not: _isStrict }
      to: $descriptiveKeywords
      rows:
        - each: contentTerms
          distinct: .
          roughly: A keyword does not say that it names a variable, an instrument or a platform.
          to: gmd:keyword
          # A link into one of MEDIN's own vocabularies is checked as that vocabulary's, which this group is not.
          choose:
            - { unless: { link: { matches: P02|P22|N01|L13|/theme/|gemet } }, use: text }
            - { to: 'gco:CharacterString', from: . }
        - { to: $thesaurusName, use: _freeText }

rows:
  - each: $uncited.terms
    where: { is: _hasUnknownCode, not: _isKnown }
    drop: link
    cause: malformed
    reason: The link is to no known term of its vocabulary.
  - where: _isStrict
    drop: contentTerms
    reason: Under the setting strict, MEDIN takes keywords only from a thesaurus with a title and a date.
    owner: setting
    remedy: Set targets.medin.strict to false, unless the records must pass MEDIN's own XSD.
  - drop: $uncited.terms.link
    reason: It is not the address that MEDIN's vocabulary now gives the term, so that one was written instead.
    owner: record
    remedy: Link the keyword to the term's current address.
  - { drop: [$uncited.terms, $uncited.type], reason: The term is written as its own vocabulary gives it. }
  - each: keywords.terms
    where: isMisleading
    drop: link
    reason: MEDIN would mistake this link for one to a NERC vocabulary.
