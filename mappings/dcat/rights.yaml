# Licences, access rights and other terms. A licence is never inferred.
tables:
  accessRights: { open: PUBLIC, restricted: RESTRICTED }

lists:
  # INSPIRE's "no conditions apply" stands where a licence would.
  conditionLinks: { each: use.statements.link, where: { .: { matches: /ConditionsApplyingToAccessAndUse/ } } }
  licenceIris: { each: [licences.url, $conditionLinks], via: uri, distinct: . }
  limitationIris: { each: access.statements.link, via: [uri, { match: '/LimitationsOnPublicAccess/|/access-right/' }] }
  # These only announce a statement.
  accessMarkers: { each: access.codes, where: { .: [otherRestrictions, unrestricted, restricted] } }

templates:
  licence:
    - from: .
      as: iri
      type: dct:LicenseDocument
      rows: [{ to: 'dct:title[]', from: ., via: { lookup: licences.name } }]
  accessLevel:
    - to: dct:accessRights
      from: /access.level
      via: [{ lookup: accessRights }, { prefix: 'http://publications.europa.eu/resource/authority/access-right/' }]
      as: iri
      type: dct:RightsStatement
  statement:
    - { to: '@type[]', value: 'dct:RightsStatement' }
    - { each: ., translated: true, to: 'dct:description', use: text }
    - { to: 'rdfs:seeAlso', from: link, via: uri, as: iri }
  distributionRights:
    - { first: $licenceIris, to: 'dct:license', use: licence }
    - choose:
        - { to: 'dct:accessRights', from: $limitationIris, as: iri, type: 'dct:RightsStatement' }
        - { use: accessLevel }

rows:
  # On the resource as well as its distributions, so that a record with none keeps its licence.
  - id: licences
    choose:
      - { where: isService, rows: [{ first: $licenceIris, to: 'dct:license', use: licence }] }
      - { each: $licenceIris, to: 'dct:license', use: licence }
  - id: access-rights
    choose:
      - { use: accessLevel }
      - { first: access.statements, to: 'dct:accessRights', use: statement }
  - id: terms
    each: [licences.statement, use.statements, access.statements]
    distinct: [., link]
    to: dct:rights
    use: statement

  - { where: { hasAny: [licences, use.statements] }, implies: $useMarkers }
  - { where: { hasAny: [access.statements, access.level] }, implies: $accessMarkers }
  - { drop: [use.codes, access.codes, access.classifications], reason: DCAT has no codes for restrictions. }
