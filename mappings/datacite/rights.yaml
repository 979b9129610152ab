# Licences, and statements on use and access.
lists:
  terms: { each: [use.statements, access.statements], translated: true, distinct: [., link] }
  # These only announce a statement.
  useMarkers: { each: use.codes, when: { in: [{ var: . }, [otherRestrictions, license, licence]] } }
  accessMarkers: { each: access.codes, when: { '==': [{ var: . }, otherRestrictions] } }

rows:
  - each: licences
    distinct: [url, statement]
    to: rightsList/rights
    from: statement
    rows:
      - { to: '@rightsURI', from: url, via: uri }
      - since: '4.2'
        when: { via: [url, { lookup: licences.spdx }] }
        rows:
          - { to: '@rightsIdentifier', from: url, via: { lookup: licences.spdx } }
          - { to: '@rightsIdentifierScheme', value: SPDX }
          - { to: '@schemeURI', value: 'https://spdx.org/licenses/' }
  - each: $terms
    to: rightsList/rights
    from: .
    rows:
      - { to: '@rightsURI', from: link, via: uri }
      - { to: '@xml:lang', since: '4.1', from: language, via: { language: tag } }
  - each: access.level
    when: { '==': [{ var: . }, restricted] }
    to: rightsList/rights
    from: .
    rows: [{ to: '@rightsURI', value: 'info:eu-repo/semantics/restrictedAccess' }]
  - each: access.level
    when: { and: [{ '==': [{ var: . }, open] }, { '!': { var: /access.statements } }] }
    to: rightsList/rights
    from: .
    rows: [{ to: '@rightsURI', value: 'info:eu-repo/semantics/openAccess' }]

  - { when: { or: [{ var: licences }, { var: use.statements }] }, implies: $useMarkers }
  - { when: { var: access.statements }, implies: $accessMarkers }
  - { drop: [use.codes, access.codes, access.classifications], reason: DataCite has no codes for restrictions. }
