# `published`: the ESIP wiki's paths for DCAT, November 2016, faults included. The rest is isowalk's own. See README.md.
format: 1
dialect: DCAT
title: DCAT
root: ^http://www\.w3\.org/(ns/dcat# (Dataset|DatasetSeries|DataService)|1999/02/22-rdf-syntax-ns# Description)$
when: self::dcat:* or rdf:type[matches(@rdf:resource, '^http://www.w3.org/ns/dcat#Data')]
properties: true
namespaces:
  dct: ^http://purl\.org/dc/terms/$
  dcat: ^http://www\.w3\.org/ns/dcat#$
  adms: ^http://www\.w3\.org/ns/adms#$
  geodcatap: ^http://data\.europa\.eu/930/$
  owl: ^http://www\.w3\.org/2002/07/owl#$
  rdf: ^http://www\.w3\.org/1999/02/22-rdf-syntax-ns#$

concepts:
  Resource Identifier:
    published:
      - /dct:identifier
    corrected:
      - /dct:identifier
      - /adms:identifier
    reason: DCAT-AP puts an identifier that has a scheme in adms:identifier.
  Author / Originator:
    published: []
    corrected:
      - /dct:creator
      - /geodcatap:originator
      - /geodcatap:principalInvestigator
    reason: No property was published. GeoDCAT-AP has its own for two of the roles.
  Resource Title:
    published:
      - /dct:title
  Publisher:
    published:
      - /dct:publisher
  Publication Date:
    published:
      - /dct:issued
  Keyword:
    published:
      - /dct:keyword
    corrected:
      - /dcat:keyword
      - /dcat:theme
    reason: There is no dct:keyword. DCAT has dcat:keyword, and dcat:theme for a term with an address.
  Resource Creation/Revision Date:
    published:
      - /dct:issued
    corrected:
      - /dct:created
      - /dct:modified
    reason: dct:issued is the publication date, which is a concept of its own.
  Abstract:
    published:
      - /dct:description
  Spatial Extent:
    published: []
    corrected:
      - /dct:spatial
    reason: No property was published.
  Resource Language:
    published:
      - /dct:Language
    corrected:
      - /dct:language
    reason: The property is dct:language, with a small l.
  Transfer Size:
    published: []
    corrected:
      - /dcat:distribution//dcat:byteSize
    reason: No property was published.
  Resource Format:
    published:
      - /dct:format
    corrected:
      - /dct:format
      - /dcat:distribution//(dct:format | dcat:mediaType)
    reason: A format belongs to a distribution, not to the dataset.
  Resource Version:
    published: []
    corrected:
      - /dcat:version
      - /owl:versionInfo
    reason: No property was published.
  Rights:
    published: []
    corrected:
      - /dct:license
      - /dct:rights
      - /dcat:distribution//(dct:license | dct:rights)
    reason: No property was published.
