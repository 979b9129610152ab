format: 1
examples:
  - name: a parent is an address, and a series is a named work
    record: { parent: { code: camp, doi: 10.5072/camp }, series: { name: Field notes } }
    holds: { isPartOf: ['https://doi.org/10.5072/camp', Field notes] }

  - name: lineage is activities and sources
    record:
      lineage:
        statements: Read by eye.
        steps: { description: Averaged., date: '2020' }
        sources: { citation: { title: Notebook } }
    holds:
      { wasGeneratedBy/description: [Read by eye., Averaged.], wasGeneratedBy/date: '2020', isBasedOn/name: Notebook }

  - name: only a specification that is met is conformed to
    record:
      conformity:
        - { specification: { title: Met }, pass: 'true' }
        - { specification: { title: Failed }, pass: 'false' }
        - { specification: { title: Not evaluated } }
    holds: { conformsTo/name: Met }
