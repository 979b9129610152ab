format: 1
title: MAGIC Discovery, edition 1
description: >-
  The 14 requirements and two appendices of the discovery profile of BAS's Mapping and Geographic Information Centre,
  edition 1 (2024). BAS has deprecated it in favour of edition 2.
include: [../iso-19139.yaml, ../iso-core.yaml, ../magic/record.yaml, ../magic/appendices.yaml]

declared: { some: [$conformity, { is: citesEdition }] }

conditions:
  isContainer: { in: [collection, { var: $level }] }
  # For a conformance result. The link tells the editions apart; failing that, the number does.
  citesEdition:
    if:
      - matches: [{ var: specification/*/title/*/@href }, 'magic-discovery[/-]v\d']
      - matches: [{ var: specification/*/title/*/@href }, 'magic-discovery[/-]v1\b']
      - and: [{ is: hasProfileTitle }, { in: ['1', { var: specification/*/edition }] }]

rules:
  - rule: magic-02-edition
    requirement: '02'
    each: $conformity/specification/*
    when: { some: [../.., { is: citesEdition }] }
    assert:
      and:
        - matches:
            - { var: title/Anchor/@href }
            - '^https://metadata-standards\.data\.bas\.ac\.uk/profiles/magic-discovery[/-]v1/$'
        - in: ['1', { var: edition }]
        - some: [date/*, { and: [{ is: isPublication }, { in: ['2024-11-01', { var: date }] }] }]
    message: >-
      The declaration cites the profile wrongly. Give the link
      https://metadata-standards.data.bas.ac.uk/profiles/magic-discovery/v1/, the edition 1 and the publication date
      2024-11-01.
  - rule: magic-02-old-link
    requirement: '02'
    severity: warning
    each: $conformity/specification/*/title/Anchor
    assert: { '!=': [{ var: '@href' }, 'https://metadata-standards.data.bas.ac.uk/profiles/magic-discovery-v1/'] }
    message: >-
      The declaration uses the profile's former address. Change it to
      https://metadata-standards.data.bas.ac.uk/profiles/magic-discovery/v1/.
  - rule: magic-02-explanation
    requirement: '02'
    each: $conformity
    when: { is: citesEdition }
    at: explanation
    assert:
      in:
        - Resource within scope of British Antarctic Survey (BAS) Mapping and Geographic Information Centre (MAGIC) Discovery Metadata Profile.
        - { var: explanation }
    message: >-
      The declaration has the wrong explanation. Write "Resource within scope of", then the profile's title and a full
      stop.
  - rule: magic-03
    requirement: '03'
    assert:
      and:
        - '==': [{ count: hierarchyLevel }, 1]
        - in: [{ first: $level }, [collection, dataset, product, paperMapProduct, series]]
    message: >-
      The hierarchy level is missing or not allowed. Give one of collection, dataset, product, paperMapProduct and
      series.
  - rule: magic-04
    requirement: '04'
    when: { some: [fileIdentifier, { is: hasText }] }
    assert: { some: [$citation/identifier/*, { is: isInOldCatalogue }] }
    message: >-
      No identifier places the resource in the BAS Data Catalogue. Add one with the value {fileIdentifier}, the link
      https://data.bas.ac.uk/items/{fileIdentifier} and the namespace data.bas.ac.uk.
  - rule: magic-11
    requirement: '11'
    assert: { and: [{ var: $progress }, { all: [$progress, { is: isProgress }] }] }
    message: >-
      The resource's progress is missing or not in ISO's list. In its maintenance, give completed, historicalArchive,
      obsolete, onGoing, planned, required or underDevelopment.
  - rule: magic-11-record
    requirement: '11'
    severity: warning
    assert: { some: [metadataMaintenance/*/maintenanceNote/MD_ProgressCode/@codeListValue, { is: isProgress }] }
    message: >-
      The record does not give its own progress. Add a progress code from ISO's list to the metadata's maintenance.
  - rule: magic-12-record
    requirement: '12'
    severity: warning
    assert: { some: [metadataMaintenance/*/maintenanceAndUpdateFrequency/*/@codeListValue, { is: isFrequency }] }
    message: >-
      The record does not say how often it is itself updated. Add a frequency from ISO's list to the metadata's
      maintenance.

readings:
  - requirement: '02'
    question: Appendix 1 deprecates the very address that it prescribes.
    reading: >-
      The older address that BAS's schema also accepts, ending in magic-discovery-v1/, is meant. It gives a warning.
  - requirement: 11, 12
    question: >-
      The text demands both codes for the record as well as the resource. BAS's schema does not, and its examples lack
      them.
    reading: They are errors for the resource, and warnings for the record.
