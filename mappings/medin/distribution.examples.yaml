format: 1
examples:
  - name: a format's category takes the place of its name
    record:
      formats:
        - { name: CSV, specification: RFC 4180, amendment: a, compression: gzip }
        - { name: Delimited, version: '2', specification: Tabs }
        - { name: Logger dump }
    holds:
      //MD_Format/name: [Delimited, Delimited, Unknown]
      //MD_Format/version: [Unknown, '2', '']
      //MD_Format/specification: ['CSV: RFC 4180', Tabs, Logger dump]

  - name: every web link is a locator, once
    record:
      dois: 10.5072/snow
      uri: https://example.org/snow
      distributions:
        - url: https://example.org/snow.csv
          protocol: WWW:DOWNLOAD
          profile: Table
          name: Data
          description: Depths
          function: download
          size: { megabytes: '2' }
        - { url: 'mailto:desk@example.org' }
      links: [{ url: 'https://example.org/snow.csv' }, { url: 'https://example.org/paper' }]
    holds:
      //transferSize: '2'
      //onLine//linkage:
        - https://example.org/snow.csv
        - https://example.org/paper
        - https://example.org/snow
        - https://doi.org/10.5072/snow
      //onLine//function: [download, information, information]
