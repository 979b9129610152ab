# `published`: the ESIP wiki's paths for DCITE, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: DCITE
title: DataCite
root: ^https?://datacite\.org/schema/kernel-\S* resource$
prefix: dcite

shorthands:
  parties: /dcite:resource/(dcite:creators | dcite:contributors)/*

concepts:
  Resource Identifier:
    published:
      - /dcite:resource/dcite:identifier | /dcite:resource/dcite:alternateIdentifiers/dcite:alternateIdentifier
  Resource Identifier Type:
    published:
      - /dcite:resource/dcite:identifier/@identifierType
  Author / Originator:
    published:
      - /dcite:resource/dcite:creators/dcite:creator/dcite:affiliation
    corrected:
      - /dcite:resource/dcite:creators/dcite:creator/dcite:creatorName
    reason: It selects the affiliation, not the creator's name.
  Resource Title:
    published:
      - /dcite:resource/dcite:titles/dcite:title
  Publisher:
    published:
      - /dcite:resource/dcite:publisher
  Publication Date:
    published:
      - /dcite:resource/dcite:publicationYear
  Resource Type:
    published:
      - /dcite:resource/dcite:resourceType/@resourceTypeGeneral
  Keyword:
    published:
      - /dcite:resource/dcite:subjects/dcite:subject
  Keyword Vocabulary:
    published:
      - /dcite:resource/dcite:subjects/dcite:subject/@subjectScheme
    corrected:
      - /dcite:resource/dcite:subjects/dcite:subject/(@subjectScheme, @schemeURI)[1]
    reason: A vocabulary can also be named by its address alone.
  Contributor Name:
    published:
      - /dcite:resource/dcite:contributors/dcite:contributor/dcite:contributorName
  Contributor Role:
    published:
      - /dcite:resource/dcite:contributors/dcite:contributor/@contributorType
  Responsible Party Identifier:
    published:
      - /dcite:resource/dcite:contributors/dcite:contributor/dcite:nameIdentifier
    corrected:
      - $parties/(dcite:nameIdentifier | dcite:affiliation/@affiliationIdentifier)
      - /dcite:resource/dcite:publisher/@publisherIdentifier
      - /dcite:resource/dcite:fundingReferences/*/dcite:funderIdentifier
    reason: It misses the identifiers of creators, affiliations, funders and the publisher.
  Responsible Party Identifier Type:
    published:
      - /dcite:resource/dcite:contributors/dcite:contributor/dcite:nameIdentifier/@nameIdentifierScheme
    corrected:
      - $parties/(dcite:nameIdentifier/@nameIdentifierScheme | dcite:affiliation/@affiliationIdentifierScheme)
      - /dcite:resource/dcite:publisher/@publisherIdentifierScheme
      - /dcite:resource/dcite:fundingReferences/*/dcite:funderIdentifier/@funderIdentifierType
    reason: It misses the identifiers of creators, affiliations, funders and the publisher.
  Related Resource Identifier:
    published:
      - /dcite:resource/dcite:relatedIdentifiers/dcite:relatedIdentifier
  Originating Organization:
    published: []
    corrected:
      - /dcite:resource/dcite:creators/dcite:creator/(dcite:affiliation, dcite:creatorName[not(@nameType = 'Personal' or ../dcite:givenName or ../dcite:familyName)])[1]
    reason: No path was published. It is a creator's affiliation, or a creator that is an organisation. Kernel 4.0 cannot mark one, so any creator without a given or family name counts.
  Resource Creation/Revision Date:
    published:
      - /dcite:resource/dcite:dates/dcite:date
    corrected:
      - /dcite:resource/dcite:dates/dcite:date[@dateType = ('Created', 'Updated')]
    reason: It takes dates of every type, among them the period that the data covers.
  Abstract:
    published:
      - /dcite:resource/dcite:descriptions/dcite:description[@descriptionType='Abstract']
  Spatial Extent:
    published:
      - /dcite:resource/dcite:geoLocations/dcite:geoLocation
  Resource Language:
    published:
      - /dcite:resource/dcite:language
  Transfer Size:
    published:
      - /dcite:resource/dcite:sizes/dcite:size
  Resource Format:
    published:
      - /dcite:resource/dcite:formats/dcite:format
  Resource Version:
    published:
      - /dcite:resource/dcite:version
  Rights:
    published:
      - /dcite:resource/dcite:rightsList/dcite:rights
