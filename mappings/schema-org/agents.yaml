# People, organisations and funding.
conditions:
  isNamed: { or: [{ var: person.name }, { var: organisation.name }] }

lists:
  agents:
    each: parties
    when: { is: isNamed }
    distinct: [role, person.name|organisation.name]
    apart: [person.orcid, organisation.name]
  # Creators are the first of these three groups that has anyone, as in DataCite.
  creators: { each: $agents, when: { in: [{ var: role }, [author, coAuthor]] }, otherwise: $originators }
  originators: { each: $agents, when: { '==': [{ var: role }, originator] }, otherwise: $investigators }
  investigators: { each: $agents, when: { '==': [{ var: role }, principalInvestigator] } }

templates:
  # For a party's `organisation`. The units of an institute often share its ROR, so that is not used as an @id.
  organisation:
    - { to: name, from: name }
    - { each: name.translations, to: alternateName, use: text }
    - { each: [ror, isni], to: sameAs }
  contactPoint:
    - { to: name, when: { '!': { var: person.name } }, from: position }
    - when: { '==': [{ var: $options.contactDetails }, publish] }
      rows:
        - { each: emails, distinct: ., to: email }
        - { each: phones, distinct: ., to: telephone }
        - { each: faxes, distinct: ., to: faxNumber }
        - { to: description, from: [instructions, hours], separator: "\n" }
    - { to: url, from: website.url, via: uri }
  agent:
    - choose:
        - when: { var: person.name }
          type: Person
          rows:
            - { to: '@id', from: person.orcid }
            - { to: name, from: person.name }
            - { each: [person.orcid, person.isni], to: sameAs }
            - { to: jobTitle, from: position }
            - { first: organisation, to: affiliation, type: Organization, use: organisation }
        - { first: organisation, type: Organization, use: organisation }
    - { to: contactPoint, type: ContactPoint, use: contactPoint }
    - first: address
      when: { '==': [{ var: $options.contactDetails }, publish] }
      to: address
      type: PostalAddress
      rows:
        - { to: streetAddress, from: lines, separator: ', ' }
        - { to: addressLocality, from: city }
        - { to: addressRegion, from: region }
        - { to: postalCode, from: postcode }
        - { to: addressCountry, from: country }

rows:
  - each: $creators
    distinct: person.name|organisation.name
    apart: [person.orcid, organisation.name]
    to: creator
    use: agent
    rows: [{ when: { '==': [{ var: role }, author] }, implies: role }, { narrows: role }]
  - each: $agents
    when: { '!': { among: $creators } }
    choose:
      - { when: { '==': [{ var: role }, publisher] }, to: 'publisher[]', use: agent, implies: role }
      - { when: { '==': [{ var: role }, custodian] }, to: 'maintainer[]', use: agent, implies: role }
      - { when: { '==': [{ var: role }, rightsHolder] }, to: 'copyrightHolder[]', use: agent, implies: role }
      - { when: { '==': [{ var: role }, funder] }, to: 'funder[]', use: agent, implies: role }
      - { when: { '==': [{ var: role }, sponsor] }, to: 'sponsor[]', use: agent, implies: role }
      - { when: { in: [{ var: role }, [distributor, resourceProvider]] }, to: 'provider[]', use: agent, narrows: role }
      - when: { var: role }
        to: contributor[]
        type: Role
        rows: [{ to: roleName, from: role }, { to: contributor, use: agent }]
      - { to: 'contributor[]', use: agent }

  - each: funding
    when: { var: award.code }
    to: funding
    type: MonetaryGrant
    implies: award.codeSpace
    rows:
      - { to: identifier, from: award.code }
      - { to: url, from: [award.uri, award.code.link], via: uri }
      - { to: description, from: award.description }
      - { first: funder, when: { is: isNamed }, to: funder, use: agent }

  - each: [parties, metadata.contacts, lineage.steps.processors]
    rows:
      - when: { '==': [{ var: $options.contactDetails }, omit] }
        drop: [emails, phones, faxes, address, hours, instructions]
        cause: withheld
        reason: The setting contactDetails keeps it unpublished.
      - { when: { '!': { is: isNamed } }, drop: ., reason: schema.org needs a party to have a name. }
      - drop: [website.name, website.description, website.protocol, website.profile, website.function]
        reason: schema.org keeps only the address of a party's website.
  - { drop: funding.award, reason: "schema.org keeps only an award's number, address and description." }
