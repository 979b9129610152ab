# The format of a distribution, by the EU's file types and IANA's media types.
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
    - first: packaging
      choose:
        - { where: { .: application/gzip }, to: 'dcat:compressFormat', use: _mediaType }
        - { to: 'dcat:packageFormat', use: _mediaType }

rows:
  - drop: [formats.version, formats.amendment, formats.specification, formats.compression]
    reason: DCAT keeps only a format's name and media type.
  - { drop: distributions.format, reason: DCAT names a format by the EU's list of file types. }
  - drop: [formats, sizes]
    reason: DCAT puts this on a distribution, and the record does not say which one it belongs to.
