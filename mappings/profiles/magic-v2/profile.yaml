format: 1
title: MAGIC Discovery, edition 2
description: >-
  The 16 requirements and two appendices of the discovery profile of BAS's Mapping and Geographic Information Centre,
  edition 2 (2025), as revised in April 2026.
include: [../iso-19139.yaml, ../iso-core.yaml, ../magic/record.yaml, ../magic/appendices.yaml]

declared: { some: [$conformity, { is: citesEdition }] }

conditions:
  isContainer: { in: [{ first: $level }, [collection, fieldSession, initiative]] }
  # For a conformance result. The link tells the editions apart; failing that, the number does.
  citesEdition:
    if:
      - matches: [{ var: specification/*/title/*/@href }, 'magic-discovery[/-]v\d']
      - matches: [{ var: specification/*/title/*/@href }, 'magic-discovery[/-]v2\b']
      - and: [{ is: hasProfileTitle }, { in: ['2', { var: specification/*/edition }] }]
  # For an identifier.
  isInCatalogue:
    and:
      - in: [lantern.data.bas.ac.uk, { var: codeSpace }]
      - matches: [{ var: code/Anchor/@href }, '^https://lantern\.data\.bas\.ac\.uk/items/']
      - is: isFileIdentifier

rules:
  - rule: magic-02-edition
    requirement: '02'
    each: $conformity/specification/*
    when: { some: [../.., { is: citesEdition }] }
    assert:
      and:
        - in: ['https://metadata-standards.data.bas.ac.uk/profiles/magic-discovery/v2/', { var: title/Anchor/@href }]
        - in: ['2', { var: edition }]
        - some: [date/*, { and: [{ is: isPublication }, { in: ['2025-11-24', { var: date }] }] }]
    message: >-
      The declaration cites the profile wrongly. Give the link
      https://metadata-standards.data.bas.ac.uk/profiles/magic-discovery/v2/, the edition 2 and the publication date
      2025-11-24.
  - rule: magic-02-explanation
    requirement: '02'
    each: $conformity
    when: { is: citesEdition }
    at: explanation
    assert:
      in:
        - Resource within scope of the British Antarctic Survey (BAS) Mapping and Geographic Information Centre (MAGIC) Discovery Metadata Profile.
        - { var: explanation }
    message: >-
      The declaration has the wrong explanation. Write "Resource within scope of the", then the profile's title and a
      full stop.
  - rule: magic-03
    requirement: '03'
    assert:
      and:
        - '==': [{ count: hierarchyLevel }, 1]
        - or:
            - is: isContainer
            - in: [{ first: $level }, [dataset, series, feature, product, mapProduct, paperMapProduct, webMapProduct]]
    message: >-
      The hierarchy level is missing or not allowed. Give one of collection, fieldSession, initiative, dataset, series,
      feature, product, mapProduct, paperMapProduct and webMapProduct.
  - rule: magic-04
    requirement: '04'
    when: { some: [fileIdentifier, { is: hasText }] }
    assert: { some: [$citation/identifier/*, { or: [{ is: isInCatalogue }, { is: isInOldCatalogue }] }] }
    message: >-
      No identifier places the resource in the BAS Data Catalogue. Add one with the value {fileIdentifier}, the link
      https://lantern.data.bas.ac.uk/items/{fileIdentifier} and the namespace lantern.data.bas.ac.uk.
  - rule: magic-04-old
    requirement: '04'
    severity: warning
    each: $citation/identifier/*
    when: { is: isInOldCatalogue }
    assert: { some: [$citation/identifier/*, { is: isInCatalogue }] }
    message: >-
      The catalogue identifier uses data.bas.ac.uk, which the next edition will refuse. Use lantern.data.bas.ac.uk in
      its link and namespace.
  - rule: magic-06-planned
    requirement: '06'
    severity: warning
    each: $dates
    when: { and: [{ is: isPublication }, { is: isFuture }] }
    assert: { is: hasRelease }
    message: >-
      The resource will be published on {date}, and will then need a date of the type released. Add one now, as BAS's
      schema already demands it.
  - rule: magic-09-record
    requirement: '09'
    assert: { some: [metadataConstraints/*, { is: isAccess }] }
    message: >-
      The record does not say who can access the record itself. Add an access constraint to the metadata's constraints.
  - rule: magic-10-record
    requirement: '10'
    assert: { some: [metadataConstraints/*, { is: isUsage }] }
    message: >-
      The record does not say how the record itself may be used. Add a usage constraint with a licence to the metadata's
      constraints.
  - rule: magic-10-record-licence
    requirement: '10'
    severity: warning
    when: { some: [metadataConstraints/*, { is: isUsage }] }
    at: metadataConstraints/*/useConstraints
    assert: { some: [metadataConstraints/*, { is: isLicence }] }
    message: >-
      No usage constraint of the record itself names a licence. Use the code license, with the licence's name and link.
  - rule: magic-11
    requirement: '11'
    assert:
      and:
        - var: $progress
        - all:
            - $progress
            - in: [{ var: . }, [completed, deprecated, onGoing, retired, superseded, underDevelopment]]
    message: >-
      The resource's progress is missing or not allowed. In its maintenance, give completed, deprecated, onGoing,
      retired, superseded or underDevelopment.
  - rule: magic-15
    requirement: '15'
    when: { '!': { is: isContainer } }
    assert: { some: [$citation/otherCitationDetails, { is: hasText }] }
    message: The record does not say how to cite the resource. Give the citation in its other citation details.
  - rule: magic-16
    requirement: '16'
    assert: { some: [$contacts, { in: [rightsHolder, { var: $role }] }] }
    message: The record does not say who holds the copyright. Add a contact with the role rightsHolder.

readings:
  - requirement: '04'
    question: The text prefers lantern.data.bas.ac.uk, and BAS's schema accepts only data.bas.ac.uk.
    reading: Either passes, and the old one alone gives a warning. Its value and link must match the file identifier.
  - requirement: '06'
    question: BAS's schema demands a release date beside any publication date, and the text only once it has passed.
    reading: It is an error for a published record, and a warning for one with a future publication date.
  - requirement: '11'
    question: BAS's base schema lacks deprecated, retired and superseded, which the text allows.
    reading: All six codes of the text pass.
  - requirement: '14'
    question: The overview calls the box conditional, and the requirement does not.
    reading: Every record needs it, containers included.
