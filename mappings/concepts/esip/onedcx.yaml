# `published`: the ESIP wiki's paths for Onedcx, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: Onedcx
title: DataONE Dublin Core
root: /onedcx/\S* metadata$
prefix: onedcx
namespaces:
  dcterms: ^http://purl\.org/dc/terms/$

concepts:
  Resource Identifier:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:identifier
  Resource Identifier Type:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:identifier/@type
  Author / Originator:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:creator
  Resource Title:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:title
  Publisher:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:publisher
  Publication Date:
    published:
      - /onedcx:metadata/onedcx:dcTerms/dcterms:dateSubmitted
  Resource Type:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:type
  Resource Language:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:language
  Resource Format:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:format
      - /onedcx:metadata/onedcx:dcTerms/dcterms:medium
  Rights:
    published:
      - /onedcx:metadata/onedcx:simpleDc/dcterms:rights
