format: 1
examples:
  - name: a box has two decimal places at least
    record: { extentDescriptions: The camp, boxes: { west: '-68.5', east: '-67', south: '-68.125', north: '-67.25' } }
    holds: { //EX_Extent: [The camp, '-68.50', '-67.00', '-68.125', '-67.25'] }

  - name: only NERC's own links may mention its gazetteers
    record:
      places:
        - { code: { text: Irish Sea, link: 'https://vocab.nerc.ac.uk/collection/C19/current/1_7/' } }
        - { code: { text: Hut C19, link: 'https://example.org/C19' } }
        - { code: Skua Camp, codeSpace: camps }
    holds:
      //geographicIdentifier/*/code: [Irish Sea, Hut C19, Skua Camp]
      //geographicIdentifier/*/code//@href: http://vocab.nerc.ac.uk/collection/C19/current/1_7/

  - name: a period needs a start, and its end may be unknown
    record:
      periods:
        - { start: { date: '2018' }, end: { qualifier: now } }
        - { start: { date: '2019' } }
        - { end: { date: '2020' } }
    holds: { //beginPosition: ['2018', '2019'], //endPosition/@indeterminatePosition: [now, unknown] }

  - name: a vertical extent links to its reference system
    record:
      verticalExtents:
        - { minimum: '0', maximum: '5', system: { epsg: '5715', name: MSL depth } }
        - { minimum: '1', maximum: '6', system: { code: 'https://example.org/datum' } }
        - { minimum: '2', maximum: '7' }
        - { minimum: '3' }
    holds:
      //minimumValue: ['0', '1', '2']
      //verticalCRS/@href: ['http://www.opengis.net/def/crs/EPSG/0/5715', 'https://example.org/datum']
      //verticalCRS/@nilReason: unknown

  - name: a reference system needs an EPSG code or a link
    record:
      referenceSystems:
        - { code: '3031', codeSpace: EPSG, version: '9', epsg: '3031' }
        - { code: Grid, uri: 'https://example.org/grid' }
        - { code: Local }
    holds: { referenceSystemInfo//@href: ['http://www.opengis.net/def/crs/EPSG/0/3031', 'https://example.org/grid'] }

  - name: a shape is GML, with longitude first
    record:
      polygons:
        points: [{ longitude: '1', latitude: '2' }, { longitude: '3', latitude: '4' }]
        holes: { points: { longitude: '5', latitude: '6' } }
      lines: { points: [{ longitude: '7', latitude: '8' }, { longitude: '9', latitude: '10' }] }
      points: { longitude: '11', latitude: '12' }
    holds:
      //Polygon/exterior: [1 2, 3 4]
      //Polygon/interior: 5 6
      //LineString: [7 8, 9 10]
      //Point: 11 12
      //polygon/*/@id: [polygon-1, line-1, point-1]
      //Point/@srsName: urn:ogc:def:crs:OGC:1.3:CRS84
