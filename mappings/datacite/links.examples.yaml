format: 1
examples:
  - name: a link that is named as documentation documents the resource
    record:
      distributions:
        - { url: 'https://example.org/guide', name: User guide }
        - { url: 'https://example.org/manual', name: Stake Network Manual - version 2 }
      links: { url: 'https://example.org/docs', description: Documentation of the method }
    holds:
      //relatedIdentifier: ['https://example.org/guide', 'https://example.org/manual', 'https://example.org/docs']
      //@relationType: [IsDocumentedBy, IsDocumentedBy, IsDocumentedBy]

  - name: the same words on other links do not
    record:
      uri: https://example.org/own
      dois: 10.5072/OWN
      licences: { url: 'https://example.org/licence' }
      distributions:
        - { url: 'https://example.org/a', name: Daily manual readings }
        - { url: 'https://example.org/b', name: Map viewer help documentation }
        - { url: 'https://example.org/c', name: Depths and readme }
        - { url: 'https://example.org/own', name: Documentation }
        - { url: 'http://dx.doi.org/10.5072/own', name: Documentation }
        - { url: 'https://example.org/licence', name: Documentation }
    holds: { //relatedIdentifier: [] }

  - name: the record's own address is the resource's metadata
    record: { metadata: { link: 'https://example.org/records/1' } }
    holds: { //relatedIdentifier: 'https://example.org/records/1', //@relationType: HasMetadata }
