# What DCAT has no place for. A drop gives the reason for a value only if no row writes it.
rows:
  - drop: [identifiers.version, identifiers.description, identifiers.authority]
    reason: DCAT keeps only an identifier and who issued it.
  - { drop: funding.award, reason: DCAT has no awards. }
  - { drop: [status, maintenance.notes], reason: DCAT has no status or maintenance notes for a dataset. }
  - { drop: [typeNames, presentationForms, editionDate], reason: DCAT has no further details of the type or edition. }
  - { drop: ., part: translations, reason: DCAT has no translation of this. }
  - drop:
      [
        title,
        alternateTitles,
        abstract,
        purpose,
        notes,
        credits,
        edition,
        citationDetails,
        parties,
        metadata,
        distributions.name,
        distributions.description,
      ]
    part: link
    reason: DCAT cannot link this text.
  - { drop: [types, uri.link], cause: only-one, reason: DCAT gives a resource one class and one address. }
  - { drop: metadata.contacts.role, reason: DCAT needs an agent to have a name. }
