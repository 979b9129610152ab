format: 1
examples:
  - name: only a link to a file is a download URL
    record:
      representations: grid
      characterSets: utf8
      distributions:
        - { url: 'https://example.org/snow.csv', kind: download, extension: csv, name: Table, size: { bytes: '2048' } }
        - { url: 'https://example.org/get', kind: download, description: A form }
    holds:
      distribution/accessURL: ['https://example.org/snow.csv', 'https://example.org/get']
      distribution/downloadURL: https://example.org/snow.csv
      distribution/byteSize: '2048'
      distribution/characterEncoding: [UTF-8, UTF-8]

  - name: a link to a service has its endpoint
    record:
      distributions:
        url: https://example.org/wms?request=GetCapabilities
        kind: service
        service: { type: WMS, endpoint: 'https://example.org/wms' }
    holds:
      //endpointURL: https://example.org/wms
      //endpointDescription: https://example.org/wms?request=GetCapabilities
      //serviceProtocol: http://www.opengeospatial.org/standards/wms

  - name: other links are pages, and the landing page is then the way to the data
    record:
      landingPage: https://example.org/snow
      distributions:
        - { url: 'https://example.org/unmarked' }
        - { url: 'https://example.org/about', kind: page }
        - { url: not a link }
      links: { url: 'https://doi.org/10.5072/paper', name: Paper, description: The method }
      graphics: { url: 'https://example.org/snow.png', description: A stake }
    holds:
      landingPage: ['https://example.org/snow', 'https://example.org/unmarked']
      page: ['https://example.org/about', 'https://doi.org/10.5072/paper']
      page/title: []
      depiction: https://example.org/snow.png
      distribution/accessURL: https://example.org/snow
    findings: { bad-link: true, no-distribution: true }

  - name: a service has endpoints and datasets, and no distribution
    record:
      kind: service
      service: { type: view, operatesOn: [{ url: 'https://example.org/snow', id: snow }, { id: ice }] }
      keywords:
        terms:
          text: Map access service
          link: http://inspire.ec.europa.eu/metadata-codelist/SpatialDataServiceCategory/infoMapAccessService
      distributions:
        url: https://example.org/wms?request=GetCapabilities
        kind: service
        service: { type: WMS, endpoint: 'https://example.org/wms' }
    holds:
      '@type': dcat:DataService
      endpointURL: https://example.org/wms
      serviceType: http://inspire.ec.europa.eu/metadata-codelist/SpatialDataServiceType/view
      servesDataset/identifier: [snow, ice]
      distribution: []

  - name: a service with no address is incomplete
    record: { kind: service, service: { type: telepathy } }
    holds: { serviceType: telepathy }
    findings: { missing-link: true }
