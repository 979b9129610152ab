# Licences, access rights and other terms. A licence is never inferred.
tables:
  accessRights: { open: PUBLIC, restricted: RESTRICTED }

lists:
  # INSPIRE's "no conditions apply" stands where a licence would.
  conditionLinks: { each: use.statements.link, when: { matches: [{ var: . }, /ConditionsApplyingToAccessAndUse/] } }
  licenceIris: { each: [licences.url, $conditionLinks], via: uri, distinct: . }
  limitationIris: { each: access.statements.link, via: [uri, { match: '/LimitationsOnPublicAccess/|/access-right/' }] }
  # These only announce a statement.
  useMarkers: { each: use.codes, when: { in: [{ var: . }, [otherRestrictions, license, licence]] } }
  accessMarkers: { each: access.codes, when: { in: [{ var: . }, [otherRestrictions, unrestricted, restricted]] } }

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
  - choose:
      - { when: { is: isService }, rows: [{ first: $licenceIris, to: 'dct:license', use: licence }] }
      - { each: $licenceIris, to: 'dct:license', use: licence }
  - choose:
      - { use: accessLevel }
      - { first: access.statements, to: 'dct:accessRights', use: statement }
  - each: [licences.statement, use.statements, access.statements]
    distinct: [., link]
    to: dct:rights
    use: statement

  - { when: { or: [{ var: licences }, { var: use.statements }] }, implies: $useMarkers }
  - { when: { or: [{ var: access.statements }, { var: access.level }] }, implies: $accessMarkers }
  - { drop: [use.codes, access.codes, access.classifications], reason: DCAT has no codes for restrictions. }
