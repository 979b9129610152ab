format: 1
examples:
  - name: a service is also a creative work
    record: { kind: service }
    holds: { '@type': [WebAPI, CreativeWork] }

  - name: a map is also a dataset, and is listed in the catalogue
    record: { kind: mapProduct, catalogue: { title: Polar data, homepage: 'https://example.org/' } }
    holds:
      {
        '@type': [Dataset, Map],
        includedInDataCatalog/name: Polar data,
        includedInDataCatalog/url: 'https://example.org/',
      }

  - name: with no identifier of its own, the resource takes the record's
    record: { metadata: { id: file-1 } }
    holds: { identifier/value: file-1, identifier/name: File identifier }
