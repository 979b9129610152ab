# What no target can write because of a fault in the record. It is included first, since the first drop gives the reason.
rows:
  - each: keywords
    where: { lacks: terms }
    drop: .
    reason: The group has no keywords.
    owner: record
    remedy: Add a keyword to the group, or remove the group.
  - each: [keywords.terms.link, uri]
    unless: { .: { via: uri } }
    drop: .
    part: text
    cause: malformed
    reason: The link is not a full address.
  - each: identifiers
    where: { has: doi, code: { matches: '\S\s+\S+\s|<' } }
    drop: code
    part: text
    reason: The code has other words beside its DOI.
    owner: record
    remedy: Give the DOI alone as the code.
  - each: topics
    unless: { .: { via: { lookup: topics.code } } }
    drop: .
    cause: malformed
    reason: It is not one of ISO's topic categories.
  - each: places
    where: _isGazetteer
    drop: code
    part: link
    reason: The link leads to a whole gazetteer, and not to the place.
    owner: record
    remedy: Link the name to the place's own entry.
  - each: dates
    where: { lacks: type }
    drop: .
    reason: The record does not say what it is the date of.
    owner: record
    remedy: Give the date a type, such as publication.
  - each: [use, access]
    where: { lacks: statements }
    rows:
      - each: codes
        where: { .: otherRestrictions }
        drop: .
        reason: It announces a statement that the record does not make.
        owner: record
        remedy: State the terms in otherConstraints, or remove the code.
