# Elements 12 to 15 and 16.4: extents and reference systems.
tables:
  qualifiers: { now: now, unknown: unknown, before: before, after: after }

lists:
  periods: { each: periods, when: { var: start.date }, distinct: [start.date, end.date, end.qualifier] }
  systems: { each: referenceSystems, when: { or: [{ var: epsg }, { via: [uri, uri] }] }, distinct: epsg|uri }

templates:
  bound:
    - { from: date }
    - { to: '@indeterminatePosition', from: qualifier, via: { lookup: qualifiers } }
  place:
    - { use: authority }
    - choose:
        # The Schematron takes any link that contains C19 or C64 for one of NERC's.
        - to: gmd:code/gmx:Anchor
          when:
            {
              matches:
                [{ var: code.link }, '^https?://vocab\.nerc\.ac\.uk/collection/(C19|C64)/current(?!.*(C19|C64))'],
            }
          from: code
          rows: [{ to: '@xlink:href', from: code.link, via: [uri, { http: [vocab.nerc.ac.uk] }] }]
        - { to: 'gmd:code/gco:CharacterString', when: { matches: [{ var: code.link }, C19|C64] }, from: code }
        - { first: code, to: 'gmd:code', use: text }

  extent:
    - { to: 'gmd:description/gco:CharacterString', from: extentDescriptions, separator: "\n\n" }
    - each: boxes
      distinct: wkt
      to: gmd:geographicElement[]/gmd:EX_GeographicBoundingBox
      rows:
        - { to: 'gmd:westBoundLongitude/gco:Decimal', from: west, via: { pad: 2 } }
        - { to: 'gmd:eastBoundLongitude/gco:Decimal', from: east, via: { pad: 2 } }
        - { to: 'gmd:southBoundLatitude/gco:Decimal', from: south, via: { pad: 2 } }
        - { to: 'gmd:northBoundLatitude/gco:Decimal', from: north, via: { pad: 2 } }
    - each: places
      to: gmd:geographicElement[]/gmd:EX_GeographicDescription/gmd:geographicIdentifier
      choose:
        - {
            to: 'gmd:RS_Identifier',
            when: { var: codeSpace },
            use: place,
            rows: [{ first: codeSpace, to: 'gmd:codeSpace', use: text }],
          }
        - { to: 'gmd:MD_Identifier', use: place }
    - when: { and: [{ is: isNonGeographic }, { '!': { var: places } }] }
      to: gmd:geographicElement[]/gmd:EX_GeographicDescription/gmd:geographicIdentifier/gmd:MD_Identifier
      rows:
        - to: gmd:authority/gmd:CI_Citation
          rows:
            - { to: 'gmd:title/gco:CharacterString', value: SeaVoX salt and fresh water body gazetteer }
            - { to: 'gmd:date/gmd:CI_Date/gmd:date/gco:Date', value: '2024-12-11' }
            - { use: revised }
        - to: gmd:code/gmx:Anchor
          value: inapplicable
          because: a non-geographic dataset that names no place has the extent inapplicable
          rows: [{ to: '@xlink:href', from: $value, via: { lookup: C19.uri } }]
    - each: $periods
      to: gmd:temporalElement[]/gmd:EX_TemporalExtent/gmd:extent/gml:TimePeriod
      rows:
        # An id must be unique within any document that holds the record, such as a page of a harvest.
        - to: '@gml:id'
          join: [period-, { from: $position }, { from: /metadata.id, via: [uuid, { prefix: '-' }], optional: true }]
        - { first: start, to: 'gml:beginPosition', use: bound }
        - choose:
            - { first: end, to: 'gml:endPosition', use: bound }
            - { to: 'gml:endPosition/@indeterminatePosition', value: unknown }
    - each: verticalExtents
      when: { and: [{ var: minimum }, { var: maximum }] }
      to: gmd:verticalElement[]/gmd:EX_VerticalExtent
      rows:
        - { to: 'gmd:minimumValue/gco:Real', from: minimum }
        - { to: 'gmd:maximumValue/gco:Real', from: maximum }
        - to: gmd:verticalCRS
          choose:
            - { to: '@xlink:href', from: system.code, via: uri }
            - { to: '@xlink:href', from: system.epsg, via: { prefix: 'http://www.opengis.net/def/crs/EPSG/0/' } }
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
            - { to: '@xlink:href', from: code.link, via: [uri, { match: '^https?:' }] }
            - { to: '@xlink:href', from: epsg, via: { prefix: 'http://www.opengis.net/def/crs/EPSG/0/' } }
            - { to: '@xlink:href', from: uri, via: uri }
        - { first: codeSpace, to: 'gmd:codeSpace', use: text }
        - { first: version, to: 'gmd:version', use: text }

rows:
  - { drop: polygons, reason: MEDIN has no polygons. }
  - { each: periods, when: { '!': { var: start.date } }, drop: ., reason: MEDIN needs a period to have a start date. }
  - {
      drop: verticalExtents,
      reason: 'MEDIN needs a vertical extent to have a minimum and a maximum, and takes its reference system as a link.',
    }
  - {
      each: referenceSystems,
      when: { '!': { among: $systems } },
      drop: .,
      reason: MEDIN needs a reference system to have an EPSG code or a link.,
    }
