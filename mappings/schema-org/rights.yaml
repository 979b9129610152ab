# Licences, and terms of use and access. A licence is never inferred.
lists:
  licenceLinks: { each: licences.url, via: uri, distinct: . }
  linkedLicences: { each: licences, where: _hasAddress }
  useCodes: { each: use.codes, unless: { among: $useMarkers } }
  accessCodes: { each: access.codes, unless: { among: $accessMarkers } }
  accessLinks: { each: access.statements.link, via: uri }

templates:
  statement:
    - { each: ., translated: true, to: text, use: text }
    - { to: url, from: link, via: uri }

rows:
  - { id: licences, each: $licenceLinks, to: license }
  - id: unlinked-licences
    each: licences
    unless: { among: $linkedLicences }
    rows: [{ each: statement, to: license, type: CreativeWork, use: statement }]
  - id: use-terms
    each: [$linkedLicences.statement, use.statements, $useCodes]
    distinct: [., link]
    to: usageInfo
    type: CreativeWork
    use: statement
  - id: access-terms
    each: [$restricted, access.statements, $accessLinks, $accessCodes, access.classifications]
    translated: true
    distinct: [., language]
    to: conditionsOfAccess
    use: text

  # Open access alone does not rule out a fee, and a restriction does not imply one.
  - id: free
    to: isAccessibleForFree
    where:
      access.level: open
      licences.url: { via: { lookup: licences.spdx } }
      not: { distributions: { some: { kind: order } } }
    value: 'true'
    as: boolean
    because: open access under a public licence, with nothing to order, is free of charge

  - { where: { hasAny: [licences, use.statements] }, implies: $useMarkers }
  - { where: { has: access.statements }, implies: $accessMarkers }
  - drop: [$useMarkers, $accessMarkers]
    reason: It announces a statement that the record does not make.
    owner: record
    remedy: State the terms in otherConstraints, or remove the code.
