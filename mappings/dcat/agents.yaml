# Parties, as agents and as contact cards.
tables:
  inspireRoles:
    author: author
    coAuthor: author
    custodian: custodian
    distributor: distributor
    originator: originator
    owner: owner
    rightsHolder: owner
    pointOfContact: pointOfContact
    principalInvestigator: principalInvestigator
    processor: processor
    publisher: publisher
    resourceProvider: resourceProvider
    user: user

conditions:
  # For a party.
  _isReachable: { where: { hasAny: [person, organisation, position, emails, phones, website, address] } }

lists:
  agents:
    each: parties
    where: _isNamed
    unless: _isStandIn
    distinct: [role, person.name|organisation.name]
    apart: [person.orcid, organisation.name]
  publishers: { each: $agents, where: { role: publisher } }
  authors: { each: $agents, where: _isAuthor }
  # Creators are the first of these three groups that has anyone, as in DataCite.
  _creators: { each: $authors, otherwise: $_originators }
  _originators: { each: $agents, where: { role: originator }, otherwise: $_investigators }
  _investigators: { each: $agents, where: { role: principalInvestigator } }
  _metadataContacts: { each: metadata.contacts, where: { hasAny: [person, organisation, position, emails] } }
  contacts:
    each: $_pointsOfContact
    where: _isReachable
    otherwise: $_metadataContacts
  _pointsOfContact:
    each: parties
    where: { role: pointOfContact }
    distinct: [person.name, organisation.name, position]
    apart: emails

templates:
  # A link of an unknown scheme may be a page about several parties, so it does not name the agent.
  _pageOfName: [{ to: 'foaf:page', from: name.link, via: [uri, { match: '^https?:' }], as: iri }]
  # For a party's `organisation`.
  organisation:
    - { to: '@id', from: [ror, isni] }
    - { to: 'foaf:name', from: name }
    - { where: { lacks: [ror, isni] }, use: _pageOfName }
    - { each: name.translations, to: 'foaf:name', use: text }
    - { to: '@type[]', value: 'foaf:Agent' }
    - { to: '@type[]', value: 'foaf:Organization' }
  agent:
    - choose:
        - first: person
          type: ['foaf:Agent', 'foaf:Person']
          rows:
            - { to: '@id', from: [orcid, isni] }
            - { to: 'foaf:name', from: name }
            - { where: { lacks: [orcid, isni] }, use: _pageOfName }
            - { first: ../organisation, to: 'org:memberOf', where: { lacks: [../orcid, ../isni] }, use: organisation }
        - { first: organisation, use: organisation }
    # An agent with an IRI may be described by other records too. Its details are on its contact card.
    - unless:
        - { hasAny: [person.orcid, person.isni] }
        - { lacks: person, hasAny: [organisation.ror, organisation.isni] }
      rows:
        - { to: 'foaf:mbox', from: emails, via: [{ prefix: 'mailto:' }, uri], as: iri }
        - { to: 'foaf:workplaceHomepage', from: website.url, via: uri, as: iri }
  card:
    - { to: '@type[]', value: 'vcard:Kind' }
    - choose:
        - { to: '@type[]', where: { has: person }, value: 'vcard:Individual' }
        - { to: '@type[]', value: 'vcard:Organization' }
    - { to: 'vcard:fn', from: [person.name, organisation.name, position] }
    - { to: 'vcard:organization-name', where: { has: person }, from: organisation.name }
    - { to: 'vcard:title', from: position }
    - { to: 'vcard:hasUID', from: person.orcid, as: iri }
    - { to: 'org:memberOf', where: { has: person }, from: [organisation.ror, organisation.isni], as: iri }
    - { to: 'vcard:hasUID', where: { lacks: person }, from: [organisation.ror, organisation.isni], as: iri }
    - { to: 'vcard:hasEmail', from: emails, via: [{ prefix: 'mailto:' }, uri], as: iri }
    # GeoDCAT-AP allows one hasEmail. The others take the older property of the same meaning.
    - {
        each: emails,
        when: { '>': [{ number: $position }, 1] },
        to: 'vcard:email',
        from: .,
        via: [{ prefix: 'mailto:' }, uri],
        as: iri,
      }
    - first: phones
      distinct: .
      to: vcard:hasTelephone
      from: .
      implies: .
      via: [{ match: '^\+?[\d ().-]{5,}$' }, { replace: ['\(0\)|[ ()]', ''] }, { prefix: 'tel:' }]
      as: iri
    - { to: 'vcard:hasURL', from: website.url, via: uri, as: iri }
    - first: address
      to: vcard:hasAddress
      type: vcard:Address
      rows:
        - { to: 'vcard:street-address', from: lines, separator: ', ' }
        - { to: 'vcard:locality', from: city }
        - { to: 'vcard:region', from: region }
        - { to: 'vcard:postal-code', from: postcode }
        - { to: 'vcard:country-name', from: country }
    - { each: [hours, instructions], to: 'vcard:note' }
  attribution:
    - { to: '@type[]', value: 'prov:Attribution' }
    - choose:
        - to: dcat:hadRole
          from: role
          via:
            - { lookup: inspireRoles }
            - { prefix: 'http://inspire.ec.europa.eu/metadata-codelist/ResponsiblePartyRole/' }
          as: iri
          type: dcat:Role
        - { to: 'dcat:hadRole', type: 'dcat:Role', rows: [{ to: 'rdfs:label', from: role }] }
    - { where: { role: [author, owner, rightsHolder] }, implies: role }
    - { to: 'prov:agent', use: agent }

rows:
  # The publisher comes first, so that it keeps a ROR that other units of its institute also claim.
  - { id: publisher, first: $publishers, to: 'dct:publisher', use: agent }
  - { id: creators, each: $_creators, to: 'dct:creator', use: agent }
  - { id: rights-holders, each: $agents, where: { role: [owner, rightsHolder] }, to: 'dct:rightsHolder', use: agent }
  - { id: originators, each: $agents, where: { role: originator }, to: 'geodcatap:originator', use: agent }
  - id: investigators
    each: $agents
    where: { role: principalInvestigator }
    to: geodcatap:principalInvestigator
    use: agent
  - { id: custodians, each: $agents, where: { role: custodian }, to: 'geodcatap:custodian', use: agent }
  - { id: distributors, each: $agents, where: { role: distributor }, to: 'geodcatap:distributor', use: agent }
  - { id: processors, each: $agents, where: { role: processor }, to: 'geodcatap:processor', use: agent }
  - { id: providers, each: $agents, where: { role: resourceProvider }, to: 'geodcatap:resourceProvider', use: agent }
  - { id: users, each: $agents, where: { role: user }, to: 'geodcatap:user', use: agent }
  - id: contacts
    each: $contacts
    where: _isReachable
    to: dcat:contactPoint
    use: card
    rows: [{ unless: { among: $_metadataContacts }, implies: role }]

  - id: attributions
    each: $agents
    to: prov:qualifiedAttribution
    use: attribution
    rows:
      - to: dcat:contactPoint
        where:
          role: { not: pointOfContact }
          any:
            - { has: emails }
            - { has: phones }
            - { has: address }
            - { has: position }
            - { has: website }
            - { has: hours }
            - { has: instructions }
            - { has: [person, organisation] }
        use: card

  - each: parties
    unless: { among: $agents }
    drop: .
    reason: DCAT needs an agent to have a name.
    owner: record
    remedy: Give the party the name of a person or an organisation.
  - each: [parties.phones, metadata.contacts.phones]
    unless: { .: { matches: '^\+?[\d ().-]{5,}$' } }
    drop: .
    reason: 'DCAT takes a telephone number as a tel: address, and the mapping makes one only of a plain number.'
    owner: mapping
    remedy: Give the number alone, with no words or slashes.
  - each: [parties, metadata.contacts]
    drop: [faxes, website.name, website.description, website.protocol, website.profile, website.function]
    reason: A DCAT contact has one telephone and so no fax, and only the address of a website.
