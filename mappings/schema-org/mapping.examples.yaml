format: 1
examples:
  - name: a dataset is named by its DOI, and shown at its landing page
    record:
      kind: dataset
      title: { text: Snow depth, translations: { text: Dyfnder eira, language: wel } }
      alternateTitles: Stakes
      abstract: { text: Daily depths., translations: { text: Dyfnderoedd dyddiol., language: wel } }
      dois: 10.5072/snow
      identifiers: [{ code: A1, codeSpace: stakes }, { code: B2 }]
      landingPage: https://example.org/snow
      edition: '1.10'
      status: completed
      languages: eng
      presentationForms: tableDigital
      purpose: To plan runways.
      notes: Some stakes fell.
      credits: The camp staff.
      maintenance: { frequencies: daily, notes: In summer. }
      dates:
        - { date: '2018', type: creation }
        - { date: '2019', type: publication }
        - { date: '2020', type: revision }
        - { date: '2021', type: released }
        - { date: '2030', type: expiry }
    status: ready
    findings: { description-length: true }
    holds:
      '@type': Dataset
      '@id': https://doi.org/10.5072/snow
      name: Snow depth
      alternateName/@language: cy
      url: https://example.org/snow
      identifier/value: ['doi:10.5072/snow', A1, B2]
      datePublished: '2019'
      comment/text: [To plan runways., In summer., Some stakes fell.]

  - name: a role has its own property, or else is named
    record:
      parties:
        - role: author
          person: { name: 'Quill, Ada', orcid: 'https://orcid.org/0000-0000-1000-0013' }
          organisation: { name: Skua Lab, ror: 'https://ror.org/0skua0001' }
        - { role: publisher, organisation: { name: Centre }, emails: desk@example.org, address: { city: Tern } }
        - { role: custodian, organisation: { name: Store } }
        - { role: distributor, organisation: { name: Shop } }
        - { role: editor, organisation: { name: Press } }
      funding: { funder: { organisation: { name: Snow Fund } }, award: { code: SF/1 } }
    holds:
      creator/@id: https://orcid.org/0000-0000-1000-0013
      creator/affiliation/sameAs: https://ror.org/0skua0001
      publisher//email: desk@example.org
      maintainer: Store
      provider: Shop
      contributor: [editor, Press]
      funding: [SF/1, Snow Fund]

  - name: latitude comes before longitude
    record:
      boxes: { west: '1', east: '2', south: '3', north: '4', wkt: POLYGON }
      polygons: { wkt: 'POLYGON((1 2,3 4,5 6,1 2))' }
      lines: { wkt: 'LINESTRING(1 2,3 4)' }
      periods: [{ start: { exact: '2018' }, end: { exact: '2019' } }, { start: { exact: '2020' } }]
    holds:
      //box: 3 1 4 2
      //polygon: 2 1 4 3 6 5 2 1
      //line: 2 1 4 3
      temporalCoverage: [2018/2019, 2020/..]

  - name: each link goes where its kind says
    record:
      distributions:
        - { url: 'https://example.org/snow.csv', kind: download, name: Table, format: { name: CSV } }
        - { url: 'https://example.org/wms', kind: service, service: { type: WMS } }
        - { url: 'https://example.org/order', kind: order }
        - { url: 'https://example.org/about', kind: page }
    holds:
      distribution/encodingFormat: [text/csv, CSV]
      potentialAction/@type: [ConsumeAction, OrderAction]
      subjectOf/url: https://example.org/about

  - name: open data under a public licence is free
    record: { access: { level: open }, licences: { url: 'https://creativecommons.org/licenses/by/4.0/' } }
    holds: { isAccessibleForFree: 'true', license: 'https://creativecommons.org/licenses/by/4.0/' }

  - name: open access alone does not rule out a fee
    record: { access: { level: open }, use: { statements: Fees apply. } }
    holds: { isAccessibleForFree: [], usageInfo: Fees apply. }

  - name: each relation has its property
    record:
      parent: { doi: 10.5072/whole }
      related:
        - { relation: isComposedOf, citation: { title: Part } }
        - { relation: source, citation: { title: Raw } }
        - { relation: revisionOf, citation: { title: Old } }
        - { relation: crossReference, uri: 'https://example.org/paper' }
        - { relation: stereoMate, identifier: { code: left } }
    holds:
      isPartOf: https://doi.org/10.5072/whole
      hasPart: Part
      isBasedOn: Raw
      wasRevisionOf: Old
      citation: https://example.org/paper
      mentions: left

  - name: the link of a name, and that of the record, is a url
    record:
      metadata: { id: file-1, link: 'https://example.org/records/1' }
      parties:
        role: author
        person: { name: { text: Jo Birch, link: 'https://example.org/jo' } }
        organisation: { name: { text: Centre, link: 'https://example.org/centre' } }
    holds:
      creator/url: https://example.org/jo
      creator/affiliation/url: https://example.org/centre
      subjectOf/url: https://example.org/records/1
