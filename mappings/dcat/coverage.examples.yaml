format: 1
examples:
  - name: each shape and place is a location of its own
    record:
      boxes: { wkt: 'POLYGON((0 0,1 0,1 1,0 1,0 0))' }
      polygons: { wkt: 'POLYGON((0 0,1 0,1 1,0 0))' }
      points: { wkt: POINT(3 4) }
      places:
        - { code: Skua Camp, uri: 'https://example.org/places/current/1' }
        - { code: Tern Sound, uri: 'https://example.org/places/current/' }
    holds:
      spatial/bbox: POLYGON((0 0,1 0,1 1,0 1,0 0))
      spatial//asWKT: ['POLYGON((0 0,1 0,1 1,0 0))', POINT(3 4)]
      spatial/prefLabel: [Skua Camp, Tern Sound]
      spatial/@id: https://example.org/places/current/1

  - name: a period needs an exact date
    record:
      periods:
        - { start: { date: '2018', exact: '2018' }, end: { date: '2019', exact: '2019' } }
        - { start: { date: '1990', qualifier: before } }
    holds: { temporal/startDate: '2018', temporal/endDate: '2019' }

  - name: a reference system is named by its EPSG code, its address or its text
    record:
      referenceSystems:
        [{ code: 'EPSG:3031', epsg: '3031' }, { code: Grid, uri: 'https://example.org/grid' }, { code: Local }]
    holds:
      referenceSystem/@id: ['http://www.opengis.net/def/crs/EPSG/0/3031', 'https://example.org/grid']
      referenceSystem/identifier: Local

  - name: a resolution is in metres, in words or a scale
    record:
      { resolutions: [{ distance: '1', unit: km, metres: '1000' }, { distance: '5', unit: deg }, { scale: '50000' }] }
    holds: { spatialResolutionInMeters: '1000', spatialResolutionAsText: 5 deg, hasQualityMeasurement/value: '0.00002' }

  - name: a place without an address names its gazetteer
    record:
      places:
        - { code: Skua Camp, authority: { title: Camp names } }
        - { code: Tern Sound, uri: 'https://example.org/tern', authority: { title: Sea names } }
    holds: { spatial/inScheme/title: Camp names }
