format: 1
examples:
  - name: the authors are the originators, and a listed distributor is one
    record:
      parties:
        - { role: author, person: { name: 'Quill, Ada', orcid: 'https://orcid.org/0000-0000-1000-0013' } }
        - { role: pointOfContact, listedAs: distributor, organisation: { name: Shop } }
    holds:
      //pointOfContact//role: [author, pointOfContact, originator, distributor]
      //individualName//@href: ['https://orcid.org/0000-0000-1000-0013', 'https://orcid.org/0000-0000-1000-0013']

  - name: a party keeps its details in ISO's order
    record:
      parties:
        role: owner
        organisation: { name: Trust }
        position: Clerk
        phones: '111'
        faxes: '222'
        address: { lines: Hut 1, city: Tern, region: Sound, postcode: T1, country: UK }
        emails: trust@example.org
        website: { url: 'https://example.org/' }
        hours: Weekdays
        instructions: Write.
    holds:
      //contactInfo:
        ['111', '222', Hut 1, Tern, Sound, T1, UK, trust@example.org, 'https://example.org/', Weekdays, Write.]

  - name: a party without an email takes its organisation's, or else the settings'
    record:
      fallbackEmail: desk@example.org
      parties:
        - { role: owner, organisation: { name: Trust }, emails: trust@example.org }
        - { role: custodian, person: { name: 'Birch, Jo' }, organisation: { name: Trust } }
        - { role: user, organisation: { name: Reader } }
    holds: { //electronicMailAddress: [trust@example.org, trust@example.org, desk@example.org] }

  - name: the record has one point of contact, whatever its role was
    record: { metadata: { contacts: { role: custodian, organisation: { name: Store } } } }
    holds: { contact//role: pointOfContact }

  - name: its other contacts keep their roles
    record:
      metadata:
        contacts:
          - { role: author, organisation: { name: Skua Lab, ror: 'https://ror.org/0skua0001' } }
          - { role: pointOfContact, organisation: { name: Desk } }
    holds: { contact//organisationName: [Desk, Skua Lab], contact//role: [pointOfContact, author] }
