# MEDIN 3.1.2, and its non-spatial standard 1.0 for a nonGeographicDataset.
# These rows keep to the order and the types of the ISO 19139 XSD. The profile decides whether the result is ready.
format: 1
title: MEDIN
root: gmd:MD_Metadata
profile: medin
index: true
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

include:
  [
    iso.yaml,
    parties.yaml,
    identification.yaml,
    keywords.yaml,
    constraints.yaml,
    extent.yaml,
    distribution.yaml,
    quality.yaml,
    drops.yaml,
  ]

tables:
  types:
    dataset: dataset
    series: series
    collection|aggregate: series
    service: service
    nonGeographicDataset: nonGeographicDataset
  productTypes: { product|mapProduct|paperMapProduct|webMapProduct: dataset }

lists:
  type: { each: kind, via: { lookup: types }, otherwise: $productType }
  productType:
    {
      each: kind,
      when: { '==': [{ var: $options.productsAs }, dataset] },
      via: { lookup: productTypes },
      otherwise: kind,
    }
  sameTypeNames: { each: [typeNames, qualityScopes], when: { in: [{ var: . }, { var: $type }] } }
  sameStandard:
    each: [metadata.standard.name, metadata.standard.name.link, metadata.standard.version]
    when: { in: [{ var: . }, [MEDIN, 'http://vocab.nerc.ac.uk/collection/M25/current/MEDIN/', 3.1.2, '1.0']] }

conditions:
  isService: { in: [service, { var: $type }] }
  isSeries: { in: [series, { var: $type }] }
  isNonGeographic: { in: [nonGeographicDataset, { var: $type }] }

templates:
  parent:
    - first: parent
      to: gmd:parentIdentifier
      choose: [{ first: code, use: text }]

rows:
  - { to: 'gmd:fileIdentifier/gco:CharacterString', from: metadata.id }
  - { first: metadata.language, to: 'gmd:language', use: language }
  - { when: { '==': [{ var: $options.elementOrder }, iso] }, use: parent }
  - { to: 'gmd:hierarchyLevel/gmd:MD_ScopeCode', from: $type, use: code, implies: $sameTypeNames }
  - { when: { '==': [{ var: $options.elementOrder }, medin] }, use: parent }
  - { to: 'gmd:hierarchyLevelName/gco:CharacterString', when: { is: isService }, from: $type }
  - { to: 'gmd:hierarchyLevelName/gco:CharacterString', when: { is: isSeries }, from: [typeNames, $type] }
  - { use: metadataContacts }
  - first: metadata.updated
    to: gmd:dateStamp
    choose:
      - { to: 'gco:DateTime', when: { matches: [{ var: . }, T] }, from: . }
      - { to: 'gco:Date', from: . }
  - to: gmd:metadataStandardName/gmx:Anchor
    value: MEDIN
    rows: [{ to: '@xlink:href', value: 'http://vocab.nerc.ac.uk/collection/M25/current/MEDIN/' }]
  - to: gmd:metadataStandardVersion/gco:CharacterString
    choose: [{ when: { is: isNonGeographic }, value: '1.0' }, { value: 3.1.2 }]
  - { when: { '==': [{ var: metadata.standard.name }, MEDIN] }, implies: $sameStandard }
  - { use: referenceSystems }
  - choose:
      - {
          to: 'gmd:identificationInfo/srv:SV_ServiceIdentification',
          when: { is: isService },
          use: serviceIdentification,
        }
      - { to: 'gmd:identificationInfo/gmd:MD_DataIdentification', use: dataIdentification }
  - { to: 'gmd:distributionInfo/gmd:MD_Distribution', use: distribution }
  - { to: 'gmd:dataQualityInfo/gmd:DQ_DataQuality', use: quality }
