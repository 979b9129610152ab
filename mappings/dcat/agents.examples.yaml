format: 1
examples:
  - name: each role has its property
    record:
      parties:
        - { role: publisher, organisation: { name: Centre } }
        - { role: coAuthor, person: { name: 'Quill, Ada' }, organisation: { name: Skua Lab } }
        - { role: owner, organisation: { name: Trust } }
        - { role: originator, organisation: { name: Maker } }
        - { role: principalInvestigator, person: { name: 'Birch, Jo' } }
        - { role: custodian, organisation: { name: Store } }
        - { role: distributor, organisation: { name: Shop } }
        - { role: processor, organisation: { name: Mill } }
        - { role: resourceProvider, organisation: { name: Host } }
        - { role: user, organisation: { name: Reader } }
    holds:
      publisher/name: Centre
      creator/name: Quill, Ada
      creator/memberOf/name: Skua Lab
      rightsHolder/name: Trust
      originator/name: Maker
      principalInvestigator/name: Birch, Jo
      custodian/name: Store
      distributor/name: Shop
      processor/name: Mill
      resourceProvider/name: Host
      user/name: Reader

  - name: an agent that other records may share carries no email
    record:
      parties:
        - role: author
          person: { name: 'Quill, Ada', orcid: 'https://orcid.org/0000-0000-1000-0013' }
          emails: ada@example.org
        - role: author
          organisation: { name: { text: Skua Lab, translations: { text: Labo Skua, language: fre } } }
          emails: lab@example.org
          website: { url: 'https://example.org/lab' }
    holds:
      creator/@id: https://orcid.org/0000-0000-1000-0013
      creator/mbox: mailto:lab@example.org
      creator/workplaceHomepage: https://example.org/lab
      qualifiedAttribution/contactPoint/hasEmail: ['mailto:ada@example.org', 'mailto:lab@example.org']

  - name: a contact is a card
    record:
      parties:
        role: pointOfContact
        person: { name: 'Quill, Ada' }
        organisation: { name: Skua Lab, ror: 'https://ror.org/0skua0001' }
        position: Data manager
        emails: [ada@example.org, desk@example.org]
        phones: +44 (0)1632 960000
        address: { lines: [Hut 1, Skua Road], city: Tern, region: Sound, postcode: T1, country: UK }
        hours: Weekdays
    holds:
      contactPoint/fn: Quill, Ada
      contactPoint/organization-name: Skua Lab
      contactPoint/hasEmail: mailto:ada@example.org
      contactPoint/email: mailto:desk@example.org
      contactPoint/hasTelephone: tel:+441632960000
      contactPoint/hasAddress: ['Hut 1, Skua Road', Tern, Sound, T1, UK]

  - name: a role that INSPIRE lacks keeps its name, and the record's contact stands in
    record:
      metadata: { contacts: { organisation: { name: Desk, ror: 'https://ror.org/0desk0004' } } }
      parties: { role: editor, organisation: { name: Press } }
    holds: { qualifiedAttribution/hadRole: editor, contactPoint/fn: Desk }

  - name: a link of no known scheme is a page about the party
    record:
      parties:
        - { role: author, person: { name: { text: Jo Birch, link: 'https://example.org/jo' } } }
        - { role: publisher, organisation: { name: { text: Centre, link: 'https://example.org/centre' } } }
    holds: { creator/page: 'https://example.org/jo', publisher/page: 'https://example.org/centre', creator/@id: [] }
