# The DOI, other identifiers and the resource type.
tables:
  resourceTypes:
    dataset|nonGeographicDataset|feature|tile: Dataset
    series|collection|aggregate: Collection
    mapProduct|paperMapProduct: Image
    webMapProduct: InteractiveResource
    software|application: Software
    service: Service
    model: Model
    document: Text
    sample: PhysicalObject
    fieldSession|collectionSession: Event
    initiative: { '4.0': Other, '4.6': Project }
    collectionHardware: { '4.0': PhysicalObject, '4.5': Instrument }
    '*': Other

lists:
  otherIdentifiers: { each: identifiers, where: { lacks: doi }, distinct: [code, codeSpace] }
  addresses:
    each: [identifiers.code.link, uri, uri.link]
    unless: { .: { matches: (?i)doi\.org/ } }
    via: uri
    distinct: .

rows:
  - id: doi
    to: identifier
    from: [dois, proposedDoi]
    rows: [{ to: '@identifierType', value: DOI }]
    required: >-
      DataCite needs a DOI. Add it to the record's identifiers, or set doi.prefix in the settings to have one proposed
      from the record's file identifier.
    ask: doi
  - { id: url, only: datacite-json, to: url, from: landingPage, via: uri }
  - id: schema-version
    only: datacite-json
    to: schemaVersion
    value: http://datacite.org/schema/kernel-4
    syntax: true

  - id: resource-type
    to: resourceType
    from: kind
    implies: $_typeRepeats
    rows: [{ to: '@resourceTypeGeneral', from: kind, via: { lookup: resourceTypes } }]

  # `isowalk doi sync` tells by this one which record a registered DOI belongs to.
  - id: file-identifier
    to: alternateIdentifiers/alternateIdentifier[]
    from: metadata.id
    rows: [{ to: '@alternateIdentifierType', value: fileIdentifier }]
  - id: other-identifiers
    each: $otherIdentifiers
    to: alternateIdentifiers/alternateIdentifier[]
    from: code
    rows:
      - choose:
          - { to: '@alternateIdentifierType', from: [codeSpace, authority.title] }
          - { to: '@alternateIdentifierType', where: { code: { matches: '^https?://' } }, value: URL }
          - { to: '@alternateIdentifierType', value: Local }
  - { each: $addresses, where: { .: { in: $otherIdentifiers.code } }, implies: . }
  - id: other-addresses
    each: $addresses
    unless: { .: { in: $otherIdentifiers.code } }
    to: alternateIdentifiers/alternateIdentifier[]
    from: .
    rows: [{ to: '@alternateIdentifierType', value: URL }]

rules:
  - rule: several-dois
    each: dois
    assert: { where: { $position: '1' } }
    message: The record gives several DOIs as its own ({/dois}). Keep one, and list the others as related resources.
    ask: doi
  - rule: possible-doi
    severity: warning
    each: mentionedDois
    assert: { var: /dois }
    message: >-
      The record mentions the DOI {.} without saying whose it is. If it is this resource's own, add it to the
      identifiers, so that no second DOI is minted.
    ask: doi
  - rule: unstable-doi
    severity: warning
    where: { has: proposedDoi }
    assert: { var: metadata.id }
    message: >-
      The record has no file identifier, so its proposed DOI would change with its title or other identifiers. Add a
      file identifier before you register it.
