# Places by name, boxes in the DCMI Box encoding and periods in the DCMI Period encoding.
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
  - id: periods
    each: periods
    distinct: [start.date, end.date]
    to: dc:coverage
    choose:
      - { join: [start=, { from: start.date, via: zoned }, '; end=', { from: end.date, via: zoned }] }
      - { join: [start=, { from: start.date, via: zoned }] }
      - { join: [end=, { from: end.date, via: zoned }] }
