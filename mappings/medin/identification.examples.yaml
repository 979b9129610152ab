format: 1
examples:
  - name: a citation has one date of each type, without a time
    record:
      kind: dataset
      title: Snow depth
      alternateTitles: Stakes
      edition: '1.10'
      editionDate: 2021-03-04
      dates:
        - { date: '2021-03-04T10:00:00Z', type: released }
        - { date: '2022', type: revision }
        - { date: '2023', type: lastUpdate }
        - { date: '2018', type: creation }
        - { date: '2030', type: expiry }
      presentationForms: tableDigital
      series: { name: Field notes, issue: '4', page: '12' }
      citationDetails: Quill (2021).
      collectiveTitle: Camp records
    holds:
      //citation/*/title: Snow depth
      //citation/*/date: [2021-03-04, publication, '2023', revision, '2018', creation]
      //citation/*/edition: '1.10'
      //citation/*/series: [Field notes, '4', '12']
      //citation/*/otherCitationDetails: Quill (2021).

  - name: a DOI is anchored to its resolver
    record:
      dois: [10.5072/a, 10.5072/b]
      identifiers:
        - { code: 'doi:10.5072/a', doi: 10.5072/a }
        - code: A1
          codeSpace: stakes
          version: '2'
          authority: { title: Stake register, dates: { date: '2001', type: creation } }
      funding: { award: { code: SF/1 } }
    holds:
      //citation/*/identifier/*/code: [10.5072/a, A1, 10.5072/b, SF/1]
      //citation/*/identifier/*/code//@href: ['https://doi.org/10.5072/a', 'https://doi.org/10.5072/b']
      //citation//authority/*/title: Stake register

  - name: a dataset keeps the values that MEDIN accepts
    record:
      kind: dataset
      abstract: Daily depths.
      purpose: To plan runways.
      credits: The camp staff.
      status: completed
      notes: Some stakes fell.
      maintenance: { frequencies: daily, notes: In summer. }
      graphics: { url: 'https://example.org/snow.png', description: A stake, type: PNG }
      representations: [grid, video]
      resolutions: [{ scale: '50000' }, { metres: '10' }]
      languages: [fre, eng]
      characterSets: utf8
      topics: environment
    holds:
      //abstract: Daily depths.
      //resourceMaintenance: [daily, In summer.]
      //graphicOverview: ['https://example.org/snow.png', A stake, PNG]
      //spatialRepresentationType: grid
      //spatialResolution: '10'
      //MD_DataIdentification/language: eng
      //supplementalInformation: Some stakes fell.

  - name: a scale is used where there is no distance
    record: { kind: dataset, resolutions: { scale: '50000' } }
    holds: { //denominator: '50000' }

  - name: a related resource is cited, identified or linked
    record:
      related:
        - relation: crossReference
          initiative: campaign
          citation:
            title: Paper
            alternateTitles: Preprint
            edition: '2'
            details: In press.
            identifiers: [{ code: P1, codeSpace: papers }, { code: P2 }]
            parties: { role: author, organisation: { name: Skua Lab } }
        - { relation: source, identifier: { code: raw-1 } }
        - { uri: 'https://example.org/see' }
    holds:
      //aggregateDataSetName/*/title: Paper
      //aggregateDataSetName/*/date/@nilReason: unknown
      //aggregateDataSetName//organisationName: Skua Lab
      //aggregateDataSetIdentifier: [raw-1, 'https://example.org/see']
      //associationType: [crossReference, source, '']

  - name: a service has a type, operations and the data that it serves
    record:
      kind: service
      notes: Slow at night.
      boxes: { west: '1', east: '2', south: '3', north: '4' }
      service:
        type: OGC:WMS
        versions: 1.3.0
        coupling: tight
        operations:
          { name: GetMap, description: Draws., platforms: WebServices, links: { url: 'https://example.org/wms' } }
        operatesOn: { url: 'https://example.org/snow', id: snow }
    holds:
      hierarchyLevelName: service
      //serviceType: view
      //otherCitationDetails: Slow at night.
      //containsOperations: [GetMap, WebServices, Draws., 'https://example.org/wms']
      //operatesOn/@href: https://example.org/snow

  - name: a resource with no identifier is identified by its page
    record: { kind: dataset, title: Snow depth, landingPage: 'https://example.org/snow' }
    holds: { //citation//identifier: 'https://example.org/snow' }
