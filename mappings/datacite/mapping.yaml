# DataCite kernels 4.0 to 4.7, and the attributes of its REST API. `since` names the first kernel that a row applies to.
format: 1
title: DataCite
version: '4.0'
root: resource
namespaces:
  '': http://datacite.org/schema/kernel-4
  xsi: http://www.w3.org/2001/XMLSchema-instance

include:
  - isowalk:common/facts.yaml
  - isowalk:common/access.yaml
  - isowalk:common/drops.yaml
  - allowed.yaml
  - identity.yaml
  - parties.yaml
  - description.yaml
  - dates.yaml
  - coverage.yaml
  - relations.yaml
  - links.yaml
  - rights.yaml
  - drops.yaml

templates:
  # The language of the text that the enclosing row wrote.
  language:
    - { to: '@xml:lang', from: [$value.language, /metadata.language], via: { language: tag } }

rows:
  - id: schema-location
    to: '@xsi:schemaLocation'
    join:
      - 'http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-'
      - { from: $version }
      - /metadata.xsd

variants:
  datacite-4.0: {}
  datacite-4.1: { version: '4.1' }
  datacite-4.2: { version: '4.2' }
  datacite-4.3: { version: '4.3' }
  datacite-4.4: { version: '4.4' }
  datacite-4.5: { version: '4.5' }
  datacite-4.6: { version: '4.6' }
  datacite-4.7: { version: '4.7' }
  datacite-json:
    version: '4.7'
    writer: json
    # The API's name for each `to`. In JSON, the attributes of a text stand beside it.
    rename:
      '@xsi:schemaLocation': null
      '@identifierType': null
      identifier: doi
      resourceType: types/resourceType
      publisher: publisher/name
      creators/creator: creators[]
      contributors/contributor: contributors[]
      creatorName: name
      contributorName: name
      nameIdentifier[]: nameIdentifiers[]/nameIdentifier
      affiliation: affiliation[]/name
      titles/title: titles[]/title
      titles/title[]: titles[]/title
      subjects/subject: subjects[]/subject
      descriptions/description: descriptions[]/description
      dates/date[]: dates[]/date
      sizes/size: sizes[]
      formats/format: formats[]
      rightsList/rights: rightsList[]/rights
      alternateIdentifiers/alternateIdentifier[]: alternateIdentifiers[]/alternateIdentifier
      relatedIdentifiers/relatedIdentifier[]: relatedIdentifiers[]/relatedIdentifier
      relatedItems/relatedItem[]: relatedItems[]
      fundingReferences/fundingReference: fundingReferences[]
      geoLocations/geoLocation[]/geoLocationPlace: geoLocations[]/geoLocationPlace
      geoLocations/geoLocation[]/geoLocationPoint: geoLocations[]/geoLocationPoint
      geoLocations/geoLocation[]/geoLocationBox: geoLocations[]/geoLocationBox
      geoLocations/geoLocation: geoLocations[]
      geoLocationPolygon/polygonPoint: geoLocationPolygon[]/polygonPoint
      '@xml:lang': lang
      '@schemeURI': schemeUri
      '@valueURI': valueUri
      '@rightsURI': rightsUri
      '@awardURI': awardUri
      '@affiliationIdentifier': affiliationIdentifier
      '@affiliationIdentifierScheme': affiliationIdentifierScheme
      '@alternateIdentifierType': alternateIdentifierType
      '@contributorType': contributorType
      '@dateInformation': dateInformation
      '@dateType': dateType
      '@descriptionType': descriptionType
      '@funderIdentifierType': funderIdentifierType
      '@nameIdentifierScheme': nameIdentifierScheme
      '@nameType': nameType
      '@publisherIdentifier': publisherIdentifier
      '@publisherIdentifierScheme': publisherIdentifierScheme
      '@relatedIdentifierType': relatedIdentifierType
      '@relatedItemType': relatedItemType
      '@relationType': relationType
      '@relationTypeInformation': relationTypeInformation
      '@resourceTypeGeneral': resourceTypeGeneral
      '@rightsIdentifier': rightsIdentifier
      '@rightsIdentifierScheme': rightsIdentifierScheme
      '@subjectScheme': subjectScheme
      '@titleType': titleType
