# What else is left out. A drop gives the reason for a value only if no row writes it.
rows:
  - { drop: metadata, reason: 'DataCite describes the resource, not the metadata record.' }
  - each: parties
    drop: [position, emails, phones, faxes, address, website, hours, instructions]
    reason: DataCite has no contact details.
  - drop: [identifiers.version, identifiers.description, identifiers.authority]
    reason: DataCite keeps only an identifier and its type.
  - {
      drop: [keywords.vocabulary, keywords.type],
      reason: 'DataCite has only one name and one address for a vocabulary, and no types of keyword.',
    }
  - drop: [variables, instruments, platforms]
    reason: DataCite keeps only the name of a variable, instrument or platform, as a subject, and not that of a coordinate.
  - { drop: formats, reason: DataCite keeps only a format's media type or name. }
  - { drop: distributions.format, reason: The mapping does not list the format of a single link., owner: mapping }
  - { drop: verticalExtents, reason: DataCite has no vertical extent. }
  - { drop: referenceSystems, reason: DataCite has no reference system. }
  - { drop: [resolutions, representations], reason: DataCite has no spatial resolution or representation. }
  - { drop: characterSets, reason: DataCite has no character set. }
  - { drop: [status, maintenance], reason: DataCite has no status or update frequency. }
  - { drop: [conformity, measurements, qualityScopes], reason: DataCite has no statements of conformity or quality. }
  - drop: [lineage.steps.rationale, citationDetails]
    reason: DataCite could hold it as a description, which the mapping does not write.
    owner: mapping
  - { drop: lineage.steps, reason: DataCite keeps only the description of a process step. }
  - drop: [series, collectiveTitle, licences.statement]
    part: translations
    reason: The mapping writes this in one language.
    owner: mapping
  - { drop: service, reason: DataCite has no details of a service. }
  - { drop: [types, typeNames, presentationForms], cause: only-one, reason: DataCite allows one resource type. }
  - { drop: [editionDate, series], reason: DataCite has no further details of the citation. }
  - { drop: funding.award, reason: DataCite keeps only an award's number and address. }
  - { drop: ., part: translations, reason: DataCite has no translation of this. }
  - drop: [title, alternateTitles, abstract, purpose, notes, credits, edition, topics, parties, lineage]
    part: link
    reason: DataCite cannot link this text.
  - each: [uri.link, identifiers.code.link]
    unless: { .: { via: uri } }
    drop: .
    cause: malformed
    reason: The link is not a full address.
  - { drop: [uri, identifiers.code.link], cause: only-one, reason: DataCite gives a resource one DOI. }
