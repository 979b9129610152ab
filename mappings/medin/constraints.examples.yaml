format: 1
examples:
  - name: open access has INSPIRE's link, and a licence its own
    record:
      access: { level: open }
      licences: [{ url: 'https://example.org/licence', statement: Our licence }, { statement: Other terms }]
      use: { statements: Cite us. }
    holds:
      //otherConstraints: [no limitations, Our licence, Other terms, Cite us.]
      //otherConstraints//@href:
        - http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations
        - https://example.org/licence

  - name: a restricting code is kept as text
    record:
      access: { level: restricted, codes: restricted, statements: { text: Ask., link: 'https://example.org/ask' } }
    holds: { //accessConstraints: otherRestrictions, //otherConstraints: [Ask., restricted] }

  - name: a record that says nothing of access is not called open
    record: { use: { none: None } }
    holds: { //accessConstraints: [], //otherConstraints: no conditions apply }
    status: incomplete
