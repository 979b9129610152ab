# Which values of the model make up each concept. Fit is measured on these, whatever a mapping does with them.
# The names in the first three spirals are ESIP's. ESIP lists the two identifier concepts as both mandatory and optional.
# An ESIP concept holds only what it is defined to be. The details around it are in isowalk's own concepts.
#   rest      takes whatever at these paths no earlier concept has.
#   elements  claims source values that never reach the model. The longest path that leads to one wins.
#   standIns  names the concepts whose values an output may rightly put in this one's place.
format: 1

conditions:
  isNamed: { where: { hasAny: [person, organisation] } }
  isAuthor: { where: { role: [author, coAuthor, originator, principalInvestigator] } }
  isContributor: { where: { is: isNamed, not: [isAuthor, { role: [publisher, funder] }] } }

concepts:
  - name: Resource Identifier
    spiral: mandatory
    values: [{ take: [identifiers.code, identifiers.uri, identifiers.doi, dois, proposedDoi, uri] }]
    elements: [citation/identifier/code, citation/ISBN, citation/ISSN, dataSetURI]
    standIns: [Metadata Record, Distribution]
  - name: Resource Identifier Type
    spiral: mandatory
    values:
      - { take: identifiers.codeSpace }
      # A DOI shows its scheme by its form.
      - { each: identifiers, where: { lacks: codeSpace }, take: doi }
      # Some catalogues cite the resource itself as the authority, which names no scheme.
      - each: identifiers
        where: { lacks: codeSpace, not: { authority.title: { in: /title } } }
        take: authority.title
        part: text
    elements: [citation/identifier/codeSpace]
    standIns: [Resource Identifier, Identifier Details]
  - name: Author / Originator
    spiral: mandatory
    values:
      - {
          each: parties,
          where: isAuthor,
          take: [person.name, person.familyName, person.givenName, person.kind],
          part: text,
        }
      - { each: parties, where: { is: isAuthor, lacks: person }, take: organisation.name, part: text }
  - name: Resource Title
    spiral: mandatory
    values: [{ take: [title, alternateTitles], part: text }]
    elements: [citation/title, citation/alternateTitle]
  - name: Publisher
    spiral: mandatory
    values:
      - { each: parties, where: { role: publisher }, take: organisation.name, part: text }
      - { each: parties, where: { role: publisher, lacks: organisation }, take: person.name, part: text }
  - name: Publication Date
    spiral: mandatory
    values: [{ each: dates, where: { type: publication }, take: . }]
    elements: [{ at: citation/date, typed: publication }]
    standIns: [Other Dates]
  - name: Resource Type
    spiral: mandatory
    values: [{ take: [types, kind] }]
    elements: [hierarchyLevel, metadataScope/resourceScope]

  - name: Keyword
    spiral: recommended
    values: [{ take: [keywords.terms, impliedTerms] }]
    elements: [descriptiveKeywords/keyword]
    standIns: [Topic Category, Variables and Instruments, Spatial Extent, Service]
  - name: Keyword Vocabulary
    spiral: recommended
    values: [{ take: keywords.vocabulary.title }]
    elements: [descriptiveKeywords/thesaurusName/title]
    standIns: [Variables and Instruments, Vocabulary Details]
  - name: Contributor Name
    spiral: recommended
    values:
      [
        {
          each: parties,
          where: isContributor,
          take: [person.name, person.familyName, person.givenName, person.kind, organisation.name],
          part: text,
        },
      ]
    standIns: [Author / Originator, Originating Organization]
  - name: Contributor Role
    spiral: recommended
    values: [{ each: parties, where: isContributor, take: role }]
    standIns: [Other Roles]
  - name: Responsible Party Identifier
    spiral: recommended
    values:
      - { each: parties, take: [person.orcid, person.isni, person.name.link] }
      - { each: parties, take: [organisation.ror, organisation.isni, organisation.name.link] }
  # The model keeps a party's identifier as a URL, which names its own scheme.
  - name: Responsible Party Identifier Type
    spiral: recommended
    values: [{ each: parties, take: [person.orcid, person.isni, organisation.ror, organisation.isni] }]
  - name: Related Resource Identifier
    spiral: recommended
    values:
      - { take: [parent.code, related.identifier.code, related.doi, related.uri] }
      - { each: related, where: { hasAny: [identifier.code, doi, uri] }, take: relation }
    elements: [parentIdentifier]
    standIns: [Lineage, Distribution, Related Resource Details, Metadata Record]
  - name: Originating Organization
    spiral: recommended
    values: [{ each: parties, where: isAuthor, take: organisation.name, part: text }]
    standIns: [Author / Originator]
  - name: Resource Creation/Revision Date
    spiral: recommended
    values: [{ each: dates, where: { type: [creation, revision, lastUpdate, lastRevision] }, take: . }]
    elements: [{ at: citation/date, typed: creation }, { at: citation/date, typed: revision }]
  - name: Abstract
    spiral: recommended
    values: [{ take: abstract, part: text }]
    elements: [abstract]
  - name: Spatial Extent
    spiral: recommended
    values: [{ take: [boxes, enclosingBox, polygons, points, lines, places.code] }]
    elements: [extent/geographicElement]
    standIns: [Keyword, Additional Information]

  - name: Resource Language
    spiral: optional
    values: [{ take: languages }]
  - name: Transfer Size
    spiral: optional
    values: [{ take: sizes }]
    elements:
      [
        distributionInfo/transferOptions/transferSize,
        distributionInfo/distributor/distributorTransferOptions/transferSize,
      ]
  - name: Resource Format
    spiral: optional
    values:
      [
        {
          take:
            [
              formats.name,
              formats.mediaType,
              distributions.format.name,
              distributions.format.mediaType,
              distributions.extension,
              distributions.packaging,
            ],
        },
      ]
    elements: [resourceFormat/name, distributionInfo/distributionFormat/name]
  - name: Resource Version
    spiral: optional
    values: [{ take: edition }]
  - name: Rights
    spiral: optional
    values: [{ take: [licences, use] }]
    elements: [resourceConstraints]
    standIns: [Access]

  - name: Access
    spiral: isowalk
    values: [{ take: access }]
  - name: Other Dates
    spiral: isowalk
    rest: [dates]
    elements: [citation/date]
  - name: Temporal Extent
    spiral: isowalk
    values: [{ take: periods }]
    elements: [extent/temporalElement]
  - name: Vertical Extent
    spiral: isowalk
    values: [{ take: verticalExtents }]
    elements: [extent/verticalElement]
  - name: Reference System
    spiral: isowalk
    values: [{ take: referenceSystems }]
    elements: [referenceSystemInfo]
  - name: Resolution and Representation
    spiral: isowalk
    values: [{ take: [resolutions, representations, characterSets, presentationForms] }]
    elements: [spatialResolution, spatialRepresentationInfo, temporalResolution]
  - name: Topic Category
    spiral: isowalk
    values: [{ take: topics }]
  - name: Distribution
    spiral: isowalk
    values:
      - { each: distributions, take: [url, name, description, protocol, profile, function, kind, service] }
      - { take: [links, landingPage, iri, catalogue, graphics, mentionedDois] }
    rest: [formats, distributions.format]
    elements: [resourceFormat, citation/onlineResource, distributionInfo, graphicOverview]
  - name: Lineage
    spiral: isowalk
    values: [{ take: lineage }]
    elements: [dataQualityInfo/lineage, resourceLineage]
  - name: Conformity and Quality
    spiral: isowalk
    values: [{ take: [conformity, measurements, qualityScopes] }]
    elements: [dataQualityInfo]
  - name: Funding
    spiral: isowalk
    values:
      - { take: funding.award }
      - {
          each: parties,
          where: { role: funder },
          take: [person.name, person.familyName, person.givenName, person.kind, organisation.name, role],
          part: text,
        }
  - name: Other Roles
    spiral: isowalk
    rest: [parties.role]
  - name: Contact Details
    spiral: isowalk
    values:
      - { each: parties, take: [listedAs, position, emails, phones, faxes, address, website, hours, instructions] }
      - { take: fallbackEmail }
    elements: [pointOfContact, citation/citedResponsibleParty]
  - name: Status and Maintenance
    spiral: isowalk
    values: [{ take: [status, maintenance, editionDate] }]
    elements: [resourceMaintenance]
  - name: Additional Information
    spiral: isowalk
    values: [{ take: [purpose, credits, notes, citationDetails, typeNames, extentDescriptions] }]
    rest: [title, alternateTitles, abstract]
    elements: [supplementalInformation, citation]
  - name: Related Resource Details
    spiral: isowalk
    rest: [parent, related, series, collectiveTitle]
    elements: [aggregationInfo, associatedResource, additionalDocumentation, parentMetadata]
  - name: Identifier Details
    spiral: isowalk
    rest: [identifiers]
    elements: [citation/identifier]
  - name: Vocabulary Details
    spiral: isowalk
    rest: [keywords, places]
    elements: [descriptiveKeywords, extent/geographicElement/geographicIdentifier/authority]
  - name: Service
    spiral: isowalk
    values: [{ take: service }]
    elements: [containsOperations, coupledResource, operatesOn]
  - name: Metadata Record
    spiral: isowalk
    values: [{ take: metadata }]
    elements:
      [
        contact,
        dateInfo,
        dateStamp,
        locale,
        otherLocale,
        metadataIdentifier,
        metadataLinkage,
        metadataStandard,
        metadataProfile,
        metadataConstraints,
        metadataMaintenance,
        alternativeMetadataReference,
      ]
  - name: Variables and Instruments
    spiral: isowalk
    values: [{ take: [variables, instruments, platforms, contentTerms] }]
    elements: [contentInfo, acquisitionInformation]
  - name: Other Content
    spiral: isowalk
    elements: ['*', metadataExtensionInfo, applicationSchemaInfo]
