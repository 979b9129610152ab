# `published`: the ESIP wiki's paths for Dryad, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: Dryad
title: Dryad
root: ' DryadData(Package|File)$'
prefix: dryad
namespaces:
  dcterms: ^http://purl\.org/dc/terms/$

concepts:
  Resource Identifier:
    published:
      - /*/dcterms:identifier
  Author / Originator:
    published:
      - /*/dcterms:creator
  Resource Title:
    published:
      - /*/dcterms:title
  Publication Date:
    published:
      - /*/dcterms:available
  Resource Type:
    published:
      - /*/dcterms:type
  Resource Format:
    published:
      - /dryad:DryadDataFile/dcterms:format
  Rights:
    published:
      - /*/dcterms:rights
