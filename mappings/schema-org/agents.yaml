# People, organisations and funding.
conditions:
  isNamed: { where: { hasAny: [person.name, organisation.name] } }

lists:
  agents:
    each: parties
    where: isNamed
    unless: _isStandIn
    distinct: [role, person.name|organisation.name]
    apart: [person.orcid, organisation.name]
  # Creators are the first of these three groups that has anyone, as in DataCite.
  creators: { each: $agents, where: _isAuthor, otherwise: $originators }
  originators: { each: $agents, where: { role: originator }, otherwise: $investigators }
  investigators: { each: $agents, where: { role: principalInvestigator } }

templates:
  # For a party's `organisation`. The units of an institute often share its ROR, so that is not used as an @id.
  organisation:
    - { to: name, from: name }
    - { each: name.translations, to: alternateName, use: text }
    - { each: [ror, isni], to: sameAs }
    - { where: { lacks: [ror, isni] }, to: url, from: name.link, via: [uri, { match: '^https?:' }] }
  contactPoint:
    - { to: name, where: { lacks: person.name }, from: position }
    - where: { $options.contactDetails: publish }
      rows:
        - { each: emails, distinct: ., to: email }
        - { each: phones, distinct: ., to: telephone }
        - { each: faxes, distinct: ., to: faxNumber }
        - { to: description, from: [instructions, hours], separator: "\n" }
    - { to: url, from: website.url, via: uri }
  agent:
    - choose:
        - where: { has: person.name }
          type: Person
          rows:
            - { to: '@id', from: person.orcid }
            - { to: name, from: person.name }
            - { each: [person.orcid, person.isni], to: sameAs }
            - {
                where: { lacks: [person.orcid, person.isni] },
                to: url,
                from: person.name.link,
                via: [uri, { match: '^https?:' }],
              }
            - { to: jobTitle, from: position }
            - { first: organisation, to: affiliation, type: Organization, use: organisation }
        - { first: organisation, type: Organization, use: organisation }
    - { to: contactPoint, type: ContactPoint, use: contactPoint }
    - first: address
      where: { $options.contactDetails: publish }
      to: address
      type: PostalAddress
      rows:
        - { to: streetAddress, from: lines, separator: ', ' }
        - { to: addressLocality, from: city }
        - { to: addressRegion, from: region }
        - { to: postalCode, from: postcode }
        - { to: addressCountry, from: country }

rows:
  - id: creators
    each: $creators
    distinct: person.name|organisation.name
    apart: [person.orcid, organisation.name]
    to: creator
    use: agent
    rows: [{ where: { role: author }, implies: role }, { narrows: role }]
  - id: other-parties
    each: $agents
    unless: { among: $creators }
    choose:
      - { where: { role: publisher }, to: 'publisher[]', use: agent, implies: role }
      - { where: { role: custodian }, to: 'maintainer[]', use: agent, implies: role }
      - { where: { role: rightsHolder }, to: 'copyrightHolder[]', use: agent, implies: role }
      - { where: { role: funder }, to: 'funder[]', use: agent, implies: role }
      - { where: { role: sponsor }, to: 'sponsor[]', use: agent, implies: role }
      - { where: { role: [distributor, resourceProvider] }, to: 'provider[]', use: agent, narrows: role }
      - where: { has: role }
        to: contributor[]
        type: Role
        rows: [{ to: roleName, from: role }, { to: contributor, use: agent }]
      - { to: 'contributor[]', use: agent }

  - id: funding
    each: funding
    where: { has: award.code }
    to: funding
    type: MonetaryGrant
    implies: award.codeSpace
    rows:
      - { to: identifier, from: award.code }
      - { to: url, from: [award.uri, award.code.link], via: uri }
      - { to: description, from: award.description }
      - { first: funder, where: isNamed, to: funder, use: agent }

  - each: [parties, metadata.contacts, lineage.steps.processors]
    rows:
      - where: { $options.contactDetails: omit }
        drop: [emails, phones, faxes, address, hours, instructions]
        cause: withheld
        reason: The setting contactDetails keeps it unpublished.
        remedy: Set targets.schema-org.contactDetails to publish.
      - unless: isNamed
        drop: .
        reason: The party has no name.
        owner: record
        remedy: Give the party the name of a person or an organisation.
      - drop: role
        reason: schema.org could name the exact role with a Role, but the mapping uses the plain property.
        owner: mapping
      - drop: [website.name, website.description, website.protocol, website.profile, website.function]
        reason: The mapping keeps only the address of a party's website.
        owner: mapping
  - {
      drop: funding.award,
      reason: "The mapping keeps only an award's number, address and description.",
      owner: mapping,
    }
