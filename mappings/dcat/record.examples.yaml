format: 1
examples:
  - name: a dated metadata record is described
    record:
      metadata:
        id: file-1
        updated: 2021-03-05
        language: eng
        characterSet: utf8
        standard: { name: ISO 19115, version: '2003' }
        contacts: { role: pointOfContact, organisation: { name: Desk } }
    holds:
      identifier: file-1
      isPrimaryTopicOf/modified: 2021-03-05
      isPrimaryTopicOf/source/conformsTo/title: ISO 19115
      isPrimaryTopicOf/contactPoint/fn: Desk

  - name: one without a date is not
    record: { metadata: { id: file-1 } }
    holds: { isPrimaryTopicOf: [] }

  - name: a resource with no other identifier is identified by its URI
    record: { uri: 'https://example.org/snow' }
    holds: { identifier: 'https://example.org/snow' }
