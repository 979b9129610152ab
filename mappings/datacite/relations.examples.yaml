format: 1
examples:
  - name: each relation has its type, and so has its identifier
    record:
      parent: { uri: 'urn:uuid:0' }
      related:
        - { relation: crossReference, initiative: sciencePaper, doi: 10.5072/paper }
        - { relation: crossReference, uri: 'https://example.org/see' }
        - { relation: revisionOf, doi: 10.5072/old }
        - { doi: 10.5072/untyped }
      lineage: { sources: { doi: 10.5072/source } }
    holds:
      //@relationType: [IsPartOf, IsSupplementTo, References, IsNewVersionOf, References, IsDerivedFrom]
      //@relatedIdentifierType: [URN, DOI, URL, DOI, DOI, DOI]

  - name: a resource is not related to itself
    record: { dois: 10.5072/OWN, related: { relation: crossReference, doi: 10.5072/own } }
    holds: { //relatedIdentifier: [] }

  - name: a resource with only a title is a related item
    variant: datacite-4.7
    record: { related: { relation: stereoMate, citation: { title: Left image } } }
    holds: { //relatedItem//title: Left image, //@relationType: Other, //@relationTypeInformation: stereoMate }
