# ISO 19139's building blocks.
elements:
  # ISO wraps each value in an element that names its type. In a `to`, $city is gmd:city/gco:CharacterString.
  fileIdentifier|hierarchyLevelName|metadataStandardVersion: gmd:*/gco:CharacterString
  title|abstract|name|description|code|codeSpace|version: gmd:*/gco:CharacterString
  otherCitationDetails|statement|explanation|other: gmd:*/gco:CharacterString
  positionName|hoursOfService|contactInstructions: gmd:*/gco:CharacterString
  city|administrativeArea|postalCode|country: gmd:*/gco:CharacterString
  voice|facsimile|deliveryPoint|electronicMailAddress: gmd:*[]/gco:CharacterString
  westBoundLongitude|eastBoundLongitude|southBoundLatitude|northBoundLatitude: gmd:*/gco:Decimal
  date|editionDate: gmd:*/gco:Date
  citation|authority|thesaurusName|specification|sourceCitation|aggregateDataSetName: gmd:*/gmd:CI_Citation
  contact|pointOfContact|citedResponsibleParty|processor: gmd:*[]/gmd:CI_ResponsibleParty
  onLine|onlineResource: gmd:*/gmd:CI_OnlineResource
  connectPoint: srv:*[]/gmd:CI_OnlineResource
  hierarchyLevel|level: gmd:*/gmd:MD_ScopeCode
  accessConstraints|useConstraints: gmd:*/gmd:MD_RestrictionCode
  address: gmd:*/gmd:CI_Address
  role: gmd:*/gmd:CI_RoleCode
  function: gmd:*/gmd:CI_OnLineFunctionCode
  dateType: gmd:*/gmd:CI_DateTypeCode
  descriptiveKeywords: gmd:*[]/gmd:MD_Keywords
  keyword: gmd:*[]/gmx:Anchor
  transferOptions: gmd:*[]/gmd:MD_DigitalTransferOptions
  report: gmd:*[]/gmd:DQ_DomainConsistency/gmd:result/gmd:DQ_ConformanceResult
  presentationForm: gmd:*[]/gmd:CI_PresentationFormCode
  characterSet: gmd:*[]/gmd:MD_CharacterSetCode
  couplingType: srv:*/srv:SV_CouplingType
  dates: gmd:date[]/gmd:CI_Date
  onlyDate: gmd:date/gmd:CI_Date
  href: '@xlink:href'

conditions:
  hasPlainDate: { some: [dates, { is: isPlainDate }] }
  isPlainDate: { where: { type: [creation, revision, publication] } }
  # For a citation. MEDIN's XSD refuses one whose date is nil.
  _canBeCited: { where: { has: title, any: [{ not: _isStrict }, hasPlainDate] } }
  _isLinked: { where: { link: { via: uri } } }

# Each fills the element of the row that uses it.
templates:
  # For a value.
  text:
    - choose:
        - { where: _isLinked, to: 'gmx:Anchor', from: ., rows: [{ to: $href, from: link, via: uri }] }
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
    - { to: '@codeList', join: ['http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#', { from: $element }] }
    # The XSD wants a URI here, which a code that is not ISO's may not be.
    - { to: '@codeListValue', from: $value, via: { replace: ['[%:#@\[\]]', '-'] } }
  unknown: [{ to: '@gco:nilReason', value: unknown }]

  # For a date with its type. MEDIN's XSD allows no time of day.
  date: [{ to: $date, from: date, via: day }, { to: $dateType, from: type, use: code }]
  _dateOf:
    [{ to: $date, from: date, via: day }, { to: $dateType, value: <type>, syntax: true, narrows: type, use: code }]

  link:
    - { to: 'gmd:linkage/gmd:URL', from: url, via: uri }
    - { first: protocol, to: 'gmd:protocol', use: text }
    - { first: profile, to: 'gmd:applicationProfile', use: text }
    - { first: name, to: 'gmd:name', use: text }
    - { first: description, to: 'gmd:description', use: text }
    - unless: { is: _isStrict, function: { not: [download, information, offlineAccess, order, search] } }
      to: $function
      from: function
      use: code

  # For an identifier. Only an RS_Identifier has a code space.
  codeAndSpace:
    - { first: code, to: 'gmd:code', use: text }
    - { first: codeSpace, to: 'gmd:codeSpace', use: text }
    - { first: version, where: { has: ../codeSpace }, to: 'gmd:version', use: text }
  authority: [{ first: authority, where: { has: title, is: hasPlainDate }, to: $authority, use: citation }]
  identifier:
    - choose:
        - { where: { has: codeSpace }, to: 'gmd:RS_Identifier', use: [authority, codeAndSpace] }
        - { to: 'gmd:MD_Identifier', use: [authority, codeAndSpace] }

  # For a citation that has a title.
  citation:
    - { first: title, to: 'gmd:title', use: text }
    - { each: alternateTitles, to: 'gmd:alternateTitle', use: text }
    - { each: dates, where: isPlainDate, to: $dates, use: date, otherwise: unknown }
    - { use: citationDetails }
  citationDetails:
    - { first: edition, to: 'gmd:edition', use: text }
    - each: identifiers
      to: gmd:identifier
      choose:
        - { where: { has: codeSpace }, to: 'gmd:RS_Identifier', use: codeAndSpace }
        - { to: 'gmd:MD_Identifier', use: codeAndSpace }
    - { each: parties, where: _isCitable, to: $citedResponsibleParty, use: citedParty }
    - { first: details, to: 'gmd:otherCitationDetails', use: text }
