# Elements 20 and 21: one block for access and one for use, each marked otherRestrictions.
# ISO's other codes are kept as text, so that a restriction cannot vanish.
lists:
  accessMarkers: { each: access.codes, when: { in: [{ var: . }, [otherRestrictions, unrestricted]] } }
  accessTerms:
    each: [access.statements, access.codes, access.classifications]
    when:
      {
        and: [{ '!': { among: $accessMarkers } }, { '!': { among: $openWords } }, { '!=': [{ var: . }, unclassified] }],
      }
    distinct: [., link]
  openWords:
    each: access.statements
    when:
      { and: [{ is: needsOpenLink }, { '!': { var: link } }, { matches: [{ var: . }, '(?i)^no ?limitations\.?$'] }] }
  useMarkers:
    each: use.codes
    when:
      {
        or:
          [
            { '==': [{ var: . }, otherRestrictions] },
            { and: [{ var: /licences }, { matches: [{ var: . }, '^licen[cs]e$'] }] },
          ],
      }
  useTerms: { each: [use.statements, use.codes], when: { '!': { among: $useMarkers } }, distinct: [., link] }

conditions:
  needsOpenLink:
    and:
      [
        { '==': [{ var: /access.level }, open] },
        { '!': { matches: [{ var: /access.statements.link }, /LimitationsOnPublicAccess/] } },
      ]

templates:
  constraints:
    - when: { or: [{ var: $accessTerms }, { is: needsOpenLink }] }
      to: gmd:resourceConstraints[]/gmd:MD_LegalConstraints
      rows:
        - {
            to: 'gmd:accessConstraints/gmd:MD_RestrictionCode',
            value: otherRestrictions,
            implies: $accessMarkers,
            use: code,
          }
        - when: { is: needsOpenLink }
          to: gmd:otherConstraints[]/gmx:Anchor
          value: no limitations
          because: the record says that access is open
          implies: $openWords
          rows: [{ to: '@xlink:href', value: noLimitations, via: { lookup: access-limitations.uri } }]
        - each: $accessTerms
          to: gmd:otherConstraints
          choose:
            - to: gmx:Anchor
              when: { via: [link, uri] }
              from: .
              rows: [{ to: '@xlink:href', from: link, via: [uri, { http: [inspire.ec.europa.eu] }] }]
            - { to: 'gco:CharacterString', from: . }

    - when: { or: [{ var: licences }, { var: $useTerms }] }
      to: gmd:resourceConstraints[]/gmd:MD_LegalConstraints
      rows:
        - { to: 'gmd:useConstraints/gmd:MD_RestrictionCode', value: otherRestrictions, implies: $useMarkers, use: code }
        - each: licences
          distinct: [url, statement]
          to: gmd:otherConstraints
          choose:
            - {
                to: 'gmx:Anchor',
                when: { via: [url, uri] },
                from: statement,
                rows: [{ to: '@xlink:href', from: url, via: uri }],
              }
            - { to: 'gco:CharacterString', from: statement }
        - { each: $useTerms, to: 'gmd:otherConstraints', use: text }

rows:
  - { drop: [access.codes, use.codes, access.classifications], reason: It states no restriction. }
