# Element 22: responsible parties.
conditions:
  omitsPeople: { '==': [{ var: $options.personalDetails }, omit] }
  isWithheld: { and: [{ var: person }, { is: omitsPeople }] }
  isPublishable: { or: [{ var: organisation }, { and: [{ var: person }, { '!': { is: omitsPeople } }] }] }

lists:
  everyone:
    each: parties
    when: { and: [{ is: isPublishable }, { '!': { is: omitsPeople } }] }
    distinct: [role, person.name|organisation.name]
    apart: [person.orcid, organisation.name, position, emails]
  # The two are kept apart, so that merging cannot give an organisation the details of one of its people.
  organisations:
    each: parties
    when: { and: [{ is: omitsPeople }, { var: organisation }, { '!': { var: person } }] }
    distinct: [role, organisation.name]
  employers:
    each: parties
    when: { and: [{ is: isWithheld }, { var: organisation }] }
    distinct: [role, organisation.name]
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
    each: [parties, metadata.contacts]
    when: { and: [{ var: organisation }, { var: emails }, { '!': { var: person } }] }
    distinct: organisation.name
  authors: { each: $parties, when: { in: [{ var: role }, [author, coAuthor]] }, otherwise: $investigators }
  investigators: { each: $parties, when: { '==': [{ var: role }, principalInvestigator] } }
  metadataContacts: { each: metadata.contacts, when: { is: isPublishable } }
  metadataPointsOfContact:
    each: $metadataContacts
    when: { '==': [{ var: role }, pointOfContact] }
    otherwise: $metadataContacts

templates:
  # MEDIN's XSD wants an organisation's name as plain text, so its link moves to the website where that is free.
  names:
    - first: person.name
      when: { '!': { is: omitsPeople } }
      to: gmd:individualName
      choose:
        - {
            to: 'gmx:Anchor',
            when: { var: ../person.orcid },
            from: .,
            rows: [{ to: '@xlink:href', from: ../person.orcid }],
          }
        - { use: text }
    - first: organisation.name
      to: gmd:organisationName
      choose:
        - {
            when:
              { and: [{ via: [../website.url, uri] }, { '!': { and: [{ var: ../person }, { is: omitsPeople }] } }] },
            use: text,
          }
        - { to: 'gco:CharacterString', from: . }
  details:
    - { each: phones, to: 'gmd:phone/gmd:CI_Telephone/gmd:voice[]/gco:CharacterString' }
    - { each: faxes, to: 'gmd:phone/gmd:CI_Telephone/gmd:facsimile[]/gco:CharacterString' }
    - first: address
      to: gmd:address/gmd:CI_Address
      rows:
        - { each: lines, to: 'gmd:deliveryPoint[]/gco:CharacterString' }
        - { to: 'gmd:city/gco:CharacterString', from: city }
        - { to: 'gmd:administrativeArea/gco:CharacterString', from: region }
        - { to: 'gmd:postalCode/gco:CharacterString', from: postcode }
        - { to: 'gmd:country/gco:CharacterString', from: country }
    - { each: emails, to: 'gmd:address/gmd:CI_Address/gmd:electronicMailAddress[]/gco:CharacterString' }
  standInEmail:
    - to: gmd:address/gmd:CI_Address/gmd:electronicMailAddress[]/gco:CharacterString
      when: { or: [{ '!': { var: emails } }, { is: isWithheld }] }
      choose:
        - first: $mailboxes
          same: organisation.name
          from: emails
          because: a party without an email is given that of its organisation
        - { from: /fallbackEmail }
  website:
    - choose:
        - when: { '!': { is: isWithheld } }
          rows:
            [{ first: website, when: { via: [url, uri] }, to: 'gmd:onlineResource/gmd:CI_OnlineResource', use: link }]
        - to: gmd:onlineResource/gmd:CI_OnlineResource/gmd:linkage/gmd:URL
          from: [organisation.ror, organisation.name.link]
          via: uri
    - when: { '!': { is: isWithheld } }
      rows:
        - { to: 'gmd:hoursOfService/gco:CharacterString', from: hours }
        - { to: 'gmd:contactInstructions/gco:CharacterString', from: instructions }
  position:
    - { when: { '!': { is: isWithheld } }, to: 'gmd:positionName/gco:CharacterString', from: position }
  role:
    - choose:
        - { to: 'gmd:role/gmd:CI_RoleCode', from: role, use: code }
        - { to: 'gmd:role', use: unknown }
  # A party of the resource or the record, without its role. MEDIN demands an email of each.
  contact:
    - { use: names }
    - { use: position }
    - to: gmd:contactInfo/gmd:CI_Contact
      rows: [{ when: { '!': { is: isWithheld } }, use: details }, { use: standInEmail }, { use: website }]
  citedParty:
    - { use: names }
    - { use: position }
    - to: gmd:contactInfo/gmd:CI_Contact
      rows: [{ when: { '!': { is: isWithheld } }, use: details }, { use: website }]
    - { use: role }

  metadataContacts:
    - first: $metadataPointsOfContact
      to: gmd:contact[]/gmd:CI_ResponsibleParty
      use: contact
      rows:
        - to: gmd:role/gmd:CI_RoleCode
          value: pointOfContact
          narrows: role
          use: code
    - each: $metadataContacts
      when: { and: [{ var: role }, { '!': { among: $metadataPointsOfContact } }] }
      to: gmd:contact[]/gmd:CI_ResponsibleParty
      use: contact
      rows: [{ use: role }]

  pointsOfContact:
    - { each: $parties, to: 'gmd:pointOfContact[]/gmd:CI_ResponsibleParty', use: contact, rows: [{ use: role }] }
    - when: { '!': { in: [originator, { var: $parties.role }] } }
      rows:
        - each: $authors
          to: gmd:pointOfContact[]/gmd:CI_ResponsibleParty
          use: contact
          rows:
            [{ to: 'gmd:role/gmd:CI_RoleCode', value: originator, because: the authors are the originators, use: code }]
    - when: { '!': { in: [distributor, { var: $parties.role }] } }
      rows:
        - each: parties
          when: { and: [{ '==': [{ var: listedAs }, distributor] }, { is: isPublishable }] }
          distinct: [person.name, organisation.name]
          to: gmd:pointOfContact[]/gmd:CI_ResponsibleParty
          use: contact
          rows:
            - {
                to: 'gmd:role/gmd:CI_RoleCode',
                value: distributor,
                because: the party is listed as a distributor,
                use: code,
              }

rows:
  - each: $allParties
    when: { is: isWithheld }
    drop: [person, position, emails, phones, faxes, address, website, hours, instructions]
    cause: withheld
    reason: The setting personalDetails leaves out individuals.
  - { each: $allParties, when: { '!': { is: isPublishable } }, drop: ., reason: MEDIN needs a party to have a name. }
  - {
      drop: [$allParties.person.isni, $allParties.organisation.ror, $allParties.organisation.isni],
      reason: ISO 19139 has room for only one link for each party.,
    }
