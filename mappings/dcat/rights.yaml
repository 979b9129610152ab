# Licences, access rights and other terms. A licence is never inferred.
tables:
  accessRights: { open: PUBLIC, restricted: RESTRICTED }
  _accessLabels: { open: public, restricted: restricted }

lists:
  # INSPIRE's "no conditions apply" stands where a licence would.
  conditionLinks: { each: use.statements.link, where: { .: { matches: /ConditionsApplyingToAccessAndUse/ } } }
  licenceIris: { each: [licences.url, $conditionLinks], via: uri, distinct: . }
  limitationIris: { each: access.statements.link, via: [uri, { match: '/LimitationsOnPublicAccess/|/access-right/' }] }
  _linkedWords:
    each: [licences.statement, use.statements, access.statements]
    where: { has: link, .: { not: { in: link } } }
  # These only announce a statement.
  accessMarkers: { each: access.codes, where: { .: [otherRestrictions, unrestricted, restricted] } }

templates:
  licence:
    - from: .
      as: iri
      type: dct:LicenseDocument
      rows:
        - { to: 'dct:title[]', from: ., via: { lookup: licences.name } }
        - choose:
            - { to: 'rdfs:label[]', from: ., via: { lookup: licences.name } }
            - { use: _labelOfLink }
  # The words that the record links to the current address.
  _labelOfLink: [{ each: $_linkedWords, where: { link: { in: $value } }, use: _label }]
  accessLevel:
    - id: access-level
      to: dct:accessRights
      from: /access.level
      via: [{ lookup: accessRights }, { prefix: 'http://publications.europa.eu/resource/authority/access-right/' }]
      as: iri
      type: dct:RightsStatement
      rows: [{ to: 'rdfs:label[]', from: /access.level, via: { lookup: _accessLabels } }]
  statement:
    - { to: '@type[]', value: 'dct:RightsStatement' }
    - { each: ., translated: true, to: 'dct:description', use: text }
    - { use: _label }
    - { to: 'rdfs:seeAlso', from: link, via: uri, as: iri }
  distributionRights:
    - choose:
        - { first: $licenceIris, to: 'dct:license', use: licence }
        - { first: /licences.statement, to: 'dct:rights', use: statement }
    - choose:
        - first: $limitationIris
          where: { has: /access.level }
          to: dct:accessRights
          from: .
          as: iri
          type: dct:RightsStatement
          use: _labelOfLink
        - { use: accessLevel }

rows:
  # On the resource as well as its distributions, so that a record with none keeps its licence.
  - id: licences
    choose:
      - { where: isService, rows: [{ first: $licenceIris, to: 'dct:license', use: licence }] }
      - { each: $licenceIris, to: 'dct:license', use: licence }
  # Where access is not known, the record's words are only among the terms.
  - { id: access-rights, use: accessLevel }
  - id: terms
    each: [licences.statement, use.statements, access.statements]
    distinct: [., link]
    to: dct:rights
    use: statement

  - { where: { hasAny: [licences, use.statements] }, implies: $useMarkers }
  - { where: { hasAny: [access.statements, access.level] }, implies: $accessMarkers }
  - drop: [use.codes, access.codes, access.classifications]
    reason: DCAT's rights are free text, and the mapping does not put ISO's codes for restrictions into words.
    owner: mapping
    remedy: Add a statement that says the same in words.
