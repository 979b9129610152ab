# MEDIN 3.1.2, and its non-spatial standard 1.0 for a nonGeographicDataset.
# These rows keep to the order and the types of the ISO 19139 XSD. The profile decides whether the result is ready.
# The number in a row's id is that of MEDIN's element.
format: 1
title: MEDIN
root: gmd:MD_Metadata
profile: medin
index: true
# The portal fetches a record again only when its dateStamp has moved on.
stamp: metadata.updated
namespaces:
  gmd: http://www.isotc211.org/2005/gmd
  gco: http://www.isotc211.org/2005/gco
  gmx: http://www.isotc211.org/2005/gmx
  srv: http://www.isotc211.org/2005/srv
  gml: http://www.opengis.net/gml/3.2
  xlink: http://www.w3.org/1999/xlink

options:
  dataGovUk:
    description: Add the keyword NDGO0005, which asks MEDIN to pass records on to data.gov.uk.
    values: ['false', 'true']
  personalDetails:
    description: With omit, individuals' names, emails and phones give way to their organisation's.
    values: [publish, omit]
  elementOrder:
    description: The two XSDs put the parent identifier in different places, and no record with one can satisfy both.
    values: [iso, medin]
  productsAs:
    description: MEDIN has no type for a product or a map. With none, each such record needs an answer in the worksheet.
    values: [none, dataset]
  acceptGcmd:
    description: Write the P02 terms and INSPIRE themes that a model-labelled table gives for GCMD keywords.
    values: ['false', 'true']
  strict:
    description: Ready also means MEDIN's own XSD, which needs more and refuses some of what ISO allows.
    values: ['false', 'true']

include:
  - isowalk:common/facts.yaml
  - isowalk:common/drops.yaml
  - strict.yaml
  - iso.yaml
  - parties.yaml
  - identification.yaml
  - keywords.yaml
  - constraints.yaml
  - extent.yaml
  - distribution.yaml
  - quality.yaml
  - drops.yaml

tables:
  types:
    dataset: dataset
    series|collection|aggregate: series
    service: service
    nonGeographicDataset: nonGeographicDataset
  productTypes: { product|mapProduct|paperMapProduct|webMapProduct: dataset }

lists:
  type: { each: kind, via: { lookup: types }, otherwise: $productType }
  productType: { each: kind, where: { $options.productsAs: dataset }, via: { lookup: productTypes }, otherwise: kind }
  sameTypeNames: { each: [types, typeNames, qualityScopes], where: { .: { in: $type } } }
  sameStandard:
    each: [metadata.standard.name, metadata.standard.name.link, metadata.standard.version]
    where: { .: [MEDIN, 'http://vocab.nerc.ac.uk/collection/M25/current/MEDIN/', 3.1.2, '1.0'] }

conditions:
  isService: { where: { $type: service } }
  isSeries: { where: { $type: series } }
  isNonGeographic: { where: { $type: nonGeographicDataset } }
  _hasMedinsOrder: { where: { any: [{ $options.elementOrder: medin }, _isStrict] } }

templates:
  parent: [{ id: 30-parent, first: parent, to: 'gmd:parentIdentifier', rows: [{ first: code, use: text }] }]

rows:
  - { id: file-identifier, to: $fileIdentifier, from: metadata.id }
  - { id: 29-metadata-language, first: metadata.language, to: 'gmd:language', use: language }
  - { unless: _hasMedinsOrder, use: parent }
  - { id: 4-type, to: $hierarchyLevel, from: $type, use: code, implies: $sameTypeNames }
  - { where: _hasMedinsOrder, use: parent }
  - { id: 31-service-name, where: isService, to: $hierarchyLevelName, from: $type }
  - { id: 31-series-name, where: isSeries, to: $hierarchyLevelName, from: [typeNames, $type] }
  - { id: 22-metadata-contacts, use: metadataContacts }
  - id: 26-metadata-date
    first: metadata.updated
    to: gmd:dateStamp
    choose: [{ to: 'gco:DateTime', where: { .: { matches: T } }, from: . }, { to: 'gco:Date', from: . }]
  - id: 27-standard
    to: gmd:metadataStandardName/gmx:Anchor
    value: MEDIN
    rows: [{ to: $href, value: 'http://vocab.nerc.ac.uk/collection/M25/current/MEDIN/' }]
  - id: 28-standard-version
    to: $metadataStandardVersion
    choose: [{ where: isNonGeographic, value: '1.0' }, { value: 3.1.2 }]
  - { where: { metadata.standard.name: MEDIN }, implies: $sameStandard }
  - { id: 15-reference-systems, use: referenceSystems }
  - choose:
      - { where: isService, to: 'gmd:identificationInfo/srv:SV_ServiceIdentification', use: serviceIdentification }
      - { to: 'gmd:identificationInfo/gmd:MD_DataIdentification', use: dataIdentification }
  - { id: distribution, to: 'gmd:distributionInfo/gmd:MD_Distribution', use: distribution }
  - { id: quality, to: 'gmd:dataQualityInfo/gmd:DQ_DataQuality', use: quality }
