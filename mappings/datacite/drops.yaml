# What DataCite has no place for. A drop gives the reason for a value only if no row writes it.
rows:
  - { drop: metadata, reason: 'DataCite describes the resource, not the metadata record.' }
  - each: parties
    drop: [position, emails, phones, faxes, address, website, hours, instructions]
    reason: DataCite has no contact details.
  - drop: [identifiers.version, identifiers.description, identifiers.authority]
    reason: DataCite keeps only an identifier and its type.
  - { drop: [keywords.vocabulary, keywords.type], reason: DataCite keeps only the name and address of a vocabulary. }
  - drop:
      [
        distributions.url,
        distributions.name,
        distributions.description,
        distributions.protocol,
        distributions.profile,
        distributions.function,
        links,
        graphics,
      ]
    reason: DataCite has no links but the landing page.
  - drop: [variables, instruments, platforms]
    reason: DataCite keeps only the name of a variable, instrument or platform, as a subject, and not that of a coordinate.
  - { drop: formats, reason: DataCite keeps only a format's media type or name. }
  - { drop: distributions.format, reason: DataCite has no formats of single links. }
  - { drop: verticalExtents, reason: DataCite has no vertical extent. }
  - { drop: referenceSystems, reason: DataCite has no reference system. }
  - { drop: [resolutions, representations], reason: DataCite has no spatial resolution or representation. }
  - { drop: characterSets, reason: DataCite has no character set. }
  - { drop: [status, maintenance], reason: DataCite has no status or update frequency. }
  - { drop: [conformity, measurements, qualityScopes], reason: DataCite has no statements of conformity or quality. }
  - { drop: lineage.steps, reason: DataCite keeps only the description of a process step. }
  - { drop: service, reason: DataCite has no details of a service. }
  - { drop: [types, typeNames, presentationForms], cause: only-one, reason: DataCite allows one resource type. }
  - { drop: [editionDate, citationDetails, series], reason: DataCite has no further details of the citation. }
  - { drop: funding.award, reason: DataCite keeps only an award's number and address. }
  - { drop: ., part: translations, reason: DataCite has no translation of this. }
  - drop: [title, alternateTitles, abstract, purpose, notes, credits, edition, topics, parties, lineage]
    part: link
    reason: DataCite cannot link this text.
  - { drop: [uri, identifiers.code.link], reason: DataCite takes only a full address as a further identifier. }
