# Elements 12 to 15 and 16.4: extents and reference systems.
tables:
  qualifiers: { now: now, unknown: unknown, before: before, after: after }

conditions:
  # For a place.
  _hasDatedGazetteer: { where: { authority: { some: { has: title, is: hasPlainDate } } } }
  _isSeaArea: { where: { code.link: { via: { lookup: C19.uri } } } }
  # For a vertical extent.
  _hasLinkedSystem: { where: { any: [{ system.code: { via: uri } }, { has: system.epsg }] } }

lists:
  _boxes: { each: boxes, distinct: wkt, otherwise: enclosingBox }
  _places: { each: places, where: { any: [{ not: _isStrict }, _hasDatedGazetteer, _isSeaArea] } }
  _verticalExtents:
    each: verticalExtents
    where: { has: [minimum, maximum], any: [{ not: _isStrict }, _hasLinkedSystem] }
  periods: { each: periods, where: { has: start.date }, distinct: [start.date, end.date, end.qualifier] }
  systems: { each: referenceSystems, where: { any: [{ has: epsg }, { uri: { via: uri } }] }, distinct: epsg|uri }

templates:
  bound: [{ from: date }, { to: '@indeterminatePosition', from: qualifier, via: { lookup: qualifiers } }]
  _seaVox:
    - to: $authority
      use: [_titleAndDate, revised]
      with: { title: SeaVoX salt and fresh water body gazetteer, date: 2024-12-11 }
  place:
    - choose: [{ use: authority }, { where: _isSeaArea, use: _seaVox }]
    - choose:
        # The Schematron takes any link that contains C19 or C64 for one of NERC's.
        - where: { code.link: { matches: '^https?://vocab\.nerc\.ac\.uk/collection/(C19|C64)/current(?!.*(C19|C64))' } }
          to: gmd:code/gmx:Anchor
          from: code
          rows: [{ to: $href, from: code.link, via: [uri, { http: [vocab.nerc.ac.uk] }] }]
        - { where: { code.link: { matches: C19|C64 } }, to: $code, from: code }
        - { first: code, to: 'gmd:code', use: text }
  _codeSpace: [{ first: codeSpace, to: 'gmd:codeSpace', use: text }]
  # An id must be unique within any document that holds the record, such as a page of a harvest.
  _gmlId:
    - to: '@gml:id'
      join: [<kind>-, { from: $position }, { from: /metadata.id, via: [uuid, { prefix: '-' }], optional: true }]
  _longitudeFirst: [{ to: '@srsName', value: 'urn:ogc:def:crs:OGC:1.3:CRS84' }]
  _position: [{ to: 'gml:pos[]', join: [{ from: longitude }, ' ', { from: latitude }] }]
  _positions: [{ each: points, use: _position }]
  _shapes:
    - each: <kind>s
      to: gmd:geographicElement[]/gmd:EX_BoundingPolygon/gmd:polygon/gml:<element>
      rows: [{ use: _gmlId, with: { kind: <kind> } }, { use: [_longitudeFirst, <content>] }]
  _rings:
    - { to: 'gml:exterior/gml:LinearRing', use: _positions }
    - { each: holes, to: 'gml:interior[]/gml:LinearRing', use: _positions }

  extent:
    - { id: extent-description, to: $description, from: extentDescriptions, separator: "\n\n" }
    - id: 12-boxes
      each: $_boxes
      to: gmd:geographicElement[]/gmd:EX_GeographicBoundingBox
      rows:
        - { to: $westBoundLongitude, from: west, via: { pad: 2 } }
        - { to: $eastBoundLongitude, from: east, via: { pad: 2 } }
        - { to: $southBoundLatitude, from: south, via: { pad: 2 } }
        - { to: $northBoundLatitude, from: north, via: { pad: 2 } }
    - { id: polygons, use: _shapes, with: { kind: polygon, element: Polygon, content: _rings } }
    - { id: lines, use: _shapes, with: { kind: line, element: LineString, content: _positions } }
    - { id: points, use: _shapes, with: { kind: point, element: Point, content: _position } }
    - id: 13-places
      each: $_places
      to: gmd:geographicElement[]/gmd:EX_GeographicDescription/gmd:geographicIdentifier
      choose:
        - { where: { has: codeSpace, not: _isStrict }, to: 'gmd:RS_Identifier', use: [place, _codeSpace] }
        - { to: 'gmd:MD_Identifier', use: place }
    - id: 13-no-place
      where: { is: isNonGeographic, lacks: places }
      to: gmd:geographicElement[]/gmd:EX_GeographicDescription/gmd:geographicIdentifier/gmd:MD_Identifier
      rows:
        - { use: _seaVox }
        - to: gmd:code/gmx:Anchor
          value: inapplicable
          because: a non-geographic dataset that names no place has the extent inapplicable
          rows: [{ to: $href, from: $value, via: { lookup: C19.uri } }]
    - id: 16-periods
      each: $periods
      to: gmd:temporalElement[]/gmd:EX_TemporalExtent/gmd:extent/gml:TimePeriod
      rows:
        - { use: _gmlId, with: { kind: period } }
        - { first: start, to: 'gml:beginPosition', use: bound }
        - choose:
            - { first: end, to: 'gml:endPosition', use: bound }
            - { to: 'gml:endPosition/@indeterminatePosition', value: unknown }
    - id: 14-vertical-extents
      each: $_verticalExtents
      to: gmd:verticalElement[]/gmd:EX_VerticalExtent
      rows:
        - { to: 'gmd:minimumValue/gco:Real', from: minimum }
        - { to: 'gmd:maximumValue/gco:Real', from: maximum }
        - to: gmd:verticalCRS
          choose:
            - { to: $href, from: system.code, via: uri }
            - { to: $href, from: system.epsg, via: { prefix: 'http://www.opengis.net/def/crs/EPSG/0/' } }
            - { use: unknown }
          rows: [{ to: '@xlink:title', from: system.name }]

  referenceSystems:
    - each: $systems
      to: gmd:referenceSystemInfo[]/gmd:MD_ReferenceSystem/gmd:referenceSystemIdentifier/gmd:RS_Identifier
      rows:
        - { use: authority }
        - to: gmd:code/gmx:Anchor
          from: code
          choose:
            - { to: $href, from: code.link, via: [uri, { match: '^https?:' }] }
            - { to: $href, from: epsg, via: { prefix: 'http://www.opengis.net/def/crs/EPSG/0/' } }
            - { to: $href, from: uri, via: uri }
        - { use: _codeSpace }
        - { first: version, to: 'gmd:version', use: text }

rows:
  - each: periods
    where: { lacks: start.date }
    drop: .
    reason: MEDIN needs a period to have a start date.
    owner: record
    remedy: Give the period a start, if only a year.
  - each: verticalExtents
    unless: { has: [minimum, maximum] }
    drop: .
    reason: MEDIN needs a vertical extent to have a minimum and a maximum.
    owner: record
    remedy: Give the vertical extent both.
  - drop: verticalExtents
    reason: The mapping gives the reference system of a vertical extent only as a link and a name.
    owner: mapping
  - each: referenceSystems
    unless: { among: $systems }
    drop: .
    reason: MEDIN needs a reference system to have an EPSG code or a link.
    owner: record
    remedy: Give the system's EPSG code, or link its name to a register.
