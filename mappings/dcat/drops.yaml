# What else is left out. A drop gives the reason for a value only if no row writes it.
rows:
  - drop: [identifiers.version, identifiers.description, identifiers.authority]
    reason: DCAT keeps only an identifier and who issued it.
  - { drop: funding.award, reason: DCAT has no awards. }
  - { drop: [status, maintenance.notes], reason: DCAT has no status or maintenance notes for a dataset. }
  - { drop: [typeNames, presentationForms, editionDate], reason: DCAT has no further details of the type or edition. }
  - each: [parties, metadata.contacts]
    drop: [address, position]
    part: translations
    reason: A DCAT contact has one address and one title.
  - { drop: ., part: translations, reason: The mapping writes this in one language., owner: mapping }
  - drop: [parties.person.name, parties.organisation.name]
    part: link
    reason: The mapping links a party once, and prefers its ORCID, ROR or ISNI.
    owner: mapping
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
  - { drop: types, cause: only-one, reason: DCAT gives a resource one class. }
  - drop: [uri.link, identifiers.code.link]
    reason: The mapping writes one form of each identifier.
    owner: mapping
  - each: metadata.contacts
    unless: _isNamed
    drop: role
    reason: DCAT needs an agent to have a name.
    owner: record
    remedy: Give the party the name of a person or an organisation.
