# What else schema.org has no place for. A drop gives the reason for a value only if no row writes it.
rows:
  - drop: [identifiers, uri]
    reason: schema.org keeps only an identifier's value, scheme, description and web address.
  - { drop: [editionDate, typeNames], reason: schema.org has no date of an edition or name of a type. }
  - { drop: characterSets, reason: schema.org has no character set. }
  - { drop: ., part: translations, reason: Only the main texts are given in several languages. }
  - { drop: ., part: link, reason: schema.org cannot link this text. }
