# Licences, and statements on use and access.
lists:
  terms: { each: [use.statements, access.statements], translated: true, distinct: [., link] }

rows:
  - id: licences
    each: licences
    distinct: [url, statement]
    to: rightsList/rights
    from: statement
    rows:
      - { to: '@rightsURI', from: url, via: uri }
      - since: '4.2'
        where: { url: { via: { lookup: licences.spdx } } }
        rows:
          - { to: '@rightsIdentifier', from: url, via: { lookup: licences.spdx } }
          - { to: '@rightsIdentifierScheme', value: SPDX }
          - { to: '@schemeURI', value: 'https://spdx.org/licenses/' }
  - id: terms
    each: $terms
    to: rightsList/rights
    from: .
    rows:
      - { to: '@rightsURI', from: link, via: uri }
      - { to: '@xml:lang', since: '4.1', from: language, via: { language: tag } }
      - unless: { .: { in: [/use.statements, /use.statements.translations] } }
        roughly: DataCite's rights do not tell a limit on access from a term of use.
  - id: restricted-access
    each: access.level
    where: { .: restricted }
    to: rightsList/rights
    from: .
    choose:
      - { where: { has: /access.embargoedUntil }, to: '@rightsURI', value: 'info:eu-repo/semantics/embargoedAccess' }
      - { to: '@rightsURI', value: 'info:eu-repo/semantics/restrictedAccess' }
  - id: open-access
    each: access.level
    where: { .: open, lacks: /access.statements }
    to: rightsList/rights
    from: .
    rows: [{ to: '@rightsURI', value: 'info:eu-repo/semantics/openAccess' }]

  - { where: { hasAny: [licences, use.statements] }, implies: $useMarkers }
  - { where: { has: access.statements }, implies: $accessMarkers }
  - drop: [use.codes, access.codes, access.classifications]
    reason: DataCite's rights are free text, and the mapping does not put ISO's codes for restrictions into words.
    owner: mapping
    remedy: Add a statement that says the same in words.
