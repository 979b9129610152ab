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

  - name: a code of a known scheme needs no address
    record:
      parent: { code: 'hdl:20.500.1/7' }
      related:
        - { relation: crossReference, identifier: { code: 978-0-00-000000-2, codeSpace: isbn } }
        - { relation: series, citation: { title: Notes, identifiers: [{ code: n-1 }, { code: ISSN 0000-0019 }] } }
        - { relation: crossReference, identifier: { code: '12', codeSpace: shelf } }
      lineage: { sources: { citation: { identifiers: { code: 20.500.1/8, codeSpace: Handle } } } }
    holds:
      //relatedIdentifier: [20.500.1/7, 978-0-00-000000-2, 0000-0019, 20.500.1/8]
      //@relatedIdentifierType: [Handle, ISBN, ISSN, Handle]
      //@relationType: [IsPartOf, References, IsPartOf, IsDerivedFrom]

  - name: a related item keeps its local code, and a source can be one
    variant: datacite-4.4
    record:
      related: { relation: largerWorkCitation, citation: { title: Camp records }, identifier: { code: camp-1 } }
      lineage: { sources: { citation: { title: Notebook } } }
    holds: { //relatedItem: [camp-1, Camp records, Notebook], //@relationType: [IsPartOf, IsDerivedFrom] }
