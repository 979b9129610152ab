# Links: distributions, services and pages. Every link goes to one of them.
tables:
  protocols:
    WMS: http://www.opengeospatial.org/standards/wms
    WMTS: http://www.opengeospatial.org/standards/wmts
    WFS: http://www.opengeospatial.org/standards/wfs
    WCS: http://www.opengeospatial.org/standards/wcs
    CSW: http://www.opengeospatial.org/standards/cat
    SOS: http://www.opengeospatial.org/standards/sos
    WPS: http://www.opengeospatial.org/standards/wps
    Atom: https://www.rfc-editor.org/rfc/rfc4287
  serviceTypes:
    discovery: discovery
    view: view
    download: download
    transformation: transformation
    invoke: invoke
    other: other
  representations:
    vector: vector
    grid: grid
    textTable: textTable
    tin: tin
    stereoModel: stereoModel
    video: video
  encodings:
    utf8: UTF-8
    utf16: UTF-16
    usAscii: US-ASCII
    8859part1: ISO-8859-1
    8859part2: ISO-8859-2
    8859part15: ISO-8859-15

conditions:
  givesAccess: { where: { kind: [download, order, service] } }
  # A link marked as a download is often a page that offers one.
  isDirectFile:
    where:
      is: _isDownload
      any:
        - { has: extension }
        - { has: format, url: { matches: '(?i)//[^/]+/(.*/)?download/.' } }

lists:
  usable: { each: distributions, where: _hasAddress }
  accessLinks: { each: $usable, where: givesAccess }
  _unmarkedLinks: { each: $usable, where: { lacks: kind } }
  _ownPage: { each: landingPage, where: { .: { in: /uri } } }
  _landingPages:
    { each: [$_ownPage, $doiIris, landingPage, uri, $_unmarkedLinks.url], via: [uri, { match: '^(https?|s?ftps?):' }] }
  operationLinks: { each: service.operations.links, where: _hasAddress }
  endpoints: { each: [$operationLinks.url, $usable.service.endpoint], via: uri, distinct: ., otherwise: $anyAddress }
  anyAddress: { each: [$usable.url, uri], via: uri, distinct: . }

templates:
  labels:
    - { each: name, translated: true, to: 'dct:title', use: text }
    - { each: description, translated: true, to: 'dct:description', use: text }
  page:
    - choose:
        # This address may name a dataset, which the link's name must not retitle.
        - when: { or: [{ in: [{ via: [url, uri] }, { var: $iris }] }, { matches: [{ var: url }, 'doi\.org/'] }] }
          from: url
          via: uri
          as: iri
          rows: [{ each: name, to: 'rdfs:label', use: text }, { each: description, to: 'rdfs:comment', use: text }]
        - { from: url, via: uri, as: iri, type: 'foaf:Document', use: labels }
    - { narrows: function }
  protocol:
    - to: geodcatap:serviceProtocol
      from: service.type
      via: { lookup: protocols }
      as: iri
      type: dct:Standard
      rows: [{ to: 'rdfs:label[]', from: service.type }]

rows:
  - id: landing-page
    each: [landingPage, $doiIris, uri]
    via: uri
    distinct: .
    rows: [{ to: 'dcat:landingPage[]', from: ., as: iri }]
  - { id: unmarked-links, each: $_unmarkedLinks, to: 'dcat:landingPage', use: page }
  - id: pages
    each: $usable
    where: { any: [{ kind: page }, { is: [isService, givesAccess] }] }
    to: foaf:page
    use: page
  - { id: citation-links, each: links, to: 'foaf:page', use: page }
  - id: pictures
    each: graphics
    to: foaf:depiction
    from: url
    via: uri
    as: iri
    rows: [{ each: description, to: 'dct:description', use: text }]

  - id: distributions
    each: $accessLinks
    unless: isService
    to: dcat:distribution
    type: dcat:Distribution
    rows:
      - { use: labels }
      - { to: 'dcat:accessURL', from: url, via: uri, as: iri, narrows: function }
      - { to: 'dcat:downloadURL', where: isDirectFile, from: url, via: uri, as: iri, implies: function }
      - where: { has: service }
        to: dcat:accessService
        type: dcat:DataService
        rows:
          - { to: 'dct:title', from: [name, service.type] }
          - { to: 'dcat:endpointURL', from: [service.endpoint, url], via: uri, as: iri }
          - { to: 'dcat:endpointDescription', from: url, via: [{ match: '(?i)GetCapabilities' }, uri], as: iri }
          - { use: protocol }
      - { use: _formats }
      - { to: 'dcat:byteSize', from: size.bytes, rows: [{ to: '@datatype', value: 'xsd:nonNegativeInteger' }] }
      - to: adms:representationTechnique
        from: /representations
        via:
          - { lookup: representations }
          - { prefix: 'http://inspire.ec.europa.eu/metadata-codelist/SpatialRepresentationType/' }
        as: iri
      - { to: 'cnt:characterEncoding', from: /characterSets, via: { lookup: encodings } }
      - { use: [distributionRights, _legislation] }
  # Portals read a licence only from a distribution.
  - id: page-as-distribution
    first: $_landingPages
    where: { lacks: $accessLinks, not: isService }
    to: dcat:distribution[]
    type: dcat:Distribution
    rows:
      - to: dct:title[]
        value: Landing page
        because: with no download, order or service, the landing page is the way to the data
        rows: [{ to: '@language', value: en }]
      - to: dcat:accessURL
        from: .
        as: iri
        because: with no download, order or service, the landing page is the way to the data
      - { use: [distributionRights, _legislation] }

  - id: service
    where: isService
    rows:
      - each: $endpoints
        to: dcat:endpointURL
        from: .
        as: iri
        required: DCAT needs the address of a service. Add it as a distribution link, or as an operation's connect point.
        ask: link
      - each: [$operationLinks.url, $usable.url]
        via: [{ match: '(?i)GetCapabilities' }, uri]
        rows: [{ to: 'dcat:endpointDescription[]', from: ., as: iri }]
      - { each: $usable, use: protocol }
      - choose:
          - to: geodcatap:serviceType
            from: service.type
            via:
              - { lookup: serviceTypes }
              - { prefix: 'http://inspire.ec.europa.eu/metadata-codelist/SpatialDataServiceType/' }
            as: iri
          - { to: 'geodcatap:serviceType', type: 'skos:Concept', rows: [{ to: 'skos:prefLabel', from: service.type }] }
      - to: geodcatap:serviceCategory
        from: keywords.terms.link
        via: [{ match: /SpatialDataServiceCategory/ }, uri]
        as: iri
      - each: service.operatesOn
        choose:
          - { to: 'dcat:servesDataset[]', from: url, via: uri, as: iri, rows: [{ to: 'dct:identifier[]', from: id }] }
          - { to: 'dcat:servesDataset[]', rows: [{ to: 'dct:identifier', from: [id, url] }] }

  - each: [distributions, links]
    drop: [protocol, profile, function]
    reason: DCAT has no protocol, profile or function for a link, beyond the kind of service.
  - drop: [representations, characterSets]
    reason: DCAT puts one of these, from its own list, on each distribution.
  - each: graphics
    unless: _hasAddress
    drop: .
    reason: DCAT needs a picture to have a full address.
    owner: record
    remedy: Give the picture's address in place of its file name.
  - { drop: graphics, reason: The mapping keeps only the address and description of a picture., owner: mapping }
  - { drop: service, reason: DCAT has no further details of a service or its operations. }
  - each: [distributions, links]
    unless: _hasAddress
    drop: [url, name, description]
    cause: malformed
    reason: The link is not a full address.

rules:
  - rule: bad-link
    severity: warning
    each: distributions
    assert: { is: _hasAddress }
    message: The link "{url}" is not a full address, so it was left out. Start it with https:// or another scheme.
  - rule: no-distribution
    severity: warning
    where: { has: $usable, not: [isService, isSeries] }
    assert: { var: $accessLinks }
    message: No link is marked as a download, an order or a service, so a portal will offer at most the landing page. Set the function of the link that leads to it.
