# Downloads, services, pages and pictures. Every link with a full address goes to one of them.
lists:
  usable: { each: distributions, where: _hasAddress, distinct: [url, name, kind], apart: format.name }
  downloads: { each: $usable, where: _isDownload }
  downloadFormats: { each: $downloads.format }
  downloadSizes: { each: $downloads.size }
  otherFormats: { each: formats, unless: { among: $downloadFormats } }

templates:
  labels:
    - { to: name, from: name }
    - { each: name.translations, to: alternateName, use: text }
    - { to: description, from: description }
  link:
    - { to: url, from: url, via: uri }
    - { use: labels }
  # The media type, and the name too, since it may say more.
  format:
    - choose:
        - { to: 'encodingFormat[]', from: mediaType }
        - { to: 'encodingFormat[]', from: name, via: { lookup: formats.mediaType } }
    - to: encodingFormat[]
      when: { '!': { in: [{ var: name }, [{ var: mediaType }, { via: [name, { lookup: formats.mediaType }] }]] } }
      from: name
  download:
    - { to: contentUrl, from: url, via: uri, narrows: function }
    - { use: labels }
    - { first: format, use: format }
    - { to: contentSize, join: [{ from: size.amount }, ' ', { from: size.unit }] }

rows:
  - id: downloads
    each: $downloads
    choose:
      - { where: isDataset, to: 'distribution[]', type: DataDownload, use: download }
      - { to: 'associatedMedia[]', type: DataDownload, use: download }
  - id: other-links
    each: $usable
    choose:
      - where: { kind: service }
        to: potentialAction[]
        type: ConsumeAction
        narrows: function
        rows: [{ to: name, from: service.type }, { to: target, type: EntryPoint, use: link }]
      - where: { kind: order }
        to: potentialAction[]
        type: OrderAction
        narrows: function
        rows: [{ to: target, type: EntryPoint, use: link }]
      - { unless: _isDownload, to: 'subjectOf[]', type: WebPage, use: link, narrows: function }
  - { id: citation-links, each: links, where: _hasAddress, to: subjectOf, type: WebPage, use: link }

  - { id: formats, each: $otherFormats, distinct: mediaType|name, use: format }
  - id: sizes
    each: sizes
    unless: { among: $downloadSizes }
    distinct: [amount, unit]
    to: size
    join: [{ from: amount }, ' ', { from: unit }]
  - id: pictures
    each: graphics
    where: _hasAddress
    to: image
    type: ImageObject
    rows:
      - { to: contentUrl, from: url, via: uri }
      - { to: caption, from: description }
      - { to: encodingFormat, from: type }

  - id: service
    where: { kind: service }
    rows:
      - { to: serviceType, from: service.type }
      - each: service.operations
        to: potentialAction
        type: ConsumeAction
        use: labels
        rows: [{ each: links, where: _hasAddress, to: target, type: EntryPoint, use: link }]
      # Not typed as a Dataset, of which a search engine would demand a name and a description.
      - each: service.operatesOn
        to: about
        type: CreativeWork
        rows: [{ to: url, from: url, via: uri }, { to: identifier, from: id }]

  - each: [distributions, links, service.operations.links]
    rows:
      - unless: _hasAddress
        drop: [url, name, description]
        cause: malformed
        reason: The link is not a full address.
      - { drop: [protocol, profile, function], reason: 'schema.org has no protocol, profile or function for a link.' }
  - drop: [formats, distributions.format, sizes]
    reason: schema.org keeps only a format's name and media type, and a size with its unit.
  - each: graphics
    unless: _hasAddress
    drop: .
    reason: schema.org needs a picture to have a full address.
    owner: record
    remedy: Give the picture's address in place of its file name.
  - { drop: service, reason: schema.org has no further details of a service or its operations. }

rules:
  - rule: bad-link
    severity: warning
    each: distributions
    assert: { is: _hasAddress }
    message: The link "{url}" is not a full address, so it was left out. Start it with https:// or another scheme.
