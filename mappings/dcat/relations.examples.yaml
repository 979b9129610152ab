format: 1
examples:
  - name: each relation has its property
    record:
      parent: { code: camp-records, uri: 'https://example.org/camp' }
      related:
        - { relation: largerWorkCitation, doi: 10.5072/whole }
        - { relation: isComposedOf, identifier: { code: part-1 } }
        - { relation: revisionOf, citation: { title: Old } }
        - { relation: source, citation: { title: Raw } }
        - { relation: dependency, citation: { identifiers: { code: key-1 } } }
        - { relation: crossReference, citation: { title: Paper } }
        - { relation: stereoMate, citation: { title: Left } }
      lineage: { sources: { citation: { title: Notebook }, description: Pencil } }
      series: { name: Field notes }
    holds:
      inSeries/@id: ['https://example.org/camp', 'https://doi.org/10.5072/whole']
      hasPart: part-1
      previousVersion: Old
      source: [Raw, Notebook, Pencil]
      requires: key-1
      relation: [Paper, Left]
      isPartOf: Field notes
      qualifiedRelation//label: [Left, stereoMate]
