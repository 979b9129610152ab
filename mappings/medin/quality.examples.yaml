format: 1
examples:
  - name: without a result for INSPIRE, conformity is unknown
    record: { kind: dataset }
    holds: { //explanation: Conformity has not been evaluated., //pass/@nilReason: unknown }

  - name: the regulations get the date that the Schematron wants, and another specification needs its own
    record:
      kind: service
      conformity:
        - { specification: { title: { text: Regulation 1089/2010, link: 'https://example.org/1089' } }, pass: 'false' }
        - specification: { title: Regulation 976/2009, alternateTitles: Network services }
          pass: 'true'
          explanation: Tested.
        - { specification: { title: House rules, dates: { date: '2020', type: publication } } }
        - { specification: { title: Undated rules }, pass: 'true' }
    holds:
      //specification//Date: [2010-12-08, 2010-12-08, '2020']
      //pass: ['false', 'true', '']

  - name: lineage has one statement, and its steps and sources
    record:
      lineage:
        statements: [Read by eye., Typed up.]
        steps:
          description: Checked
          rationale: For slips
          date: '2021-03-01T09:00:00'
          processors: { role: processor, organisation: { name: Mill }, emails: mill@example.org }
        sources: { description: Pencil, citation: { title: Notebook } }
    holds:
      //statement: "Read by eye.\n\nTyped up."
      //processStep: [Checked, For slips, '2021-03-01T09:00:00', Mill, mill@example.org, processor]
      //sourceCitation/*/title: Notebook
