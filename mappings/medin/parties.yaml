# Element 22: responsible parties.
conditions:
  omitsPeople: { where: { $options.personalDetails: omit } }
  isWithheld: { where: { has: person, is: omitsPeople } }
  isPublishable: { where: { any: [{ has: organisation }, { has: person, not: [omitsPeople, _isStrict] }] } }
  # MEDIN's XSD wants every party, even one that is only cited, to have an email and one of the roles of 2003.
  _hasUsableRole: { where: { any: [{ not: _isStrict }, { role: { via: { lookup: _strictRoles } } }] } }
  _hasUsableEmail: { where: { any: [{ not: _isStrict }, { has: emails, not: isWithheld }] } }
  _isContactable:
    where:
      any:
        - _hasUsableEmail
        - { has: /fallbackEmail }
        - { organisation.name: { in: $mailboxes.organisation.name } }
  _isCitable: { where: { is: [isPublishable, _hasUsableRole, _hasUsableEmail] } }
  _isOrganisation: { where: { has: organisation, lacks: person } }

lists:
  everyone:
    each: parties
    where: { is: isPublishable, not: omitsPeople }
    distinct: [role, person.name|organisation.name]
    apart: [person.orcid, organisation.name, position, emails]
  # The two are kept apart, so that merging cannot give an organisation the details of one of its people.
  organisations: { each: parties, where: { is: [omitsPeople, _isOrganisation] }, distinct: [role, organisation.name] }
  employers: { each: parties, where: { is: isWithheld, has: organisation }, distinct: [role, organisation.name] }
  parties: { each: [$everyone, $organisations, $employers] }
  allParties:
    each:
      - parties
      - metadata.contacts
      - keywords.vocabulary.parties
      - identifiers.authority.parties
      - referenceSystems.authority.parties
      - places.authority.parties
      - related.citation.parties
      - conformity.specification.parties
      - lineage.steps.processors
      - lineage.sources.citation.parties
  # Where an organisation's own email can be found.
  mailboxes:
    { each: [parties, metadata.contacts], where: { is: _isOrganisation, has: emails }, distinct: organisation.name }
  authors: { each: $parties, where: _isAuthor, otherwise: $investigators }
  investigators: { each: $parties, where: { role: principalInvestigator } }
  metadataContacts: { each: metadata.contacts, where: isPublishable }
  metadataPointsOfContact: { each: $metadataContacts, where: { role: pointOfContact }, otherwise: $metadataContacts }

templates:
  # MEDIN's XSD wants an organisation's name as plain text, so a link other than a ROR moves to the website where that
  # is free. Under strict, so does a ROR.
  names:
    - first: person.name
      unless: omitsPeople
      to: gmd:individualName
      choose:
        - { where: { has: ../person.orcid }, to: 'gmx:Anchor', from: ., rows: [{ to: $href, from: ../person.orcid }] }
        - { use: text }
    - first: organisation.name
      to: gmd:organisationName
      choose:
        - where: { has: ../organisation.ror, not: _isStrict }
          to: gmx:Anchor
          from: .
          rows: [{ to: $href, from: ../organisation.ror }]
        - where: { ../website.url: { via: uri } }
          unless: [{ has: ../person, is: omitsPeople }, _isStrict]
          use: text
        - { to: 'gco:CharacterString', from: . }
  details:
    - { each: phones, to: 'gmd:phone/gmd:CI_Telephone/$voice' }
    - { each: faxes, to: 'gmd:phone/gmd:CI_Telephone/$facsimile' }
    - first: address
      to: $address
      rows:
        - { each: lines, to: $deliveryPoint }
        - { to: $city, from: city }
        - { to: $administrativeArea, from: region }
        - { to: $postalCode, from: postcode }
        - { to: $country, from: country }
    - choose:
        - { where: _isStrict, rows: [{ first: emails, to: $address/$electronicMailAddress }] }
        - { each: emails, to: $address/$electronicMailAddress }
  standInEmail:
    - where: { any: [{ lacks: emails }, isWithheld] }
      to: $address/$electronicMailAddress
      choose:
        - first: $mailboxes
          same: organisation.name
          from: emails
          because: a party without an email is given that of its organisation
        - { from: /fallbackEmail }
  website:
    - choose:
        - { unless: isWithheld, rows: [{ first: website, where: _hasAddress, to: $onlineResource, use: link }] }
        - where: { any: [_isStrict, { lacks: organisation.ror }] }
          to: $onlineResource/gmd:linkage/gmd:URL
          from: [organisation.ror, organisation.name.link]
          via: uri
    - { unless: isWithheld, to: $hoursOfService, from: hours }
    - { unless: isWithheld, to: $contactInstructions, from: instructions }
  position: [{ unless: isWithheld, to: $positionName, from: position }]
  role:
    - choose:
        - { where: _isStrict, to: $role, from: role, via: { lookup: _strictRoles }, use: code }
        - { to: $role, from: role, use: code, otherwise: unknown }
  # A party of the resource or the record, without its role. MEDIN demands an email of each.
  contact:
    - { use: [names, position] }
    - to: gmd:contactInfo/gmd:CI_Contact
      rows: [{ unless: isWithheld, use: details }, { use: [standInEmail, website] }]
  citedParty:
    - { use: [names, position] }
    - { to: 'gmd:contactInfo/gmd:CI_Contact', rows: [{ unless: isWithheld, use: details }, { use: website }] }
    - { use: role }

  metadataContacts:
    - id: 22-metadata-point-of-contact
      first: $metadataPointsOfContact
      to: $contact
      rows: [{ use: contact }, { to: $role, value: pointOfContact, syntax: true, narrows: role, use: code }]
    - id: 22-other-metadata-contacts
      each: $metadataContacts
      where: { has: role, is: _hasUsableRole, not: { among: $metadataPointsOfContact } }
      to: $contact
      use: [contact, role]

  pointsOfContact:
    - id: 22-parties
      each: $parties
      # The profile asks for the email of a party in one of MEDIN's own roles.
      where: { is: _hasUsableRole, any: [_isContactable, { role: [originator, custodian, distributor, owner] }] }
      to: $pointOfContact
      use: [contact, role]
    - id: 22-originators
      each: $authors
      unless: { $parties.role: originator }
      to: $pointOfContact
      rows: [{ use: contact }, { to: $role, value: originator, because: the authors are the originators, use: code }]
    - id: 22-distributors
      each: parties
      where: { listedAs: distributor, is: isPublishable, not: { $parties.role: distributor } }
      distinct: [person.name, organisation.name]
      to: $pointOfContact
      use: contact
      rows: [{ to: $role, value: distributor, because: the party is listed as a distributor, use: code }]

rows:
  - each: $allParties
    where: isWithheld
    drop: [person, position, emails, phones, faxes, address, website, hours, instructions]
    cause: withheld
    reason: The setting personalDetails leaves out individuals.
    remedy: Set targets.medin.personalDetails to publish, if the people concerned have agreed.
  # It comes before the drops of the later files, which would give a translation the reason of its text.
  - drop: .
    part: translations
    reason: MEDIN's validators accept translations, but the mapping writes a record in one language.
    owner: mapping
  - each: $allParties
    unless: isPublishable
    drop: .
    reason: MEDIN needs a party to have a name.
    owner: record
    remedy: Give the party the name of a person or an organisation.
  - drop: [$allParties.person.isni, $allParties.organisation.name.link, $allParties.organisation.isni]
    reason: The mapping links a name only to an ORCID or a ROR, or else where the party's website is free.
    owner: mapping
