format: 1
examples:
  - name: the record's own DOI comes before a proposed one
    record: { dois: 10.5072/own, proposedDoi: 10.5072/proposed }
    holds: { identifier: 10.5072/own, identifier/@identifierType: DOI }

  - name: two DOIs are a conflict
    record: { dois: [10.5072/a, 10.5072/b] }
    findings: { several-dois: true }

  - name: a DOI that is only mentioned is a question
    record: { mentionedDois: 10.5072/other, proposedDoi: 10.5072/proposed }
    holds: { identifier: 10.5072/proposed }
    findings: { possible-doi: true, unstable-doi: true }

  - name: other identifiers say what kind they are
    record:
      metadata: { id: file-1 }
      identifiers: [{ code: A1, codeSpace: stakes }, { code: 'https://example.org/a' }, { code: B2 }]
      uri: https://example.org/page
    holds:
      //alternateIdentifier: [file-1, A1, 'https://example.org/a', B2, 'https://example.org/page']
      //@alternateIdentifierType: [fileIdentifier, stakes, URL, Local, URL]

  - name: an initiative is Other before kernel 4.6
    record: { kind: initiative }
    holds: { resourceType: initiative, //@resourceTypeGeneral: Other }

  - name: the API's attributes have the latest types, and the landing page
    variant: datacite-json
    record: { kind: initiative, landingPage: 'https://example.org/page' }
    holds:
      types//resourceTypeGeneral: Project
      url: https://example.org/page
      schemaVersion: http://datacite.org/schema/kernel-4
