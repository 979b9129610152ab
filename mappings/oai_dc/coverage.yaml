# Places by name, and boxes, points and periods in the DCMI Box, Point and Period encodings.
rows:
  - { id: places, each: [places.code, extentDescriptions], distinct: ., to: 'dc:coverage' }
  - id: boxes
    each: boxes
    distinct: wkt
    to: dc:coverage
    join:
      - northlimit=
      - { from: north }
      - '; southlimit='
      - { from: south }
      - '; westlimit='
      - { from: west }
      - '; eastlimit='
      - { from: east }
  - id: points
    each: points
    distinct: wkt
    to: dc:coverage
    join: [east=, { from: longitude }, '; north=', { from: latitude }]
  - id: periods
    each: periods
    distinct: [start.exact, end.exact]
    to: dc:coverage
    choose:
      - { join: [start=, { from: start.exact, via: zoned }, '; end=', { from: end.exact, via: zoned }] }
      - { join: [start=, { from: start.exact, via: zoned }] }
      - { join: [end=, { from: end.exact, via: zoned }] }
