# What MEDIN has no place for. A drop gives the reason for a value only if no row writes it.
rows:
  - { drop: metadata.standard, reason: The output follows MEDIN's standard instead. }
  - { drop: metadata.characterSet, reason: 'The output is always UTF-8, and the two XSDs disagree on where to say so.' }
  - drop: [types, typeNames]
    cause: only-one
    reason: MEDIN allows one resource type, and names it only for a series or a service.
  - { drop: maintenance.notes, reason: ISO 19139 allows a maintenance note only beside an update frequency. }
  - drop: [identifiers.description, places.description, referenceSystems.description]
    reason: ISO 19139 has no description of an identifier.
  - drop: [identifiers.authority, places.authority, referenceSystems.authority, keywords.vocabulary, related]
    reason: 'MEDIN cites a work by its title and its dates of creation, revision or publication, without links.'
  - { drop: [identifiers.version, places.version, parent], reason: MEDIN keeps only the code of this identifier. }
  - { drop: distributions.format, reason: MEDIN has no formats of single links. }
  - drop: [variables, instruments, platforms]
    reason: MEDIN keeps only the name of a variable, instrument or platform, as a keyword, and not that of a coordinate.
  - { drop: measurements, reason: MEDIN has no quantitative results of quality. }
  - { drop: graphics, reason: A picture needs an address. }
  - { drop: ., part: translations, reason: A MEDIN record is in one language. }
  - drop: [abstract, extentDescriptions, lineage.statements, metadata.id]
    part: link
    reason: MEDIN takes this as plain text.
  - { drop: representations, reason: 'MEDIN allows only vector, grid, tin and textTable.' }
  - { each: identifiers, where: { has: doi }, drop: [code, codeSpace], reason: MEDIN anchors a DOI to its resolver. }
  - drop: [uri, access.statements.link, use.statements.link, $allParties.website]
    cause: malformed
    reason: The link is not a full address.
