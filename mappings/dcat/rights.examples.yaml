format: 1
examples:
  - name: a licence is on the dataset and on each distribution
    record:
      licences: { url: 'https://creativecommons.org/licenses/by/4.0/', statement: CC BY 4.0 }
      access: { level: open }
      distributions: { url: 'https://example.org/data', kind: download }
    holds:
      license: https://creativecommons.org/licenses/by/4.0/
      distribution/license: https://creativecommons.org/licenses/by/4.0/
      //accessRights:
        - http://publications.europa.eu/resource/authority/access-right/PUBLIC
        - http://publications.europa.eu/resource/authority/access-right/PUBLIC

  - name: words alone give neither a licence nor a level of access
    record:
      licences: { statement: Our own terms. }
      access: { statements: { text: Ask first., link: 'https://example.org/ask' } }
      distributions: { url: 'https://example.org/data', kind: download }
    holds:
      //license: []
      //accessRights: []
      rights/description: [Our own terms., Ask first.]
      distribution/rights/description: Our own terms.

  - name: a distribution gives INSPIRE's reason for a restriction
    record:
      access:
        level: restricted
        statements:
          text: Personal data
          link: http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/INSPIRE_Directive_Article13_1f
      distributions: { url: 'https://example.org/data', kind: order }
    holds:
      accessRights: http://publications.europa.eu/resource/authority/access-right/RESTRICTED
      distribution/accessRights/label: Personal data

  - name: a service has one licence
    record: { kind: service, licences: [{ url: 'https://example.org/first' }, { url: 'https://example.org/second' }] }
    holds: { license: 'https://example.org/first' }
