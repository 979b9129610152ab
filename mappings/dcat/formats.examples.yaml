format: 1
examples:
  - name: a known format is the EU's file type and IANA's media type
    record:
      distributions:
        - { url: 'https://example.org/a', kind: download, format: { name: CSV }, packaging: application/zip }
        - url: https://example.org/b
          kind: download
          format: { name: Table, mediaType: text/csv }
          packaging: application/gzip
        - { url: 'https://example.org/c', kind: download, format: { name: Logger dump } }
    holds:
      distribution/format:
        - http://publications.europa.eu/resource/authority/file-type/CSV
        - http://publications.europa.eu/resource/authority/file-type/CSV
        - Logger dump
      distribution/mediaType/label: [text/csv, text/csv]
      distribution/packageFormat/label: application/zip
      distribution/compressFormat/label: application/gzip

  - name: a compression that the record names is a media type, unless the file shows another
    record:
      distributions:
        - { url: 'https://example.org/a', kind: download, format: { name: CSV, compression: GZIP } }
        - { url: 'https://example.org/b', kind: download, format: { compression: unzip } }
        - { url: 'https://example.org/c', kind: download, format: { compression: zip }, packaging: application/gzip }
        - { url: 'https://example.org/d', kind: download, format: { compression: None applied } }
    holds: { distribution/compressFormat/label: [application/gzip, application/zip, application/gzip] }
