format: 1
examples:
  - name: rights holders, funders and sponsors have their own properties
    record:
      parties:
        - { role: rightsHolder, organisation: { name: Crown } }
        - { role: funder, organisation: { name: Snow Fund } }
        - { role: sponsor, organisation: { name: Skua Trust } }
        - { organisation: { name: Helper } }
    holds: { copyrightHolder/name: Crown, funder/name: Snow Fund, sponsor/name: Skua Trust, contributor/name: Helper }

  - name: contact details are published
    record: &contact
      parties:
        role: author
        person: { name: 'Quill, Ada' }
        position: Curator
        phones: '+44 1632 960001'
        website: { url: 'https://example.org/ada' }
        address: { lines: [Hut 2, Skua Road], postcode: SK1 1AA }
    holds:
      creator/jobTitle: Curator
      //telephone: '+44 1632 960001'
      //streetAddress: Hut 2, Skua Road
      //postalCode: SK1 1AA

  - name: on request they are left out, apart from the website
    options: { contactDetails: omit }
    record: *contact
    holds: { //telephone: [], //address: [], //contactPoint/url: 'https://example.org/ada' }
