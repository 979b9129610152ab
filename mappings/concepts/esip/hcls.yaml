# `published`: the ESIP wiki's paths for HCLS, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: HCLS
title: HCLS
root: ^(http://purl\.org/dc/dcmitype/|http://rdfs\.org/ns/void#) Dataset$
properties: true
namespaces:
  dct: ^http://purl\.org/dc/terms/$
  pav: ^http://purl\.org/pav/$
  void: ^http://rdfs\.org/ns/void#$

concepts:
  Author / Originator:
    published:
      - dct:creator
  Resource Title:
    published:
      - dct:title
  Publisher:
    published:
      - dct:publisher
  Resource Type:
    published:
      - dct:Dataset | void:Dataset
  Resource Language:
    published:
      - dct:language
  Resource Format:
    published:
      - dct:format
  Resource Version:
    published:
      - pav:version
