format: 1
examples:
  - name: a licence with no address is given in words, and a restriction is stated
    record: { licences: { statement: Our licence }, access: { level: restricted, statements: Ask first. } }
    holds: { license/text: Our licence, conditionsOfAccess: [restricted, Ask first.], isAccessibleForFree: [] }
