# Creators, the publisher, contributors and funders.
tables:
  contributorTypes:
    custodian: DataManager
    pointOfContact: ContactPerson
    distributor: Distributor
    editor: Editor
    sponsor: Sponsor
    owner|rightsHolder: RightsHolder
    principalInvestigator: ProjectLeader
    collaborator: ProjectMember
    originator|processor: Producer
    resourceProvider: HostingInstitution
    '*': Other

lists:
  named: { each: parties, where: _isNamed, unless: _isStandIn }
  # Creators are the first of these three groups that has anyone. The others become contributors.
  authors: { each: $named, where: _isAuthor, otherwise: $originators }
  originators: { each: $named, where: { role: originator }, otherwise: $investigators }
  investigators: { each: $named, where: { role: principalInvestigator } }
  creators: { each: $authors, distinct: person.name|organisation.name, apart: [person.orcid, organisation.name] }
  publishers: { each: $named, where: { role: publisher }, distinct: organisation.name|person.name }
  contributors:
    each: $named
    unless: [{ among: $creators }, { role: [publisher, funder] }]
    distinct: [role, person.name|organisation.name]
    apart: [person.orcid, organisation.name]

templates:
  nameType:
    - since: '4.1'
      choose:
        - { to: '@nameType', where: { has: person, lacks: person.kind }, value: Personal }
        - { to: '@nameType', unless: { person.kind: unknown }, value: Organizational }
  _nameParts:
    - { to: givenName, from: person.givenName }
    - { to: familyName, from: person.familyName }
  isni:
    - { to: '@nameIdentifierScheme', value: ISNI }
    - { to: '@schemeURI', value: 'https://isni.org/isni/' }
  identifiers:
    - to: nameIdentifier[]
      from: person.orcid
      rows: [{ to: '@nameIdentifierScheme', value: ORCID }, { to: '@schemeURI', value: 'https://orcid.org' }]
    - { to: 'nameIdentifier[]', from: person.isni, use: isni }
    - where: { lacks: person }
      rows:
        - to: nameIdentifier[]
          from: organisation.ror
          rows: [{ to: '@nameIdentifierScheme', value: ROR }, { to: '@schemeURI', value: 'https://ror.org' }]
        - { to: 'nameIdentifier[]', from: organisation.isni, use: isni }
    - { where: { has: person.kind, organisation.name: { in: person.name } }, implies: organisation.name }
    - to: affiliation
      where: { has: person }
      unless: { has: person.kind, organisation.name: { in: person.name } }
      from: organisation.name
      rows:
        - since: '4.3'
          choose:
            - where: { has: organisation.ror }
              rows:
                - { to: '@affiliationIdentifier', from: organisation.ror }
                - { to: '@affiliationIdentifierScheme', value: ROR }
                - { to: '@schemeURI', value: 'https://ror.org' }
            - where: { has: organisation.isni }
              rows:
                - { to: '@affiliationIdentifier', from: organisation.isni }
                - { to: '@affiliationIdentifierScheme', value: ISNI }

rows:
  - id: creators
    each: $creators
    to: creators/creator
    rows:
      - { to: creatorName, from: [person.name, organisation.name], use: nameType }
      - { use: [_nameParts, identifiers] }
      - { where: { role: author }, implies: role }
      - { narrows: role }
    required: DataCite needs a creator. Name at least one author, originator or principal investigator.
    ask: author

  - id: publisher
    first: $publishers
    to: publisher
    from: [organisation.name, person.name]
    implies: role
    rows:
      - since: '4.5'
        choose:
          - where: { has: organisation.ror }
            rows:
              - { to: '@publisherIdentifier', from: organisation.ror }
              - { to: '@publisherIdentifierScheme', value: ROR }
              - { to: '@schemeURI', value: 'https://ror.org' }
          - where: { has: organisation.isni }
            rows:
              - { to: '@publisherIdentifier', from: organisation.isni }
              - { to: '@publisherIdentifierScheme', value: ISNI }
    required: DataCite needs a publisher. Add a party with the role publisher, or set one for all records in the settings.
    ask: publisher

  - id: contributors
    each: $contributors
    distinct: person.name|organisation.name
    alike: { role: { lookup: contributorTypes } }
    apart: [person.orcid, organisation.name]
    to: contributors/contributor
    rows:
      - choose:
          - { to: '@contributorType', from: role, via: { lookup: contributorTypes } }
          - { to: '@contributorType', value: Other }
      - { where: { role: contributor }, implies: role }
      - { to: contributorName, from: [person.name, organisation.name], use: nameType }
      - { use: [_nameParts, identifiers] }

  - id: funding
    each: funding
    where: { hasAny: [funder.organisation, funder.person] }
    distinct: [funder.organisation.name|funder.person.name, award.code]
    apart: [funder.organisation.ror, award.code.link]
    to: fundingReferences/fundingReference
    implies: [funder.role, award.codeSpace]
    rows:
      - { to: funderName, from: [funder.organisation.name, funder.person.name] }
      - choose:
          - to: funderIdentifier
            from: funder.organisation.ror
            rows:
              - { to: '@funderIdentifierType', until: '4.2', value: Other }
              - { to: '@funderIdentifierType', since: '4.3', value: ROR }
          - to: funderIdentifier
            from: funder.organisation.isni
            rows: [{ to: '@funderIdentifierType', value: ISNI }]
          - to: funderIdentifier
            from: funder.organisation.name.link
            via: { match: 'doi\.org/10\.13039/' }
            rows: [{ to: '@funderIdentifierType', value: Crossref Funder ID }]
          - to: funderIdentifier
            from: funder.website.url
            via: { match: 'doi\.org/10\.13039/' }
            rows: [{ to: '@funderIdentifierType', value: Crossref Funder ID }]
      - { to: awardNumber, from: award.code, rows: [{ to: '@awardURI', from: award.code.link, via: uri }] }

  - each: funding
    where: { lacks: funder }
    drop: award
    reason: DataCite needs an award's funder, and the record does not say which party that is.
    owner: record
    remedy: Name exactly one party with the role funder, or set funder in the settings.
  - each: parties
    unless: { among: $named }
    drop: role
    reason: DataCite needs a party to have a name.
    owner: record
    remedy: Give the party the name of a person or an organisation.
  - each: $publishers
    unless: { $position: '1' }
    drop: [role, person, organisation]
    cause: only-one
    reason: DataCite allows one publisher, and the first was written.
  - each: parties
    where: { has: organisation, role: [publisher, funder] }
    drop: person
    reason: DataCite names only the organisation of a publisher or funder.
  - until: '4.4'
    drop: [$publishers.organisation.ror, $publishers.organisation.isni]
    reason: DataCite has no identifier for the publisher before kernel 4.5.
    remedy: Use datacite-4.5 or later.
  - until: '4.2'
    each: [$creators, $contributors]
    where: { has: person }
    drop: [organisation.ror, organisation.isni]
    reason: DataCite has no identifier for an affiliation before kernel 4.3.
    remedy: Use datacite-4.3 or later.
  - drop: [parties.person.name, parties.organisation.name]
    part: link
    reason: DataCite needs the scheme of a party's identifier, and the mapping knows only ORCID, ROR and ISNI.
    owner: mapping
    remedy: Link the name to the party's ORCID, ROR or ISNI.
