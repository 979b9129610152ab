format: 1
examples:
  - name: the sample dataset is ready
    source: ../../samples/records/marine-cruise.xml
    config: ../../samples/isowalk.config.yaml
    status: ready
    holds: { metadataStandardName: MEDIN, metadataStandardVersion: 3.1.2, hierarchyLevel: dataset }

  - name: a collection is a series, with a name
    record:
      kind: collection
      parent: { code: camp-records }
      metadata: { id: file-1, language: wel, updated: '2021-03-05T10:00:00' }
    holds:
      fileIdentifier: file-1
      language: cym
      parentIdentifier: camp-records
      hierarchyLevel: series
      hierarchyLevelName: series
      dateStamp/DateTime: '2021-03-05T10:00:00'

  - name: a non-geographic dataset follows the non-spatial standard
    record: { kind: nonGeographicDataset }
    holds: { metadataStandardVersion: '1.0', //geographicIdentifier/*/code: inapplicable }

  - name: a product is a dataset only if the settings say so
    options: { productsAs: dataset, elementOrder: medin }
    record: { kind: mapProduct, parent: { code: atlas } }
    holds: { hierarchyLevel: dataset, parentIdentifier: atlas }
