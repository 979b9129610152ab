format: 1
examples:
  - name: a period may be an instant, or open at its start
    record: { periods: [{ start: { exact: '2018' }, end: { exact: '2018' } }, { end: { exact: '2021' } }] }
    holds: { temporalCoverage: ['2018', ../2021] }

  - name: a point and a box with no area are coordinates
    record:
      boxes: { west: '1', east: '1', south: '2', north: '2', wkt: POINT(1 2) }
      points: { longitude: '3', latitude: '4', wkt: POINT(3 4) }
    holds: { //latitude: ['2', '4'], //longitude: ['1', '3'], //box: [] }

  - name: a place is not the same as a whole gazetteer
    record:
      places:
        - { code: Skua Camp, uri: 'https://example.org/places/7' }
        - { code: Tern Sound, uri: 'https://example.org/places/current/' }
    holds: { spatialCoverage/name: [Skua Camp, Tern Sound], spatialCoverage/sameAs: 'https://example.org/places/7' }

  - name: other facts of space are properties of a place
    record:
      referenceSystems: { code: Polar stereographic, epsg: '3031' }
      verticalExtents: { minimum: '0', maximum: '45' }
      resolutions: { scale: '50000' }
    holds:
      //additionalProperty/name: [Polar stereographic, Vertical extent, Scale]
      //additionalProperty/value: ['http://www.opengis.net/def/crs/EPSG/0/3031', '1:50000']
      //maxValue: '45'
