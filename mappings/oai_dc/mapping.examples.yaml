format: 1
examples:
  - name: the resource is described in plain text
    record:
      metadata: { id: file-1, language: eng }
      kind: collection
      title: Snow depth
      alternateTitles: Stakes
      abstract: Daily depths.
      keywords: { terms: Snow }
      dates: [{ date: '2018', type: creation }, { date: '2021', type: publication }]
      formats: { name: CSV }
      sizes: { amount: '2', unit: MB }
      languages: wel
      dois: 10.5072/snow
      proposedDoi: 10.5072/proposed
    status: ready
    holds:
      title: [Snow depth, Stakes]
      title/@lang: [en, en]
      subject: Snow
      date: '2021'
      type: [Collection, collection]
      format: [CSV, 2 MB]
      language: cy
      identifier: ['https://doi.org/10.5072/snow', file-1]

  - name: parties are named by what they did
    record:
      parties:
        - { role: originator, organisation: { name: Skua Lab } }
        - { role: publisher, organisation: { name: Centre } }
        - { role: custodian, person: { name: 'Birch, Jo' } }
    holds: { creator: Skua Lab, publisher: Centre, contributor: 'Birch, Jo' }

  - name: coverage is in the DCMI's encodings
    record:
      places: { code: Skua Camp }
      boxes: { west: '1', east: '2', south: '3', north: '4' }
      points: { longitude: '5', latitude: '6' }
      periods:
        - { start: { exact: '2018' }, end: { exact: '2019' } }
        - { start: { exact: '2020' } }
        - { end: { exact: '2021' } }
    holds:
      coverage:
        - Skua Camp
        - northlimit=4; southlimit=3; westlimit=1; eastlimit=2
        - east=5; north=6
        - start=2018; end=2019
        - start=2020
        - end=2021

  - name: another resource is given by one address, title or code
    record:
      parent: { code: camp-records }
      related: [{ doi: 10.5072/paper }, { uri: 'https://example.org/see' }, { identifier: { code: part-1 } }]
      series: { name: Field notes }
      lineage: { sources: [{ citation: { title: Notebook } }, { description: Hearsay }] }
    holds:
      relation: [camp-records, 'https://doi.org/10.5072/paper', 'https://example.org/see', part-1, Field notes]
      source: [Notebook, Hearsay]

  - name: the terms are followed by the level of access
    record: { licences: { url: 'https://example.org/licence', statement: Our licence }, access: { level: restricted } }
    holds: { rights: [Our licence, 'https://example.org/licence', 'info:eu-repo/semantics/restrictedAccess'] }

  - name: an embargo is stated
    record: { access: { level: restricted, embargoedUntil: 2099-01-01 } }
    holds: { rights: 'info:eu-repo/semantics/embargoedAccess' }

  - name: open access is stated
    record: { access: { level: open } }
    holds: { rights: 'info:eu-repo/semantics/openAccess' }

  - name: a process step is a description, and a form of presentation is a type
    record: { lineage: { steps: { description: Read by eye. } }, presentationForms: mapDigital }
    holds: { description: Read by eye., type: mapDigital }

  - name: beside an author, an originator only contributes
    record:
      parties:
        [{ role: originator, organisation: { name: Skua Trust } }, { role: author, person: { name: 'Quill, Ada' } }]
    holds: { creator: 'Quill, Ada', contributor: Skua Trust }

  - name: a parent's DOI is a link
    record: { parent: { code: 'doi:10.5072/camp', doi: 10.5072/camp } }
    holds: { relation: 'https://doi.org/10.5072/camp' }

  - name: a record with no title is incomplete
    record: { kind: dataset }
    status: incomplete
    findings: { missing-title: true }
