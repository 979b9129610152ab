format: 1
examples:
  - name: six facts make a record ready
    record:
      dois: 10.5072/snow
      kind: dataset
      title: Snow depth
      parties:
        - { role: author, person: { name: 'Quill, Ada' } }
        - { role: publisher, organisation: { name: Test Centre } }
      dates: { date: 2021-03-04, type: publication }
    status: ready
    holds:
      '@schemaLocation': http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.0/metadata.xsd

  - name: an empty record is asked for each of them
    record: { kind: dataset }
    status: incomplete
    findings:
      missing-doi: true
      missing-title: true
      missing-author: true
      missing-publisher: true
      missing-publicationDate: true
