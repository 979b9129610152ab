# What Dublin Core has no place for. A drop gives the reason for a value only if no row writes it.
rows:
  - { drop: metadata, reason: 'Dublin Core describes the resource, not the metadata record.' }
  - { drop: [parties, funding.funder], reason: Dublin Core keeps only the name of a party. }
  - { drop: funding, reason: Dublin Core has no funding. }
  - { drop: dates, reason: 'Dublin Core has no types of date, so only the date of publication or the nearest is kept.' }
  - { drop: [identifiers, uri], reason: Dublin Core keeps only an identifier itself. }
  - { drop: keywords, reason: 'Dublin Core keeps only the words of a keyword, not its link or vocabulary.' }
  - drop: [edition, editionDate, citationDetails, series, presentationForms, typeNames]
    reason: Dublin Core has no version or further details of the citation.
  - { drop: [distributions, links], reason: 'Dublin Core keeps only the address of a link, and only a full one.' }
  - drop: [formats, sizes]
    reason: Dublin Core keeps only a format's name and media type, and a size with its unit.
  - drop: [variables, instruments, platforms]
    reason: Dublin Core keeps only the name of a variable, instrument or platform, as a subject, and not that of a coordinate.
  - { drop: graphics, reason: Dublin Core has no pictures. }
  - { drop: types, cause: only-one, reason: The resource is given one type from the DCMI's list. }
  - drop: [access, use, licences]
    reason: Dublin Core keeps only the words and links of the terms of access and use.
  - { drop: places, reason: Dublin Core keeps only the name of a place. }
  - { drop: [polygons, verticalExtents], reason: Dublin Core has no polygons or vertical extent. }
  - { drop: lines, reason: Dublin Core has no lines. }
  - drop: periods
    reason: Dublin Core can leave a period open, but cannot say now, unknown, before or after.
  - drop: [referenceSystems, resolutions, representations, characterSets]
    reason: Dublin Core has no reference system, resolution, representation or character set.
  - { drop: [status, maintenance], reason: Dublin Core has no status or update frequency. }
  - {
      drop: [conformity, measurements, qualityScopes, lineage.steps],
      reason: Dublin Core has no quality reports or process steps.,
    }
  - drop: [parent, related, lineage.sources]
    reason: Dublin Core refers to another resource by one address, title or code, and does not say how it is related.
  - { drop: service, reason: Dublin Core keeps only the addresses of a service. }
  - { drop: ., part: translations, reason: Only free text is given in several languages. }
  - { drop: ., part: link, reason: Dublin Core cannot link a text. }
