# What is left out. A drop gives the reason for a value only if no row writes it.
rows:
  - { drop: metadata, reason: 'Dublin Core describes the resource, not the metadata record.' }
  - { drop: parties.role, reason: 'Dublin Core has no roles but creator, publisher and contributor.' }
  - {
      drop: [parties.person.name, parties.organisation.name],
      part: link,
      reason: &ids Dublin Core has no identifier for a party.,
    }
  - { each: parties, drop: [person.orcid, person.isni, organisation.ror, organisation.isni], reason: *ids }
  - each: parties
    where: { has: [person, organisation] }
    drop: [person, organisation]
    reason: Dublin Core gives a party one name, so it cannot say which organisation a person belongs to.
  - { drop: [parties, funding.funder], reason: Dublin Core keeps only one name of a party. }
  - { drop: funding, reason: Dublin Core has no funding. }
  - each: dates
    when: { '!=': [{ var: date }, { first: $published.date }] }
    drop: date
    reason: Dublin Core can have many dates but no types, so the mapping writes only that of publication or the nearest.
    owner: mapping
  - drop: $_zonelessTimes
    reason: Dublin Core needs a time to have a zone.
    owner: record
    remedy: Give the time a zone, such as Z for UTC.
  - { drop: dates, reason: Dublin Core has no types of date. }
  - drop: [identifiers.code.link, uri.link]
    reason: The mapping writes one address for each identifier.
    owner: mapping
  - { drop: [identifiers, uri], reason: 'Dublin Core has only an identifier itself, without its scheme or issuer.' }
  - { drop: keywords, reason: 'Dublin Core keeps only the words of a keyword, not its link or vocabulary.' }
  - drop: [edition, editionDate, series, typeNames]
    reason: Dublin Core has no version or further details of the citation.
  - drop: [citationDetails, lineage.steps.rationale]
    reason: Dublin Core could hold it as a description, which the mapping does not write.
    owner: mapping
  - { drop: [distributions, links], reason: 'Dublin Core keeps only the address of a link, and only a full one.' }
  - drop: [formats, sizes]
    reason: Dublin Core keeps only a format's name and media type, and a size with its unit.
  - drop: [variables, instruments, platforms]
    reason: Dublin Core keeps only the name of a variable, instrument or platform, as a subject, and not that of a coordinate.
  - { drop: graphics, reason: Dublin Core has no pictures. }
  - {
      drop: types,
      cause: only-one,
      reason: The mapping gives the resource one type from the DCMI's list.,
      owner: mapping,
    }
  - drop: [access.codes, access.classifications, use.codes]
    reason: Dublin Core's rights are free text, and the mapping does not put ISO's codes for restrictions into words.
    owner: mapping
    remedy: Add a statement that says the same in words.
  - drop: [access, use, licences]
    reason: Dublin Core keeps only the words and links of the terms of access and use.
  - drop: [places.code, extentDescriptions, series.name, collectiveTitle]
    part: translations
    reason: The mapping writes this in one language.
    owner: mapping
  - { drop: places, reason: Dublin Core keeps only the name of a place. }
  - { drop: [polygons, lines], reason: The DCMI has no encoding for a polygon or a line. }
  - drop: verticalExtents
    reason: A DCMI Box can have limits of height, which the mapping does not write.
    owner: mapping
  - drop: periods
    reason: Dublin Core can leave a period open, but cannot say now, unknown, before or after.
  - drop: [referenceSystems, resolutions, representations, characterSets]
    reason: Dublin Core has no reference system, resolution, representation or character set.
  - { drop: [status, maintenance], reason: Dublin Core has no status or update frequency. }
  - drop: [conformity, measurements, qualityScopes, lineage.steps]
    reason: Dublin Core has no quality reports, and only the description of a process step.
  - drop: [parent, related, lineage.sources]
    reason: Dublin Core refers to another resource by one address, title or code, and does not say how it is related.
  - { drop: service, reason: Dublin Core keeps only the addresses of a service. }
  - { drop: ., part: translations, reason: The mapping writes this in one language., owner: mapping }
  - { drop: ., part: link, reason: Dublin Core cannot link a text. }
