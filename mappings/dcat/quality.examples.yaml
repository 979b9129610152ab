format: 1
examples:
  - name: a resource conforms only to what it passed
    record:
      lineage: { statements: { text: Read by eye., link: 'https://example.org/method' } }
      conformity:
        - { specification: { title: { text: Passed, link: 'https://example.org/rules' } }, pass: 'true' }
        - specification: { title: Failed, edition: '2', dates: { date: '2010', type: publication } }
          pass: 'false'
          explanation: Two gaps.
        - { specification: { title: Untried } }
    holds:
      provenance/description: Read by eye.
      conformsTo/title: Passed
      wasUsedBy/generated/type:
        - http://inspire.ec.europa.eu/metadata-codelist/DegreeOfConformity/conformant
        - http://inspire.ec.europa.eu/metadata-codelist/DegreeOfConformity/notConformant
        - http://inspire.ec.europa.eu/metadata-codelist/DegreeOfConformity/notEvaluated
