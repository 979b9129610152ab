format: 1
examples:
  - name: authors and co-authors are the creators, and an originator then contributes
    record:
      parties:
        - { role: originator, organisation: { name: Skua Lab } }
        - { role: author, person: { name: 'Quill, Ada' } }
        - { role: coAuthor, person: { name: 'Birch, Jo' } }
        - { role: custodian, organisation: { name: Store } }
        - { organisation: { name: Helper } }
        - { role: pointOfContact, position: Duty officer }
    holds:
      //creatorName: ['Quill, Ada', 'Birch, Jo']
      //contributorName: [Skua Lab, Store, Helper]
      //@contributorType: [Producer, DataManager, Other]
      //@nameType: []

  - name: without authors, the originators are the creators
    record:
      parties:
        - { role: principalInvestigator, person: { name: 'Quill, Ada' } }
        - { role: originator, organisation: { name: Skua Lab } }
    holds: { //creatorName: Skua Lab, //@contributorType: ProjectLeader }

  - name: a person has identifiers and an affiliation
    variant: datacite-4.7
    record:
      parties:
        - role: author
          person: { name: 'Quill, Ada', orcid: 'https://orcid.org/0000-0000-1000-0013' }
          organisation: { name: Skua Lab, ror: 'https://ror.org/0skua0001' }
        - role: author
          person: { name: 'Birch, Jo', isni: 'https://isni.org/isni/0000000000000001' }
          organisation: { name: Store, isni: 'https://isni.org/isni/0000000000000002' }
    holds:
      //@nameType: [Personal, Personal]
      //nameIdentifier: ['https://orcid.org/0000-0000-1000-0013', 'https://isni.org/isni/0000000000000001']
      //@nameIdentifierScheme: [ORCID, ISNI]
      //affiliation: [Skua Lab, Store]
      //@affiliationIdentifierScheme: [ROR, ISNI]

  - name: an organisation has identifiers of its own
    variant: datacite-4.7
    record:
      parties:
        - role: author
          organisation:
            { name: Skua Lab, ror: 'https://ror.org/0skua0001', isni: 'https://isni.org/isni/0000000000000002' }
        - { role: publisher, organisation: { name: Test Centre, ror: 'https://ror.org/0test0002' } }
    holds:
      //@nameType: Organizational
      //@nameIdentifierScheme: [ROR, ISNI]
      publisher/@publisherIdentifier: https://ror.org/0test0002

  - name: the first publisher is the only one
    variant: datacite-4.5
    record:
      parties:
        - { role: publisher, organisation: { name: First, isni: 'https://isni.org/isni/0000000000000002' } }
        - { role: publisher, organisation: { name: Second } }
    holds: { publisher: First, publisher/@publisherIdentifierScheme: ISNI, //contributor: [] }

  - name: an award needs a funder, whose ROR is Other before kernel 4.3
    record:
      funding:
        - funder: { organisation: { name: Snow Fund, ror: 'https://ror.org/0fund0003' } }
          award: { code: { text: SF/1, link: 'https://example.org/awards/1' } }
        - { award: { code: SF/2 } }
    holds: { //awardNumber: SF/1, //@awardURI: 'https://example.org/awards/1', //@funderIdentifierType: Other }

  - name: a funder's identifier has its type
    variant: datacite-4.3
    record:
      funding:
        - funder: { organisation: { name: A, ror: 'https://ror.org/0fund0003' } }
        - funder: { organisation: { name: B, isni: 'https://isni.org/isni/0000000000000002' } }
        - funder: { organisation: { name: { text: C, link: 'https://doi.org/10.13039/000000001' } } }
    holds: { //funderName: [A, B, C], //@funderIdentifierType: [ROR, ISNI, Crossref Funder ID] }

  - name: the parts of a name are given for creators and contributors alike
    record:
      parties:
        - { role: author, person: { name: 'Quill, Ada', familyName: Quill, givenName: Ada } }
        - { role: editor, person: { name: 'Birch, Jo', familyName: Birch, givenName: Jo } }
    holds: { //creator: ['Quill, Ada', Ada, Quill], //contributor: ['Birch, Jo', Jo, Birch] }

  - name: a funder's website may be its Crossref identifier
    record:
      { funding: { funder: { organisation: { name: A }, website: { url: 'https://doi.org/10.13039/000000001' } } } }
    holds: { //funderIdentifier: 'https://doi.org/10.13039/000000001' }

  - name: a contact never creates, and the creators keep their order
    record:
      parties:
        - { role: pointOfContact, person: { name: A } }
        - { role: originator, person: { name: B } }
        - { role: coAuthor, person: { name: C } }
        - { role: author, person: { name: D } }
    holds: { //creatorName: [C, D], //contributorName: [A, B], //@contributorType: [ContactPerson, Producer] }
