# Places, boxes, polygons and points, one to a geoLocation: the service drops or refuses repeats inside one.
templates:
  latitudes:
    - { to: southBoundLatitude, from: south, as: number }
    - { to: northBoundLatitude, from: north, as: number }

rows:
  - id: places
    each: places
    distinct: code
    to: geoLocations/geoLocation[]/geoLocationPlace
    from: code

  - id: boxes
    each: boxes
    distinct: wkt
    choose:
      - where: { wkt: { matches: ^POINT } }
        to: geoLocations/geoLocation[]/geoLocationPoint
        implies: [east, north]
        rows:
          - { to: pointLongitude, from: west, as: number }
          - { to: pointLatitude, from: south, as: number }
      # DataCite does not document a box across the antimeridian, so it is written as its two halves.
      - where: { wkt: { matches: ^MULTI } }
        when: { '>': [{ number: west }, { number: east }] }
        rows:
          - to: geoLocations/geoLocation[]/geoLocationBox
            rows:
              - { to: westBoundLongitude, from: west, as: number }
              - { to: eastBoundLongitude, value: '180', as: number, because: a box is split at the antimeridian }
              - { use: latitudes }
          - to: geoLocations/geoLocation[]/geoLocationBox
            rows:
              - { to: westBoundLongitude, value: '-180', as: number, because: a box is split at the antimeridian }
              - { to: eastBoundLongitude, from: east, as: number }
              - { use: latitudes }
      - to: geoLocations/geoLocation[]/geoLocationBox
        rows:
          - { to: westBoundLongitude, from: west, as: number }
          - { to: eastBoundLongitude, from: east, as: number }
          - { use: latitudes }

  - id: polygons
    each: polygons
    to: geoLocations/geoLocation
    rows:
      - each: points
        to: geoLocationPolygon/polygonPoint
        rows:
          - { to: pointLongitude, from: longitude, as: number }
          - { to: pointLatitude, from: latitude, as: number }

  - id: points
    each: points
    distinct: wkt
    to: geoLocations/geoLocation[]/geoLocationPoint
    rows:
      - { to: pointLongitude, from: longitude, as: number }
      - { to: pointLatitude, from: latitude, as: number }

  - { drop: lines, reason: DataCite has no lines. }
  - { drop: polygons.holes, reason: A DataCite polygon cannot have holes. }
  - { drop: places, reason: 'DataCite has only the name of a place, in one language and with no link or gazetteer.' }
  - drop: extentDescriptions
    reason: The mapping does not write the description of an extent as a place, since it may be of a time or a depth.
    owner: mapping
