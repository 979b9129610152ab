# Time and space. schema.org puts latitude before longitude.
rows:
  - id: periods
    each: periods
    distinct: [start.exact, end.exact]
    to: temporalCoverage
    choose:
      - { where: { start.exact: { in: end.exact } }, from: start.exact, implies: end.exact }
      - { join: [{ from: start.exact }, /, { from: end.exact }] }
      - { join: [{ from: start.exact }, /..] }
      - { join: [../, { from: end.exact }] }

  - id: boxes
    each: boxes
    distinct: wkt
    to: spatialCoverage
    type: Place
    choose:
      - where: { wkt: { matches: ^POINT } }
        to: geo
        type: GeoCoordinates
        implies: [east, north]
        rows: [{ to: latitude, from: south, as: number }, { to: longitude, from: west, as: number }]
      # Across the antimeridian, west stays greater than east.
      - to: geo
        type: GeoShape
        rows: [{ to: box, join: [{ from: south }, ' ', { from: west }, ' ', { from: north }, ' ', { from: east }] }]
  - id: polygons
    each: polygons
    to: spatialCoverage
    type: Place
    rows:
      - to: geo
        type: GeoShape
        rows:
          # The outer ring of the WKT, with each pair turned round.
          - to: polygon
            from: wkt
            implies: wkt
            via:
              - { extract: '^POLYGON\(\(([^)]+)\)' }
              - { replace: ['([^ ,]+) ([^ ,]+)', '$2 $1'] }
              - { replace: [',', ' '] }
      # A GeoShape cannot have holes.
      - where: { has: holes }
        to: additionalProperty[]
        type: PropertyValue
        rows:
          - { to: propertyID, value: 'http://www.opengis.net/ont/geosparql#asWKT', syntax: true }
          - { to: value, from: wkt }
  - id: points
    each: points
    distinct: wkt
    to: spatialCoverage
    type: Place
    rows:
      - to: geo
        type: GeoCoordinates
        rows: [{ to: latitude, from: latitude, as: number }, { to: longitude, from: longitude, as: number }]
  - id: lines
    each: lines
    to: spatialCoverage
    type: Place
    rows:
      - to: geo
        type: GeoShape
        rows:
          - to: line
            from: wkt
            implies: wkt
            via:
              - { extract: '^LINESTRING\(([^)]+)\)' }
              - { replace: ['([^ ,]+) ([^ ,]+)', '$2 $1'] }
              - { replace: [',', ' '] }
  - id: places
    each: places
    distinct: code
    to: spatialCoverage
    type: Place
    rows:
      - { to: name, from: code }
      - { each: code.translations, to: alternateName, use: text }
      - { to: sameAs, unless: _isGazetteer, from: uri, via: uri }
  - id: extent-descriptions
    each: extentDescriptions
    distinct: .
    to: spatialCoverage
    type: Place
    rows: [{ each: ., translated: true, to: description, use: text }]

  # These have a Place of their own. Beside a box, a reference system would seem to be that of the box's coordinates.
  - id: spatial-properties
    to: spatialCoverage[]
    type: Place
    rows:
      - each: referenceSystems
        where: { has: code }
        distinct: epsg|code
        to: additionalProperty
        type: PropertyValue
        rows:
          - { to: propertyID, value: 'http://dbpedia.org/resource/Spatial_reference_system', syntax: true }
          - { to: name, from: code }
          - { where: { has: epsg, codeSpace: { matches: (?i)epsg } }, implies: codeSpace }
          - choose:
              - { to: value, from: epsg, via: { prefix: 'http://www.opengis.net/def/crs/EPSG/0/' } }
              - { to: value, from: [uri, code] }
      - each: verticalExtents
        where: { hasAny: [minimum, maximum] }
        to: additionalProperty
        type: PropertyValue
        rows:
          - { to: name, value: Vertical extent, syntax: true }
          - { to: minValue, from: minimum, as: number }
          - { to: maxValue, from: maximum, as: number }
          - { each: [system.code, system.name], distinct: ., to: valueReference }
      - each: resolutions
        where: { has: distance }
        to: additionalProperty
        type: PropertyValue
        rows:
          - { to: name, value: Spatial resolution, syntax: true }
          - { to: value, from: distance, as: number }
          - { to: unitText, from: unit }
      - each: resolutions.scale
        to: additionalProperty
        type: PropertyValue
        rows: [{ to: name, value: Scale, syntax: true }, { to: value, from: ., via: { prefix: '1:' } }]
      - each: representations
        distinct: .
        to: additionalProperty
        type: PropertyValue
        rows: [{ to: name, value: Spatial representation, syntax: true }, { to: value, from: . }]

  - drop: periods
    reason: schema.org can leave a period open, but cannot say now, unknown, before or after.
  - { drop: places, reason: The mapping keeps only the name and address of a place., owner: mapping }
  - {
      drop: referenceSystems,
      reason: The mapping keeps only the code and address of a reference system.,
      owner: mapping,
    }
  - drop: [verticalExtents, resolutions]
    reason: It says nothing without the figure that it belongs to.
    owner: record
    remedy: Add the figure.
