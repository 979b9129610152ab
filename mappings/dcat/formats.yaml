# The format of a distribution, by the EU's file types and IANA's media types.
tables:
  _compressions:
    gzip|gunzip|gz|application/gzip|application/x-gzip: application/gzip
    zip|unzip|winzip|pkzip|pk-zip|application/zip: application/zip

conditions:
  _hasKnownName: { where: { name: { via: { lookup: formats.fileType } } } }

templates:
  format:
    - choose:
        - to: dct:format
          from: [mediaType, name]
          via: [{ lookup: formats.fileType }, { prefix: 'http://publications.europa.eu/resource/authority/file-type/' }]
          as: iri
          type: dct:MediaTypeOrExtent
          # Other records share this node, so a name that may mean something else is not its label.
          choose:
            - { where: _hasKnownName, to: 'rdfs:label[]', from: name }
            - { to: 'rdfs:label[]', from: mediaType, via: { lookup: formats.name } }
        - { to: 'dct:format', type: 'dct:MediaTypeOrExtent', rows: [{ to: 'rdfs:label', from: [name, mediaType] }] }
    - to: dcat:mediaType
      choose:
        # IANA has no page for an experimental type.
        - { first: mediaType, where: { .: { not: { matches: /x- } } }, use: _mediaType }
        - { first: [mediaType, name], via: { lookup: formats.mediaType }, use: _mediaType }
  _mediaType:
    - from: .
      via: { prefix: 'https://www.iana.org/assignments/media-types/' }
      as: iri
      type: dct:MediaType
      rows: [{ to: 'rdfs:label[]', from: . }]
  # For a distribution.
  _formats:
    - choose:
        - { first: format, use: format }
        - to: dct:format
          from: service.type
          via:
            [{ lookup: services.fileType }, { prefix: 'http://publications.europa.eu/resource/authority/file-type/' }]
          because: the format follows from the kind of service
          as: iri
          type: dct:MediaTypeOrExtent
          rows: [{ to: 'rdfs:label[]', from: service.type }]
    - { first: packaging, unless: { .: application/gzip }, to: 'dcat:packageFormat', use: _mediaType }
    - to: dcat:compressFormat
      choose:
        - { first: packaging, where: { .: application/gzip }, use: _mediaType }
        - { first: format.compression, via: { lookup: _compressions }, use: _mediaType }
      rows:
        - each: format.compression
          where: { .: { via: { lookup: _compressions } } }
          unless: { ../packaging: application/gzip, .: { via: [{ lookup: _compressions }, { match: /zip }] } }
          implies: .

rows:
  - each: $accessLinks.format
    drop: compression
    reason: DCAT names a compression by its media type, and the record's words give none that fits the file.
    owner: record
    remedy: Give the name of the compression alone, such as gzip or zip.
  - drop: [formats.version, formats.amendment, formats.specification]
    reason: DCAT has no version or specification of a format.
  - { drop: $accessLinks.format, reason: DCAT names a format by the EU's list of file types. }
  - where: isService
    drop: [formats, sizes, distributions.format]
    reason: The mapping gives a format or a size only to a distribution, and a service has none.
    owner: mapping
  - drop: [formats, sizes, distributions.format]
    reason: DCAT puts this on a distribution, and the record does not say which download it belongs to.
    owner: record
    remedy: Mark the link as a download, and list it under a distributor that has this one format.
