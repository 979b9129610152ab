# `published`: the ESIP wiki's paths for THREDDS, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: THREDDS
title: THREDDS
root: /thredds/InvCatalog/\S* catalog$
prefix: thredds
namespaces:
  dc: ^http://purl\.org/dc/elements/1\.1/$

concepts:
  Resource Identifier:
    published:
      - /thredds:catalog/thredds:dataset/@ID
  Author / Originator:
    published:
      - //thredds:dataset/thredds:creator/thredds:name
  Resource Title:
    published:
      - /thredds:catalog/thredds:dataset/@name
      - /thredds:catalog/thredds:dataset/thredds:metadata/dc:title
      - //thredds:dataset[1]/@name
  Publisher:
    published:
      - //thredds:dataset/thredds:publisher/thredds:name
      - //thredds:metadata/thredds:publisher/thredds:name
