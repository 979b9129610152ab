# Licences, and terms of use and access. A licence is never inferred.
lists:
  licenceLinks: { each: licences.url, via: uri, distinct: . }
  linkedLicences: { each: licences, when: { via: [url, uri] } }
  # These only announce a statement.
  useMarkers: { each: use.codes, when: { in: [{ var: . }, [otherRestrictions, license, licence]] } }
  accessMarkers: { each: access.codes, when: { '==': [{ var: . }, otherRestrictions] } }
  useCodes: { each: use.codes, when: { '!': { among: $useMarkers } } }
  accessCodes: { each: access.codes, when: { '!': { among: $accessMarkers } } }
  accessLinks: { each: access.statements.link, via: uri }
  restricted: { each: access.level, when: { '==': [{ var: . }, restricted] } }

templates:
  statement:
    - { each: ., translated: true, to: text, use: text }
    - { to: url, from: link, via: uri }

rows:
  - { each: $licenceLinks, to: license }
  - each: licences
    when: { '!': { among: $linkedLicences } }
    rows: [{ each: statement, to: license, type: CreativeWork, use: statement }]
  - each: [$linkedLicences.statement, use.statements, $useCodes]
    distinct: [., link]
    to: usageInfo
    type: CreativeWork
    use: statement
  - each: [$restricted, access.statements, $accessLinks, $accessCodes, access.classifications]
    translated: true
    distinct: [., language]
    to: conditionsOfAccess
    use: text

  # Open access alone does not rule out a fee, and a restriction does not imply one.
  - to: isAccessibleForFree
    when:
      and:
        - { '==': [{ var: access.level }, open] }
        - { via: [licences.url, { lookup: licences.spdx }] }
        - { none: [distributions, { '==': [{ var: kind }, order] }] }
    value: 'true'
    as: boolean
    because: open access under a public licence, with nothing to order, is free of charge

  - { when: { or: [{ var: licences }, { var: use.statements }] }, implies: $useMarkers }
  - { when: { var: access.statements }, implies: $accessMarkers }
  - { drop: [$useMarkers, $accessMarkers], reason: It announces a statement that the record does not make. }
