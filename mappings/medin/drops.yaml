# What else is left out. A drop gives the reason for a value only if no row writes it.
rows:
  - { drop: metadata.standard, reason: The output follows MEDIN's standard instead. }
  - { drop: metadata.characterSet, reason: 'The output is always UTF-8, and the two XSDs disagree on where to say so.' }
  - drop: [types, typeNames]
    cause: only-one
    reason: MEDIN allows one resource type, and names it only for a series or a service.
  - drop: maintenance.notes
    reason: ISO 19139 allows a maintenance note only beside an update frequency.
    owner: record
    remedy: Give the resource an update frequency.
  - drop: [identifiers.description, places.description, referenceSystems.description]
    reason: ISO 19139 has no description of an identifier.
  - each: [identifiers.authority, places.authority, referenceSystems.authority]
    unless: { has: title, is: hasPlainDate }
    drop: .
    reason: MEDIN needs the authority of a code to have a title and a date.
    owner: record
    remedy: Give the authority a title and a date of publication, or name the scheme in codeSpace.
  - each: related
    unless: { any: [{ has: citation.title }, { hasAny: [identifier, uri] }] }
    drop: .
    reason: ISO 19139 needs a related resource to have a title or an identifier.
    owner: record
    remedy: Give the related resource one of the two.
  - drop: [identifiers.authority, places.authority, referenceSystems.authority, keywords.vocabulary, related]
    reason: 'MEDIN cites a work by its title and its dates of creation, revision or publication, without links.'
  - { drop: parent, reason: MEDIN has only the code of a parent. }
  - drop: [identifiers.version, places.version]
    reason: The mapping writes a version only for the resource's own identifier, and only beside a code space.
    owner: mapping
  - { drop: distributions.format, reason: MEDIN has no formats of single links. }
  - drop: [instruments, platforms]
    reason: MEDIN keeps only the name of an instrument or platform, as a keyword.
  - drop: [variables, measurements]
    reason: MEDIN's validators accept descriptions of variables and quantitative results, which the mapping does not write.
    owner: mapping
  - { drop: graphics, reason: ISO 19139 needs a picture to have an address., owner: record, remedy: Give its address. }
  - drop: [abstract, extentDescriptions, lineage.statements, metadata.id]
    part: link
    reason: MEDIN takes this as plain text.
  - { drop: representations, reason: 'MEDIN allows only vector, grid, tin and textTable.' }
  - { each: identifiers, where: { has: doi }, drop: [code, codeSpace], reason: MEDIN anchors a DOI to its resolver. }
  - each: [uri, uri.link]
    where: { .: { via: uri } }
    drop: .
    reason: The mapping writes a dataset's URI as a locator, which must be one web address.
    owner: mapping
  - drop: [uri, access.statements.link, use.statements.link, $allParties.website]
    cause: malformed
    reason: The link is not a full address.
