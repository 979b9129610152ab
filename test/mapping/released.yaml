# What release 0.1.0 let a user's mapping refer to. Nothing is ever taken out of this file.
names:
  datacite:
    lists: >-
      otherIdentifiers addresses named authors originators investigators creators publishers contributors
      withoutMediaType knownByName formatNames publications laterReleases validFrom validUntil terms useMarkers
      accessMarkers
    tables: >-
      resourceTypes contributorTypes dateTypes relationTypes crossReferenceTypes
    conditions: >-
      isReachable isItself isAnother
    templates: >-
      nameType isni identifiers coverage latitudes identifierType relationType language
  dcat:
    lists: >-
      doiIris webIdentifiers madeIris iris created issued modified released agents publishers authors contacts
      inspireGroups inspireThemes dataThemes periods conditionLinks licenceIris limitationIris useMarkers
      accessMarkers usable accessLinks operationLinks endpoints anyAddress described
    tables: >-
      resourceTypes frequencies inspireRoles dataThemes accessRights protocols serviceTypes representations encodings
      degrees dateTypes
    conditions: >-
      givesAccess isDirectFile isInSeries isService isSeries
    templates: >-
      typedDate organisation agent card attribution scheme wkt licence accessLevel statement distributionRights labels
      page protocol format standard address other text date languageIri
  medin:
    lists: >-
      everyone organisations employers parties allParties mailboxes authors investigators metadataContacts
      metadataPointsOfContact published released revised created languages topics topicsOfParameters doisElsewhere
      metres cited uncited themeGroups parameterGroups zoneGroups uncitedThemeGroups uncitedParameterGroups
      uncitedZoneGroups themes parameters looseThemes looseParameters looseZones looseCategories looseHarvesting
      unlinked harvesting themesOfParameters accessMarkers accessTerms openWords useMarkers useTerms periods systems
      formats locators citationLinks ownPage onlyPage doiPage interoperability networkServices otherResults type
      productType sameTypeNames sameStandard
    tables: >-
      languages representations serviceTypes qualifiers types productTypes
    conditions: >-
      hasPlainDate isPlainDate omitsPeople isWithheld isPublishable isCited namesThemes namesParameters namesZones
      isMisleading lacksPortalKeyword lacksDataGovKeyword needsOpenLink isWebLink isNamedAsCategory hasCategory
      citesInteroperability citesNetworkServices isService isSeries isNonGeographic
    templates: >-
      text language code unknown date link codeAndSpace authority identifier citation citationDetails names details
      standInEmail website position role contact citedParty metadataContacts pointsOfContact doi resourceCitation
      identification dataIdentification serviceIdentification term href revised keywords constraints bound place
      extent referenceSystems formatDetails formatName unknownFormat distribution categoryLink verdict
      interoperabilityTitle networkServicesTitle regulationDate regulationDetails quality parent
  oai_dc:
    lists: >-
      doiLinks otherIdentifiers published created revised otherTypes links termLinks restricted useCodes named
      creators originators investigators publishers contributors
    tables: >-
      dcmiTypes
    templates: >-
      reference text
  schema-org:
    lists: >-
      doiLinks webUris pages otherPages created published modified expires released parameters agents creators
      originators investigators licenceLinks linkedLicences useMarkers accessMarkers useCodes accessCodes accessLinks
      restricted usable downloads downloadFormats downloadSizes otherFormats
    tables: >-
      otherClasses
    conditions: >-
      isDataset isNamed
    templates: >-
      isLink comment organisation contactPoint agent statement labels link format download work addressOrWork text
      address

# The fields of each group that hold text are under `texts`.
model:
  texts: types typeNames kind title alternateTitles abstract purpose credits notes status edition editionDate presentationForms collectiveTitle citationDetails dois mentionedDois proposedDoi uri landingPage iri fallbackEmail topics languages characterSets extentDescriptions representations qualityScopes
  metadata:
    texts: id language characterSet updated
    standard:
      texts: name version
    contacts: &contacts
      texts: role listedAs position emails phones faxes hours instructions
      person: &person
        texts: name orcid isni
      organisation: &organisation
        texts: name ror isni
      address: &address
        texts: lines city region postcode country
      website: &website
        texts: url name description protocol profile function
  series:
    texts: name issue page
  dates: &dates
    texts: date type
  identifiers: &identifiers
    texts: code codeSpace version description uri doi
    authority: &authority
      texts: title alternateTitles edition details
      dates: *dates
      identifiers: &identifiers8
        texts: code codeSpace version description uri doi
      parties: *contacts
      links: *website
  links: *website
  parties: *contacts
  funding:
    funder: *contacts
    award: *identifiers
  keywords:
    texts: terms type
    vocabulary: *authority
  access:
    texts: codes statements classifications level
  use:
    texts: codes statements
  licences:
    texts: url statement
  boxes:
    texts: west east south north wkt
  polygons:
    texts: wkt
    points: &points
      texts: longitude latitude
    holes:
      points: *points
  places: *identifiers
  periods:
    start: &start
      texts: date qualifier
    end: *start
  verticalExtents:
    texts: minimum maximum
    system:
      texts: code name epsg
  referenceSystems:
    texts: code codeSpace version description uri doi epsg
    authority: *authority
  resolutions:
    texts: scale distance unit metres
  distributions:
    texts: url name description protocol profile function kind
    service:
      texts: type endpoint
    format: &format
      texts: name version amendment specification compression mediaType
    size: &size
      texts: amount unit bytes megabytes
  formats: *format
  sizes: *size
  graphics:
    texts: url description type
  lineage:
    texts: statements
    steps:
      texts: description rationale date
      processors: *contacts
    sources:
      texts: description doi uri
      citation: *authority
  conformity:
    texts: explanation pass
    specification: *authority
  maintenance:
    texts: frequencies notes
  parent: *identifiers
  related:
    texts: relation initiative doi uri
    citation: *authority
    identifier: *identifiers
  service:
    texts: type versions coupling
    operations:
      texts: name description platforms
      links: *website
    operatesOn:
      texts: url id
