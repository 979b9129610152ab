format: 1
examples:
  - name: a download has its format and size, and any others belong to the resource
    record:
      distributions:
        { url: 'https://example.org/a.csv', kind: download, format: { name: CSV }, size: { amount: '2', unit: MB } }
      formats: { name: Paper }
      sizes: { amount: '9', unit: GB }
      graphics: { url: 'https://example.org/a.png', description: Stakes }
    holds:
      distribution/encodingFormat: [text/csv, CSV]
      distribution/contentSize: 2 MB
      encodingFormat: Paper
      size: 9 GB
      image/caption: Stakes

  - name: a service has actions, and is about its datasets
    record:
      kind: service
      service:
        type: view
        operations: { name: GetMap, links: { url: 'https://example.org/wms' } }
        operatesOn: { url: 'https://example.org/snow' }
    holds:
      serviceType: view
      potentialAction/name: GetMap
      potentialAction/target/url: https://example.org/wms
      about/url: https://example.org/snow
