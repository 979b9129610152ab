# Element 11. Every group needs a dated thesaurus, and terms of MEDIN's own vocabularies must be http:// links.
conditions:
  isCited: { and: [{ var: vocabulary.title }, { some: [vocabulary, { is: hasPlainDate }] }] }
  # MEDIN 2.3 and GEMINI 2.2 give these terms as plain text, under a thesaurus that says what they are.
  namesThemes: { matches: [{ var: vocabulary.title }, '(?i)INSPIRE.*theme|GEMET.*INSPIRE|\bP22\b'] }
  namesParameters: { matches: [{ var: vocabulary.title }, '(?i)parameter discovery|\bP021?\b'] }
  namesZones: { matches: [{ var: vocabulary.title }, '(?i)vertical co-?ordinate|\bL131?\b'] }
  # The Schematron takes any link that contains P02, N01 or L13 for one of NERC's.
  isMisleading:
    and:
      - matches: [{ var: link }, P02|N01|L13]
      - '!': { matches: [{ var: link }, '^https?://vocab\.nerc\.ac\.uk/collection/(P02|N01|L13)/(?!.*(P02|N01|L13))'] }
  lacksPortalKeyword: { '!': { in: [NDGO0001, { var: $harvesting }] } }
  lacksDataGovKeyword:
    { and: [{ '==': [{ var: $options.dataGovUk }, 'true'] }, { '!': { in: [NDGO0005, { var: $harvesting }] } }] }

lists:
  cited: { each: keywords, when: { and: [{ var: terms }, { is: isCited }] } }
  uncited: { each: keywords, when: { '!': { is: isCited } } }
  themeGroups: { each: keywords, when: { is: namesThemes } }
  parameterGroups: { each: keywords, when: { is: namesParameters } }
  zoneGroups: { each: keywords, when: { is: namesZones } }
  uncitedThemeGroups: { each: $uncited, when: { is: namesThemes } }
  uncitedParameterGroups: { each: $uncited, when: { is: namesParameters } }
  uncitedZoneGroups: { each: $uncited, when: { is: namesZones } }

  themes: { each: [keywords.terms.link, $themeGroups.terms], via: { lookup: P22.uri } }
  parameters: { each: [keywords.terms.link, $parameterGroups.terms], via: { lookup: P02.uri } }
  # Terms that are known, though the record cites no dated thesaurus for them.
  looseThemes: { each: [$uncited.terms.link, $uncitedThemeGroups.terms], via: { lookup: P22.uri }, distinct: . }
  looseParameters: { each: [$uncited.terms.link, $uncitedParameterGroups.terms], via: { lookup: P02.uri }, distinct: . }
  looseZones: { each: [$uncited.terms.link, $uncitedZoneGroups.terms], via: { lookup: L13.uri }, distinct: . }
  looseCategories: { each: [$uncited.terms.link, $uncited.terms], via: { lookup: service-categories.uri }, distinct: . }
  looseHarvesting: { each: [$uncited.terms.link, $uncited.terms], via: { lookup: N01.uri }, distinct: . }
  unlinked: { each: keywords.terms, when: { or: [{ '!': { var: link } }, { is: isMisleading }] } }
  harvesting: { each: [keywords.terms.link, $unlinked, $uncited.terms], via: { lookup: N01.code } }
  themesOfParameters:
    each: $parameters
    when: { '!': { var: $themes } }
    via: [{ lookup: P02.theme }, { lookup: P22.uri }]
    distinct: .

templates:
  term:
    - choose:
        - to: gmx:Anchor
          when: { and: [{ via: [link, uri] }, { '!': { is: isMisleading } }] }
          rows:
            # MEDIN's XSD wants a theme's name exactly as INSPIRE spells it.
            - choose:
                - { when: { via: [link, { lookup: P22.label }] }, from: ., via: { lookup: P22.label } }
                - { from: . }
            - to: '@xlink:href'
              from: link
              via: [uri, { http: [vocab.nerc.ac.uk, www.eionet.europa.eu, inspire.ec.europa.eu] }]
        - when: { among: $themeGroups.terms }
          to: gmx:Anchor
          from: .
          via: { lookup: P22.label }
          rows: [{ to: '@xlink:href', from: ., via: { lookup: P22.uri } }]
        - when: { among: $parameterGroups.terms }
          to: gmx:Anchor
          from: .
          via: { lookup: P02.label }
          rows: [{ to: '@xlink:href', from: ., via: { lookup: P02.uri } }]
        - when: { among: $zoneGroups.terms }
          to: gmx:Anchor
          from: .
          via: { lookup: L13.label }
          rows: [{ to: '@xlink:href', from: ., via: { lookup: L13.uri } }]
        - {
            to: 'gmx:Anchor',
            from: .,
            via: { lookup: N01.label },
            rows: [{ to: '@xlink:href', from: ., via: { lookup: N01.uri } }],
          }
        - when: { is: isService }
          to: gmx:Anchor
          from: .
          via: { lookup: service-categories.label }
          rows: [{ to: '@xlink:href', from: ., via: { lookup: service-categories.uri } }]
        - { to: 'gco:CharacterString', from: . }

  # For a term's link, in a row that writes its label.
  href:
    - { to: '@xlink:href', from: . }
  revised:
    - { to: 'gmd:date/gmd:CI_Date/gmd:dateType/gmd:CI_DateTypeCode', value: revision, use: code }

  keywords:
    - each: $cited
      to: gmd:descriptiveKeywords[]/gmd:MD_Keywords
      rows:
        - { each: terms, to: 'gmd:keyword', use: term }
        - { to: 'gmd:type/gmd:MD_KeywordTypeCode', from: type, use: code }
        - { first: vocabulary, to: 'gmd:thesaurusName/gmd:CI_Citation', use: citation }

    - when: { or: [{ var: $looseThemes }, { var: $themesOfParameters }] }
      to: gmd:descriptiveKeywords[]/gmd:MD_Keywords
      rows:
        - { each: $looseThemes, to: 'gmd:keyword[]/gmx:Anchor', from: ., via: { lookup: P22.label }, use: href }
        - each: $themesOfParameters
          to: gmd:keyword[]/gmx:Anchor
          from: .
          via: { lookup: P22.label }
          because: the INSPIRE theme follows from the P02 terms
          use: href
        - to: gmd:thesaurusName/gmd:CI_Citation
          rows:
            - { to: 'gmd:title/gco:CharacterString', value: 'GEMET - INSPIRE themes, version 1.0' }
            - { to: 'gmd:date/gmd:CI_Date/gmd:date/gco:Date', value: '2009-07-31' }
            - { use: revised }

    - when: { var: $looseParameters }
      to: gmd:descriptiveKeywords[]/gmd:MD_Keywords
      rows:
        - { each: $looseParameters, to: 'gmd:keyword[]/gmx:Anchor', from: ., via: { lookup: P02.label }, use: href }
        - to: gmd:thesaurusName/gmd:CI_Citation
          rows:
            - { to: 'gmd:title/gco:CharacterString', value: SeaDataNet Parameter Discovery Vocabulary }
            - { to: 'gmd:date/gmd:CI_Date/gmd:date/gco:Date', value: '2023-12-12' }
            - { use: revised }

    - when: { var: $looseZones }
      to: gmd:descriptiveKeywords[]/gmd:MD_Keywords
      rows:
        - { each: $looseZones, to: 'gmd:keyword[]/gmx:Anchor', from: ., via: { lookup: L13.label }, use: href }
        - to: gmd:thesaurusName/gmd:CI_Citation
          rows:
            - { to: 'gmd:title/gco:CharacterString', value: SeaVoX Vertical Co-ordinate Coverages }
            - { to: 'gmd:date/gmd:CI_Date/gmd:date/gco:Date', value: '2020-05-21' }
            - { use: revised }

    - when: { and: [{ is: isService }, { var: $looseCategories }] }
      to: gmd:descriptiveKeywords[]/gmd:MD_Keywords
      rows:
        - {
            each: $looseCategories,
            to: 'gmd:keyword[]/gmx:Anchor',
            from: .,
            via: { lookup: service-categories.label },
            use: href,
          }
        - to: gmd:thesaurusName/gmd:CI_Citation
          rows:
            - {
                to: 'gmd:title/gco:CharacterString',
                value: 'Commission Regulation (EC) No 1205/2008, classification of spatial data services',
              }
            - { to: 'gmd:date/gmd:CI_Date/gmd:date/gco:Date', value: '2008-12-04' }
            - { to: 'gmd:date/gmd:CI_Date/gmd:dateType/gmd:CI_DateTypeCode', value: publication, use: code }

    - when: { or: [{ var: $looseHarvesting }, { is: lacksPortalKeyword }, { is: lacksDataGovKeyword }] }
      to: gmd:descriptiveKeywords[]/gmd:MD_Keywords
      rows:
        - { each: $looseHarvesting, to: 'gmd:keyword[]/gmx:Anchor', from: ., via: { lookup: N01.label }, use: href }
        - when: { is: lacksPortalKeyword }
          to: gmd:keyword[]/gmx:Anchor
          value: NDGO0001
          via: { lookup: N01.label }
          because: MEDIN harvests only records with the keyword NDGO0001
          rows: [{ to: '@xlink:href', from: $value, via: { lookup: N01.uri } }]
        - when: { is: lacksDataGovKeyword }
          to: gmd:keyword[]/gmx:Anchor
          value: NDGO0005
          via: { lookup: N01.label }
          because: the setting dataGovUk asks for the keyword NDGO0005
          rows: [{ to: '@xlink:href', from: $value, via: { lookup: N01.uri } }]
        - to: gmd:thesaurusName/gmd:CI_Citation
          rows:
            - { to: 'gmd:title/gco:CharacterString', value: MEDIN metadata record availability }
            - { to: 'gmd:date/gmd:CI_Date/gmd:date/gco:Date', value: '2024-04-05' }
            - { use: revised }

rows:
  - { drop: $uncited, reason: MEDIN takes keywords only from a thesaurus with a title and a date. }
  - {
      each: keywords.terms,
      when: { is: isMisleading },
      drop: link,
      reason: MEDIN would mistake this link for one to a NERC vocabulary.,
    }
  - { each: keywords, when: { '!': { var: terms } }, drop: ., reason: The group has no keywords. }
