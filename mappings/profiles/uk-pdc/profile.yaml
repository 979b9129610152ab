format: 1
title: UK PDC Discovery
description: >-
  The 16 requirements of the UK Polar Data Centre's discovery profile, published by the British Antarctic Survey. MUST
  is an error and SHOULD a warning.
include: [../iso-19139.yaml, ../iso-core.yaml]

declared:
  or:
    - matches: [{ var: $declarations }, '(?i)UK[ -]PDC[ -]Discovery']
    - in: [self, { var: $identifierCodes/Anchor/@title }]

paths:
  declarations: [$standard, $conformity/specification/*/title, $conformity/specification/*/title/*/@href]
  names: //CI_ResponsibleParty/individualName|organisationName
  identifierCodes: $citation/identifier/*/code

conditions:
  # For a maintenance property.
  hasFrequency:
    some: ['*/maintenanceAndUpdateFrequency/MD_MaintenanceFrequencyCode/@codeListValue', { is: isFrequency }]
  hasProgress: { some: ['*/maintenanceNote/MD_ProgressCode/@codeListValue', { is: hasText }] }

rules:
  - rule: uk-pdc-1
    requirement: '1'
    each: //CI_ResponsibleParty
    assert: { some: [individualName|organisationName, { is: hasText }] }
    message: This party has no name. Add an individualName, an organisationName or both.
    json: This party has no name. Add an individual or an organisation with a name.
  - rule: uk-pdc-2
    requirement: '2'
    each: $names
    when: { is: hasText }
    assert: { var: Anchor }
    message: The name "{.}" is plain text. Make it a gmx:Anchor that links to an ORCID, ROR or ISNI.
    json: The name "{.}" has no link. Beside it, add an href to an ORCID, ROR or ISNI, and the title orcid, ror or isni.
  - rule: uk-pdc-2-link
    requirement: '2'
    severity: warning
    each: $names/Anchor
    assert: { some: ['@href', { is: hasText }] }
    message: The name "{.}" links to nothing. Add an xlink:href, such as its ORCID or ROR address.
    json: The name "{.}" links to nothing. Fill in its href, such as its ORCID or ROR address.
  - rule: uk-pdc-3
    requirement: '3'
    each: $names/Anchor
    assert: { in: [{ var: '@title' }, [orcid, ror, isni]] }
    message: >-
      The name "{.}" does not say what kind of link it has. Set its xlink:title to orcid, ror or isni, in lower case.
    json: >-
      The name "{.}" does not say what kind of link it has. Beside it, set title to orcid, ror or isni, in lower case.
  - rule: uk-pdc-4
    requirement: '4'
    each: //CI_OnlineResource
    assert: { some: [function/CI_OnLineFunctionCode/@codeListValue, { is: hasText }] }
    message: This link has no function. Add a function code, such as download or information.
  - rule: uk-pdc-5
    requirement: '5'
    assert: { and: [{ '==': [{ count: fileIdentifier }, 1] }, { some: [fileIdentifier, { is: hasText }] }] }
    message: The record needs one file identifier. Give it a version 4 UUID.
  - rule: uk-pdc-5-uuid
    requirement: '5'
    each: fileIdentifier
    when: { is: hasText }
    assert: { matches: [{ var: . }, '(?i)^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$'] }
    message: The file identifier "{.}" is not a version 4 UUID. Replace it with one, such as uuidgen makes.
  - rule: uk-pdc-6
    requirement: '6'
    assert: { and: [{ '==': [{ count: characterSet }, 1] }, { in: [utf8, { var: characterSet/*/@codeListValue }] }] }
    message: The record's own character set is missing or is not UTF-8. Give one characterSet with the code utf8.
    json: The record's own character set is missing or is not UTF-8. Set the metadata's character_set to utf8.
  - rule: uk-pdc-7
    requirement: '7'
    assert: { and: [{ '==': [{ count: hierarchyLevel }, 1] }, { in: [dataset, { var: $level }] }] }
    message: The profile is only for datasets. Give one hierarchyLevel with the code dataset.
    json: The profile is only for datasets. Set hierarchy_level to dataset.
  - rule: uk-pdc-7-name
    requirement: '7'
    assert: { and: [{ '==': [{ count: hierarchyLevelName }, 1] }, { in: [dataset, { var: hierarchyLevelName }] }] }
    message: The hierarchy level's name is missing or wrong. Give one hierarchyLevelName with the text "dataset".
    json: The hierarchy level's name is missing or wrong. Set hierarchy_level to dataset.
  - rule: uk-pdc-8
    requirement: '8'
    assert:
      and: [{ '==': [{ count: metadataMaintenance }, 1] }, { some: [metadataMaintenance, { is: hasFrequency }] }]
    message: >-
      The record does not say how often it is itself updated. Give one metadataMaintenance with a frequency code from
      ISO's list, such as asNeeded.
    json: >-
      The record does not say how often it is itself updated. In the metadata's maintenance, set maintenance_frequency
      to a code from ISO's list, such as asNeeded.
  - rule: uk-pdc-8-progress
    requirement: '8'
    assert: { some: [metadataMaintenance, { is: hasProgress }] }
    message: >-
      The record does not give its own progress. In metadataMaintenance, add a maintenanceNote that holds an
      MD_ProgressCode, such as completed.
    json: The record does not give its own progress. In the metadata's maintenance, set progress, such as to completed.
  - rule: uk-pdc-9
    requirement: '9'
    assert:
      and:
        - '==': [{ count: metadataStandardName }, 1]
        - in:
            - 'ISO 19115-2 Geographic Information - Metadata - Part 2: Extensions for Imagery and Gridded Data'
            - { var: metadataStandardName }
    message: >-
      The standard's name is missing or wrong. Set metadataStandardName to "ISO 19115-2 Geographic Information -
      Metadata - Part 2: Extensions for Imagery and Gridded Data".
    json: >-
      The standard's name is missing or wrong. In metadata_standard, set name to "ISO 19115-2 Geographic Information -
      Metadata - Part 2: Extensions for Imagery and Gridded Data".
  - rule: uk-pdc-10
    requirement: '10'
    assert:
      and:
        - '==': [{ count: metadataStandardVersion }, 1]
        - in: ['ISO 19115-2:2009(E)', { var: metadataStandardVersion }]
    message: The standard's version is missing or wrong. Set metadataStandardVersion to "ISO 19115-2:2009(E)".
    json: The standard's version is missing or wrong. In metadata_standard, set version to "ISO 19115-2:2009(E)".
  - rule: uk-pdc-11
    requirement: '11'
    assert:
      and:
        - '==': [{ count: $resource/resourceMaintenance }, 1]
        - some: [$resource/resourceMaintenance, { is: hasFrequency }]
    message: >-
      The record does not say how often the data is updated. Give one resourceMaintenance with a frequency code from
      ISO's list, such as asNeeded.
    json: >-
      The record does not say how often the data is updated. In the identification's maintenance, set
      maintenance_frequency to a code from ISO's list, such as asNeeded.
  - rule: uk-pdc-11-progress
    requirement: '11'
    assert: { some: [$resource/resourceMaintenance, { is: hasProgress }] }
    message: >-
      The record does not give the data's progress. In resourceMaintenance, add a maintenanceNote that holds an
      MD_ProgressCode, such as completed.
    json: >-
      The record does not give the data's progress. In the identification's maintenance, set progress, such as to
      completed.
  - rule: uk-pdc-12
    requirement: '12'
    assert: { and: [{ '==': [{ count: $citation/edition }, 1] }, { some: [$citation/edition, { is: hasText }] }] }
    message: The data needs one edition. Add it to the citation, such as 1.
  - rule: uk-pdc-13
    requirement: '13'
    assert: { and: [{ '==': [{ count: $lineage }, 1] }, { some: [$lineage, { is: hasText }] }] }
    message: The record needs one statement of lineage. Say how the data was collected and processed.
  - rule: uk-pdc-14-creation
    requirement: '14'
    at: $citation
    assert:
      some:
        - $citation/date/*
        - and: [{ in: [creation, { var: dateType/*/@codeListValue }] }, { some: [date, { is: isDate }] }]
    message: The citation has no valid date of the type creation. Add one, such as 2024-03-18.
  - rule: uk-pdc-14-released
    requirement: '14'
    at: $citation
    assert:
      some:
        - $citation/date/*
        - and: [{ in: [released, { var: dateType/*/@codeListValue }] }, { some: [date, { is: isDate }] }]
    message: >-
      The citation has no valid date of the type released. Add the day on which the data became or will become
      available.
  - rule: uk-pdc-15
    requirement: '15'
    each: $identifierCodes
    assert: { var: Anchor }
    message: The identifier "{.}" is plain text. Make it a gmx:Anchor with an xlink:href and an xlink:title.
    json: The identifier "{.}" has no link. Beside it, add an href and a title.
  - rule: uk-pdc-15-link
    requirement: '15'
    severity: warning
    each: $identifierCodes/Anchor
    assert: { some: ['@href', { is: hasText }] }
    message: The identifier "{.}" links to nothing. Add an xlink:href.
    json: The identifier "{.}" links to nothing. Fill in its href.
  - rule: uk-pdc-16
    requirement: '16'
    each: $identifierCodes/Anchor
    assert: { in: [{ var: '@title' }, [self, doi, award, publication]] }
    message: The identifier "{.}" does not say what kind it is. Set its xlink:title to self, doi, award or publication.
    json: The identifier "{.}" does not say what kind it is. Beside it, set title to self, doi, award or publication.
  - rule: uk-pdc-16-self
    requirement: '16'
    at: $citation
    assert: { in: [self, { var: $identifierCodes/Anchor/@title }] }
    message: No identifier leads to this record in its own catalogue. Add one whose anchor has the xlink:title self.
    json: No identifier leads to this record in its own catalogue. Add one with an href and the title self.

readings:
  - requirement: all
    question: The profile builds on INSPIRE's, but does not restate it.
    reading: Only its own 16 requirements are checked. Add the gemini profile for INSPIRE's.
  - requirement: all
    question: Its paths start at gmi:MI_Metadata, but no requirement asks for that root.
    reading: gmd:MD_Metadata is accepted too.
  - requirement: '1'
    question: It names an element gmd:organisationalName, which ISO does not have.
    reading: gmd:organisationName is meant.
  - requirement: 1 to 4
    question: It does not say whether parties and links inside other citations count, such as a thesaurus's publisher.
    reading: Every party and link in the record counts.
  - requirement: 2, 3, 15, 16
    question: Two requirements each demand the same anchor.
    reading: Plain text is reported once, under 2 or 15.
  - requirement: '7'
    question: One value, dataset, is given for both the code and the name.
    reading: Both must have it.
  - requirement: 8, 11
    question: Four elements are listed without their nesting, and ISO's maintenanceNote holds text.
    reading: The progress code goes inside maintenanceNote, as in BAS's records. Any progress code will do.
  - requirement: 15, 16
    question: '"Record identifier" could mean the file identifier, and the path names only MD_Identifier.'
    reading: The identifiers in the resource's citation are meant, whether MD_Identifier or RS_Identifier.
