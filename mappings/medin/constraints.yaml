# Elements 20 and 21: one block for access and one for use, each marked otherRestrictions.
# ISO's other codes are kept as text, so that a restriction cannot vanish.
lists:
  accessMarkers: { each: access.codes, where: { .: [otherRestrictions, unrestricted] } }
  accessTerms:
    each: [access.statements, access.codes, access.classifications]
    unless: [{ among: [$accessMarkers, $openWords] }, { .: unclassified }]
    distinct: [., link]
  openWords:
    each: access.statements
    where: { is: needsOpenLink, lacks: link, .: { matches: '(?i)^no ?limitations\.?$' } }
  useMarkers: { each: use.codes, where: { any: [{ .: otherRestrictions }, { .: [licence, license], has: /licences }] } }
  useTerms: { each: [use.statements, use.codes], unless: { among: $useMarkers }, distinct: [., link] }

conditions:
  needsOpenLink:
    where: { /access.level: open, not: { /access.statements.link: { matches: /LimitationsOnPublicAccess/ } } }

templates:
  constraints:
    - id: 20-access
      where: { any: [{ has: $accessTerms }, needsOpenLink] }
      to: gmd:resourceConstraints[]/gmd:MD_LegalConstraints
      rows:
        - { to: $accessConstraints, value: otherRestrictions, syntax: true, implies: $accessMarkers, use: code }
        - where: needsOpenLink
          to: gmd:otherConstraints[]/gmx:Anchor
          value: no limitations
          because: the record says that access is open
          implies: [$openWords, /access.level]
          rows: [{ to: $href, value: noLimitations, via: { lookup: access-limitations.uri } }]
        - each: $accessTerms
          to: gmd:otherConstraints
          choose:
            - where: _isLinked
              to: gmx:Anchor
              from: .
              rows: [{ to: $href, from: link, via: [uri, { http: [inspire.ec.europa.eu] }] }]
            - { to: 'gco:CharacterString', from: . }
    - id: 21-use
      where: { hasAny: [licences, $useTerms, use.none] }
      to: gmd:resourceConstraints[]/gmd:MD_LegalConstraints
      rows:
        - { to: $useConstraints, value: otherRestrictions, syntax: true, implies: $useMarkers, use: code }
        - each: licences
          distinct: [url, statement]
          to: gmd:otherConstraints
          choose:
            - { where: _hasAddress, to: 'gmx:Anchor', from: statement, rows: [{ to: $href, from: url, via: uri }] }
            - { to: 'gco:CharacterString', from: statement }
        - { each: $useTerms, to: 'gmd:otherConstraints', use: text }
        - where: { has: use.none, lacks: [licences, $useTerms] }
          to: gmd:otherConstraints[]/gco:CharacterString
          value: no conditions apply
          because: the record gives its conditions of use as none
          implies: use.none

rules:
  # A code such as copyright can be written as text, but does not say whether the public may have the data.
  - rule: medin-20-unknown
    where: { lacks: access.level, has: $accessTerms }
    assert: { where: { has: access.statements, access.codes: otherRestrictions } }
    message: >-
      MEDIN needs the limits on public access (element 20), and the record's constraints do not say whether the data is
      open.
    ask: access

rows:
  - drop: [access.codes, use.codes, access.classifications]
    reason: It states no restriction, so the mapping does not list it among the limits.
    owner: mapping
