# What both editions of the MAGIC Discovery profile require. Each edition defines the condition isContainer.
paths:
  # The progress of the resource.
  progress:
    - $resource/resourceMaintenance/*/maintenanceNote/MD_ProgressCode/@codeListValue
    - $resource/status/*/@codeListValue
  earlierEditions: $resource/aggregationInfo/*/aggregateDataSetIdentifier/*/code
  dates: $citation/date/*

conditions:
  # For a CI_Date.
  isPublication: { in: [publication, { var: dateType/*/@codeListValue }] }
  isRelease: { in: [released, { var: dateType/*/@codeListValue }] }
  isFuture: { before: [{ var: $today }, { first: date }] }
  # For the record.
  isPublished:
    some: [$dates, { and: [{ is: isPublication }, { some: [date, { is: isDate }] }, { '!': { is: isFuture } }] }]
  hasRelease: { some: [$dates, { is: isRelease }] }
  # For a block of constraints.
  isAccess: { some: [accessConstraints/*/@codeListValue, { is: hasText }] }
  isUsage: { some: [useConstraints/*/@codeListValue, { is: hasText }] }
  isLicence:
    and:
      - is: isUsage
      - or: [{ some: [otherConstraints, { is: hasText }] }, { var: otherConstraints/*/@href }]
      - or:
          - matches: [{ var: useConstraints/*/@codeListValue }, '^licen[cs]e']
          - matches: [{ var: otherConstraints }, '(?i)licen[cs]e']
          - via: [otherConstraints/*/@href, { lookup: licences.spdx }]
  # For an identifier.
  isFileIdentifier:
    and:
      - in: [{ first: code }, { var: /fileIdentifier }]
      - some: [code/Anchor/@href, { in: [{ via: [., { extract: '/items/(.+)$' }] }, { var: /fileIdentifier }] }]
  isInOldCatalogue:
    and:
      - in: [data.bas.ac.uk, { var: codeSpace }]
      - matches: [{ var: code/Anchor/@href }, '^https://data\.bas\.ac\.uk/items/']
      - is: isFileIdentifier

rules:
  - rule: magic-01
    requirement: '01'
    assert: { and: [{ '==': [{ count: fileIdentifier }, 1] }, { some: [fileIdentifier, { is: hasText }] }] }
    message: The record needs one file identifier. Add one that no other record has, such as a UUID.
  - rule: magic-01-unique
    requirement: '01'
    unique: fileIdentifier
    message: The file identifier "{fileIdentifier}" is not unique. Give each record its own.
  - rule: magic-05
    requirement: '05'
    assert: { and: [{ '==': [{ count: $citation/edition }, 1] }, { some: [$citation/edition, { is: hasText }] }] }
    message: The resource needs one edition. Add it to the citation, such as 1.
  - rule: magic-05-unique
    requirement: '05'
    each: [fileIdentifier, $earlierEditions]
    when:
      or:
        - '==': [{ var: name() }, fileIdentifier]
        - in: [revisionOf, { var: ../../../associationType/*/@codeListValue }]
    unique: [., $citation/edition]
    at: $citation/edition
    message: Another record of the same resource is also edition "{$citation/edition}". Give each edition its own value.
  - rule: magic-05-title
    requirement: '05'
    severity: warning
    unique: [$citation/edition, $citation/title, $level]
    message: >-
      Another record has the same title and is also edition "{$citation/edition}". If they are editions of one resource,
      give each its own value.
  - rule: magic-06
    requirement: '06'
    when: { is: isPublished }
    at: $citation
    assert: { is: hasRelease }
    message: >-
      The resource is published but has no date of the type released. Add one; a future date puts it under embargo.
  - rule: magic-06-date
    requirement: '06'
    each: $dates
    when: { is: isRelease }
    assert: { and: [{ some: [date, { is: isDate }] }, { '==': [{ countOf: [$dates, { is: isRelease }] }, 1] }] }
    message: The release date "{date}" is not a date, or is one of several. Give one, such as 2024-03-18.
  - rule: magic-06-embargo
    requirement: '06'
    severity: info
    each: $dates
    when: { and: [{ is: isRelease }, { some: [date, { is: isDate }] }] }
    assert: { '!': { is: isFuture } }
    message: The resource is under embargo until {date}. If it should be available now, correct the release date.
  - rule: magic-07
    requirement: '07'
    each: $dates
    when: { is: isPublication }
    assert: { and: [{ some: [date, { is: isDate }] }, { '==': [{ countOf: [$dates, { is: isPublication }] }, 1] }] }
    message: The publication date "{date}" is not a date, or is one of several. Give one, such as 2024-03-18.
  - rule: magic-07-draft
    requirement: '07'
    severity: info
    at: $citation
    assert: { some: [$dates, { and: [{ is: isPublication }, { '!': { is: isFuture } }] }] }
    message: >-
      The record counts as a draft, since it has no publication date in the past. To publish it, add one, and a release
      date.
  - rule: magic-09
    requirement: '09'
    assert: { some: [$constraints, { is: isAccess }] }
    message: The record does not say who can access the resource. Add an access constraint, such as unrestricted.
  - rule: magic-10
    requirement: '10'
    assert: { some: [$constraints, { is: isUsage }] }
    message: The record does not say how the resource may be used. Add a usage constraint that gives its licence.
  - rule: magic-10-licence
    requirement: '10'
    severity: warning
    when: { some: [$constraints, { is: isUsage }] }
    at: $constraints/useConstraints
    assert: { some: [$constraints, { is: isLicence }] }
    message: >-
      No usage constraint of the resource names a licence. Use the code license, with the licence's name and link.
  - rule: magic-12
    requirement: '12'
    assert:
      and:
        - '==': [{ count: $resource/resourceMaintenance/*/maintenanceAndUpdateFrequency }, 1]
        - some: [$resource/resourceMaintenance/*/maintenanceAndUpdateFrequency/*/@codeListValue, { is: isFrequency }]
    message: The resource needs one update frequency from ISO's list. Add it to its maintenance, such as asNeeded.
  - rule: magic-13
    requirement: '13'
    when: { '!': { is: isContainer } }
    assert: { some: [$lineage, { is: hasText }] }
    message: The resource has no statement of lineage. Say where it came from and how it was made.
  - rule: magic-14
    requirement: '14'
    assert:
      some:
        - $extent
        - and: [{ '==': [{ var: '@id' }, bounding] }, { var: geographicElement/EX_GeographicBoundingBox }]
    message: >-
      No extent with the identifier "bounding" holds a bounding box. Add one; in XML the identifier is the id of
      EX_Extent.
    json: No extent with the identifier "bounding" has a geographic bounding_box. Add one to the extents.
  - rule: magic-14-range
    requirement: '14'
    each: $boxes
    when: { '==': [{ var: ../../@id }, bounding] }
    assert: { is: isOnEarth }
    message: >-
      The bounding box is incomplete or out of range. Give longitudes within ±180, latitudes within ±90, and a south
      that is not above its north.

readings:
  - requirement: '01'
    question: An identifier must be unique across all records, and only those of one run can be seen.
    reading: >-
      The records of the run are compared, without regard to case, and all that clash fail. Files whose paths differ
      only in .json and .xml are one record in two forms.
  - requirement: '05'
    question: Nothing says how to tell that two records are editions of one resource.
    reading: >-
      They are if one is a revisionOf the other, or both of a third; the same edition is then an error. The same title,
      type and edition is a warning, since the profile allows titles to repeat.
  - requirement: 06, 07
    question: The dates are mandatory in the overview, and optional for drafts in the text. No element marks a draft.
    reading: >-
      A record is published if its publication date is today (UTC) or earlier, and is otherwise a draft. A draft and an
      embargo each get a note, and pass.
  - requirement: '10'
    question: The text asks for a licence, and BAS's schema accepts any usage constraint.
    reading: No usage constraint is an error. One that names no licence is a warning.
  - requirement: '11'
    question: ISO has a progress code in status, and BAS writes it in a maintenance note.
    reading: Either will do.
  - requirement: '14'
    question: BAS's schema checks the extent's identifier, but not that it holds a box.
    reading: It must hold a box with four valid corners.
