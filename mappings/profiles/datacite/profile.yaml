# What DataCite demands is in mappings/datacite/ alone. This adds DataCite's numbers to it, and what DataCite recommends.
format: 1
title: DataCite
description: >-
  Whether the record can get a DOI. It is converted to DataCite with your settings and worksheet, and passes if the
  output is ready, so every finding of that conversion is reported too. The rules here look at the output for the
  properties that DataCite recommends. Requirements are the numbers of DataCite's properties.
target: datacite

findings:
  missing-doi: { requirement: '1', at: $citation/identifier }
  several-dois: { requirement: '1', at: $citation/identifier }
  possible-doi: { requirement: '1', at: $citation/identifier }
  unstable-doi: { requirement: '1', at: fileIdentifier|metadataIdentifier }
  missing-author: { requirement: '2', at: $resource/pointOfContact }
  missing-title: { requirement: '3', at: $citation/title }
  missing-publisher: { requirement: '4', at: $resource/pointOfContact }
  missing-publicationDate: { requirement: '5', at: $citation/date }

rules:
  - rule: datacite-6
    requirement: '6'
    severity: warning
    at: $resource/descriptiveKeywords
    assert: { var: subjects/subject }
    message: DataCite recommends a Subject, and none would be sent. Add keywords or a topic category.
  - rule: datacite-7
    requirement: '7'
    severity: warning
    at: $resource/pointOfContact
    assert: { var: contributors/contributor }
    message: >-
      DataCite recommends a Contributor, and none would be sent. Add a party such as a point of contact or a custodian.
  - rule: datacite-8
    requirement: '8'
    severity: warning
    at: $citation/date
    assert: { some: [dates/date, { '!=': [{ var: '@dateType' }, Issued] }] }
    message: >-
      DataCite recommends a Date beyond that of publication, and none would be sent. Add a date of creation, or the
      period that the data covers.
  - rule: datacite-12
    requirement: '12'
    severity: warning
    at: $resource/aggregationInfo|associatedResource
    assert: { var: relatedIdentifiers/relatedIdentifier }
    message: >-
      DataCite recommends a RelatedIdentifier, and none would be sent. Link to any paper, collection or source that has
      a DOI or an address.
  - rule: datacite-17
    requirement: '17'
    severity: warning
    at: $resource/abstract
    assert: { in: [Abstract, { var: descriptions/description/@descriptionType }] }
    message: DataCite recommends a Description, and above all an abstract. Add one.
  - rule: datacite-18
    requirement: '18'
    severity: warning
    at: $resource/extent
    assert: { var: geoLocations/geoLocation }
    message: >-
      DataCite recommends a GeoLocation, and none would be sent. Add a bounding box or a place name, if the resource is
      about a place.
