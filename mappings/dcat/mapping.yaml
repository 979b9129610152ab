# DCAT-AP 3.0.1 and GeoDCAT-AP 3.0.0.
# The catalogue file joins many records, so a property that may occur only once is never put on an IRI that they share.
format: 1
title: DCAT
writer: turtle
variants:
  dcat-jsonld: { writer: jsonld }
  dcat-rdfxml: { writer: rdfxml }

namespaces:
  adms: http://www.w3.org/ns/adms#
  cnt: http://www.w3.org/2011/content#
  dcat: http://www.w3.org/ns/dcat#
  dcatap: http://data.europa.eu/r5r/
  dct: http://purl.org/dc/terms/
  dqv: http://www.w3.org/ns/dqv#
  foaf: http://xmlns.com/foaf/0.1/
  geodcatap: http://data.europa.eu/930/
  gsp: http://www.opengis.net/ont/geosparql#
  org: http://www.w3.org/ns/org#
  owl: http://www.w3.org/2002/07/owl#
  prov: http://www.w3.org/ns/prov#
  rdfs: http://www.w3.org/2000/01/rdf-schema#
  sdmx-attribute: http://purl.org/linked-data/sdmx/2009/attribute#
  skos: http://www.w3.org/2004/02/skos/core#
  vcard: http://www.w3.org/2006/vcard/ns#
  xsd: http://www.w3.org/2001/XMLSchema#

include:
  - isowalk:common/facts.yaml
  - isowalk:common/access.yaml
  - isowalk:common/drops.yaml
  - resource.yaml
  - agents.yaml
  - subjects.yaml
  - high-value.yaml
  - coverage.yaml
  - rights.yaml
  - distributions.yaml
  - formats.yaml
  - quality.yaml
  - measurements.yaml
  - relations.yaml
  - record.yaml
  - drops.yaml

tables:
  dateTypes: { year: 'xsd:gYear', month: 'xsd:gYearMonth', day: 'xsd:date', time: 'xsd:dateTime' }

conditions:
  isService: { where: { /kind: service } }
  isSeries: { where: { /kind: [series, collection, aggregate] } }

templates:
  # Each of these writes the current value.
  text:
    - { from: . }
    - { to: '@language', from: [language, /metadata.language], via: { language: tag } }
  # Portals show a node by its label.
  _label: [{ each: ., translated: true, to: 'rdfs:label', use: text }]
  date:
    - { from: . }
    - { to: '@datatype', from: ., via: [precision, { lookup: dateTypes }] }
  languageIri:
    - from: .
      via: [{ language: terminology }, upper, { prefix: 'http://publications.europa.eu/resource/authority/language/' }]
      as: iri
      type: dct:LinguisticSystem

# These rows run on a record that stands for the whole run. Each ready record is among its `related`.
catalogue:
  - { to: '@id', from: uri, via: uri }
  - { to: '@type[]', value: 'dcat:Catalog' }
  - { each: title, to: 'dct:title', use: text, required: It needs catalogue.title in the settings. }
  - { each: abstract, to: 'dct:description', use: text }
  - { first: parties, to: 'dct:publisher', use: agent, required: It needs a publisher in the settings. }
  - { to: 'foaf:homepage', from: landingPage, via: uri, as: iri, type: 'foaf:Document' }
  - { each: metadata.language, to: 'dct:language', use: languageIri }
  - each: related
    choose:
      - { to: 'dcat:service[]', where: { relation: 'dcat:DataService' }, from: uri, as: iri }
      - { to: 'dcat:dataset[]', from: uri, as: iri }
