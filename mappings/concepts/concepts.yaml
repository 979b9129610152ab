# Which values of the model make up each concept. Fit is measured on these, whatever a mapping does with them.
# The names in the first three spirals are ESIP's. ESIP lists the two identifier concepts as both mandatory and optional.
# `elements` claims source values that never reach the model, by the outermost ISO element listed here; * takes the rest.
format: 1

conditions:
  isAuthor: { in: [{ var: role }, [author, coAuthor, originator, principalInvestigator]] }
  isPublisher: { '==': [{ var: role }, publisher] }
  isContributor:
    { '!': { in: [{ var: role }, [author, coAuthor, originator, principalInvestigator, publisher, funder]] } }
  isPublication: { '==': [{ var: type }, publication] }

concepts:
  - name: Resource Identifier
    spiral: mandatory
    values: [{ take: [identifiers.code, identifiers.uri, identifiers.doi, dois, proposedDoi, uri] }]
    elements: [identifier, dataSetURI, ISBN, ISSN]
  - name: Resource Identifier Type
    spiral: mandatory
    values: [{ each: identifiers, take: [codeSpace, version, description, authority] }]
  - name: Author / Originator
    spiral: mandatory
    values:
      - { each: parties, when: { is: isAuthor }, take: [person.name, role], part: text }
      - {
          each: parties,
          when: { and: [{ is: isAuthor }, { '!': { var: person } }] },
          take: organisation.name,
          part: text,
        }
  - name: Resource Title
    spiral: mandatory
    values: [{ take: [title, alternateTitles] }]
    elements: [title, alternateTitle]
  - name: Publisher
    spiral: mandatory
    values: [{ each: parties, when: { is: isPublisher }, take: [organisation.name, person.name, role], part: text }]
  - name: Publication Date
    spiral: mandatory
    values: [{ each: dates, when: { is: isPublication }, take: . }]
  - name: Resource Type
    spiral: mandatory
    values: [{ take: [types, kind] }]

  - name: Keyword
    spiral: recommended
    values: [{ take: [keywords.terms, impliedTerms] }]
  - name: Keyword Vocabulary
    spiral: recommended
    values: [{ take: [keywords.vocabulary, keywords.type] }]
    elements: [descriptiveKeywords]
  - name: Contributor Name
    spiral: recommended
    values: [{ each: parties, when: { is: isContributor }, take: [person.name, organisation.name], part: text }]
  - name: Contributor Role
    spiral: recommended
    values: [{ each: parties, when: { is: isContributor }, take: role }]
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
    values: [{ take: [parent.code, related.identifier.code, related.doi, related.uri, related.relation] }]
  - name: Originating Organization
    spiral: recommended
    values: [{ each: parties, when: { is: isAuthor }, take: organisation.name, part: text }]
  - name: Resource Creation/Revision Date
    spiral: recommended
    values: [{ each: dates, when: { '!': { is: isPublication } }, take: . }]
    elements: [date]
  - name: Abstract
    spiral: recommended
    values: [{ take: abstract }]
    elements: [abstract]
  - name: Spatial Extent
    spiral: recommended
    values: [{ take: [boxes, enclosingBox, polygons, points, lines, places, extentDescriptions] }]
    elements: [geographicElement]

  - name: Resource Language
    spiral: optional
    values: [{ take: languages }]
  - name: Transfer Size
    spiral: optional
    values: [{ take: sizes }]
  - name: Resource Format
    spiral: optional
    values: [{ take: [formats, distributions.format, distributions.extension, distributions.packaging] }]
    elements: [resourceFormat]
  - name: Resource Version
    spiral: optional
    values: [{ take: edition }]
  - name: Rights
    spiral: optional
    values: [{ take: [licences, use] }]
    elements: [resourceConstraints]

  - name: Access
    spiral: isowalk
    values: [{ take: access }]
  - name: Temporal Extent
    spiral: isowalk
    values: [{ take: periods }]
    elements: [temporalElement]
  - name: Vertical Extent
    spiral: isowalk
    values: [{ take: verticalExtents }]
    elements: [verticalElement]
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
    elements: [distributionInfo, graphicOverview]
  - name: Lineage
    spiral: isowalk
    values: [{ take: lineage }]
    elements: [lineage, resourceLineage]
  - name: Conformity and Quality
    spiral: isowalk
    values: [{ take: [conformity, measurements, qualityScopes] }]
    elements: [report, scope]
  - name: Funding
    spiral: isowalk
    values:
      - { take: funding.award }
      - {
          each: parties,
          when: { '==': [{ var: role }, funder] },
          take: [person.name, organisation.name, role],
          part: text,
        }
  - name: Contact Details
    spiral: isowalk
    values:
      - { each: parties, take: [listedAs, position, emails, phones, faxes, address, website, hours, instructions] }
      - { take: fallbackEmail }
    elements: [pointOfContact, citedResponsibleParty]
  - name: Status and Maintenance
    spiral: isowalk
    values: [{ take: [status, maintenance, editionDate] }]
    elements: [resourceMaintenance]
  - name: Additional Information
    spiral: isowalk
    values: [{ take: [purpose, credits, notes, citationDetails, typeNames] }]
    elements: [supplementalInformation]
  - name: Related Resource Details
    spiral: isowalk
    values: [{ take: [parent, related, series, collectiveTitle] }]
    elements: [aggregationInfo, associatedResource, additionalDocumentation, parentMetadata]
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
    values: []
    elements: ['*', metadataExtensionInfo, applicationSchemaInfo]
