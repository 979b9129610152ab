format: 1
examples:
  - name: a box keeps its figures as written
    record:
      places: { code: Skua Camp }
      boxes: { west: '-68.50', east: '-67', south: '-68', north: '-67.25', wkt: POLYGON }
    holds: { //geoLocationPlace: Skua Camp, //geoLocationBox: ['-68.50', '-67', '-68', '-67.25'] }

  - name: a box across the antimeridian is two
    record: { boxes: { west: '170', east: '-170', south: '-80', north: '-70', wkt: MULTIPOLYGON } }
    holds: { //westBoundLongitude: ['170', '-180'], //eastBoundLongitude: ['180', '-170'] }

  - name: a box with no area is a point
    record:
      boxes: { west: '1', east: '1', south: '2', north: '2', wkt: POINT(1 2) }
      points: { longitude: '3', latitude: '4', wkt: POINT(3 4) }
    holds: { //pointLongitude: ['1', '3'], //pointLatitude: ['2', '4'], //geoLocationBox: [] }

  - name: a polygon lists its points
    record: { polygons: { points: [{ longitude: '1', latitude: '2' }, { longitude: '3', latitude: '4' }] } }
    holds: { //polygonPoint: ['1', '2', '3', '4'] }
