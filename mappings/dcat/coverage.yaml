# Space, time, reference systems and resolution.
lists:
  periods: { each: periods, where: { hasAny: [start.date, end.date] } }

templates:
  wkt:
    - { from: wkt }
    - { to: '@datatype', value: 'gsp:wktLiteral' }

rows:
  # A Location may have only one box.
  - {
      id: boxes,
      each: [boxes, enclosingBox],
      to: 'dct:spatial',
      type: 'dct:Location',
      rows: [{ to: 'dcat:bbox', use: wkt }],
    }
  # Not locn:geometry: DCAT-AP's shapes want it to be a literal and GeoDCAT-AP's a node, so nothing passes both.
  - id: polygons
    each: polygons
    to: dct:spatial
    type: dct:Location
    rows: [{ to: 'gsp:hasGeometry', type: 'gsp:Geometry', rows: [{ to: 'gsp:asWKT', use: wkt }] }]
  - id: points-and-lines
    each: [points.wkt, lines.wkt]
    distinct: .
    to: dct:spatial
    type: dct:Location
    rows:
      - to: gsp:hasGeometry
        type: gsp:Geometry
        rows: [{ to: 'gsp:asWKT', from: ., rows: [{ to: '@datatype', value: 'gsp:wktLiteral' }] }]
  - id: places
    each: places
    to: dct:spatial
    type: dct:Location
    rows:
      - { to: '@id', unless: _isGazetteer, from: uri, via: uri }
      - { each: code, translated: true, to: 'skos:prefLabel', use: text }
      - first: authority
        where: { has: title, lacks: ../uri }
        to: skos:inScheme
        type: skos:ConceptScheme
        rows: [{ each: title, translated: true, to: 'dct:title', use: text }]
  - id: periods
    each: $periods
    where: { hasAny: [start.exact, end.exact] }
    to: dct:temporal
    type: dct:PeriodOfTime
    rows:
      - { first: start.exact, to: 'dcat:startDate', use: date }
      - { first: end.exact, to: 'dcat:endDate', use: date }

  - id: reference-systems
    each: referenceSystems
    to: geodcatap:referenceSystem
    type: dct:Standard
    rows:
      - choose:
          - { to: '@id', from: epsg, via: { prefix: 'http://www.opengis.net/def/crs/EPSG/0/' } }
          - { to: '@id', from: uri, via: uri }
          - { to: 'dct:identifier[]', from: code }
      - { to: 'dct:title[]', where: { hasAny: [epsg, uri] }, from: code }
      - { to: 'rdfs:label[]', from: code }
      - { where: { has: epsg, codeSpace: { matches: (?i)epsg } }, implies: codeSpace }
      - { to: 'dct:type', value: 'http://inspire.ec.europa.eu/glossary/SpatialReferenceSystem', syntax: true, as: iri }

  - { id: resolution, to: 'dcat:spatialResolutionInMeters', from: resolutions.metres, as: number }
  - id: other-resolutions
    each: resolutions
    where: { has: distance, lacks: metres }
    to: geodcatap:spatialResolutionAsText
    join: [{ from: distance }, { from: unit, via: { prefix: ' ' }, optional: true }]
  - id: scales
    each: resolutions.scale
    to: dqv:hasQualityMeasurement
    type: dqv:QualityMeasurement
    rows:
      - to: dqv:isMeasurementOf
        value: geodcatap:spatialResolutionAsScale
        syntax: true
        as: iri
        type: dqv:Metric
      - { to: 'dqv:value', from: ., via: reciprocal, as: number }

  - drop: periods
    reason: DCAT can leave a period open, but cannot say now, unknown, before or after.
  - drop: [places.authority.title, referenceSystems.version]
    reason: It is allowed once on an address that other records share, so the mapping leaves it off.
    owner: mapping
  - { drop: places, reason: 'DCAT has only the name, address and gazetteer of a place.' }
  - drop: extentDescriptions
    reason: The mapping does not write the description of an extent as a place, since it may be of a time or a depth.
    owner: mapping
  - { drop: referenceSystems, reason: DCAT keeps only the code and address of a reference system. }
  - { drop: verticalExtents, reason: DCAT has no vertical extent. }
