# What else is left out. A drop gives the reason for a value only if no row writes it.
# schema.org limits no property to one value or one language, so much of what is left out is the mapping's choice.
rows:
  - drop: [identifiers.code.link, uri.link]
    reason: The mapping writes one address for each identifier.
    owner: mapping
  - drop: [identifiers, uri]
    reason: schema.org has only an identifier's value, scheme, description and web address.
  - { drop: [editionDate, typeNames], reason: schema.org has no date of an edition or name of a type. }
  - { drop: characterSets, reason: schema.org has no character set. }
  - { drop: ., part: translations, reason: The mapping writes this in one language., owner: mapping }
  - { drop: ., part: link, reason: The mapping writes this as plain text., owner: mapping }
