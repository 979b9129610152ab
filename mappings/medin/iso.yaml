# ISO 19139's building blocks. Each fills the element of the row that uses it.
conditions:
  hasPlainDate: { some: [dates, { is: isPlainDate }] }
  isPlainDate: { in: [{ var: type }, [creation, revision, publication]] }

templates:
  # For a value.
  text:
    - choose:
        - { to: 'gmx:Anchor', when: { via: [link, uri] }, from: ., rows: [{ to: '@xlink:href', from: link, via: uri }] }
        - { to: 'gco:CharacterString', from: . }
  language:
    - to: gmd:LanguageCode
      from: .
      via: { language: terminology }
      rows:
        - { to: '@codeList', value: 'http://www.loc.gov/standards/iso639-2/' }
        - { to: '@codeListValue', from: $value }

  # For a row that writes a code as its text.
  code:
    - to: '@codeList'
      join: ['http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#', { from: $element }]
    # The XSD wants a URI here, which a code that is not ISO's may not be.
    - { to: '@codeListValue', from: $value, via: { replace: ['[%:#@\[\]]', '-'] } }
  unknown:
    - { to: '@gco:nilReason', value: unknown }

  # For a date with its type. MEDIN's XSD allows no time of day.
  date:
    - { to: 'gmd:date/gco:Date', from: date, via: day }
    - { to: 'gmd:dateType/gmd:CI_DateTypeCode', from: type, use: code }

  link:
    - { to: 'gmd:linkage/gmd:URL', from: url, via: uri }
    - { first: protocol, to: 'gmd:protocol', use: text }
    - { first: profile, to: 'gmd:applicationProfile', use: text }
    - { first: name, to: 'gmd:name', use: text }
    - { first: description, to: 'gmd:description', use: text }
    - { to: 'gmd:function/gmd:CI_OnLineFunctionCode', from: function, use: code }

  # For an identifier. Only an RS_Identifier has a code space.
  codeAndSpace:
    - { first: code, to: 'gmd:code', use: text }
    - { first: codeSpace, to: 'gmd:codeSpace', use: text }
    - { first: version, when: { var: ../codeSpace }, to: 'gmd:version', use: text }
  authority:
    - {
        first: authority,
        when: { and: [{ var: title }, { is: hasPlainDate }] },
        to: 'gmd:authority/gmd:CI_Citation',
        use: citation,
      }
  identifier:
    - choose:
        - { to: 'gmd:RS_Identifier', when: { var: codeSpace }, use: authority, rows: [{ use: codeAndSpace }] }
        - { to: 'gmd:MD_Identifier', use: authority, rows: [{ use: codeAndSpace }] }

  # For a citation that has a title.
  citation:
    - { first: title, to: 'gmd:title', use: text }
    - { each: alternateTitles, to: 'gmd:alternateTitle', use: text }
    - choose:
        - { each: dates, when: { is: isPlainDate }, to: 'gmd:date[]/gmd:CI_Date', use: date }
        - { to: 'gmd:date', use: unknown }
    - { use: citationDetails }
  citationDetails:
    - { first: edition, to: 'gmd:edition', use: text }
    - each: identifiers
      to: gmd:identifier
      choose:
        - { to: 'gmd:RS_Identifier', when: { var: codeSpace }, use: codeAndSpace }
        - { to: 'gmd:MD_Identifier', use: codeAndSpace }
    - {
        each: parties,
        when: { is: isPublishable },
        to: 'gmd:citedResponsibleParty[]/gmd:CI_ResponsibleParty',
        use: citedParty,
      }
    - { first: details, to: 'gmd:otherCitationDetails', use: text }
