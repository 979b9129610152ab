# The questions that the worksheet can ask. A rule or a required row names one in its `ask`.
# `sets` is the part of the record that an answer fills. With a `vocabulary`, an answer may be a term's code, label or link.
format: 1

fields:
  title: { sets: title, help: The title. }
  abstract: { sets: abstract, help: The whole abstract. It replaces the record's. }
  type: { sets: kind, choices: [dataset, series, service, nonGeographicDataset] }
  identifier: { sets: identifiers, help: A code or address that identifies the resource. }
  doi: { sets: doi, help: "The resource's own DOI, or none if it has none yet." }
  publicationDate: { sets: publicationDate, help: 'A date, such as 2024-03-31, 31/03/2024 or 2024.' }
  metadataDate: { sets: metadataDate, help: 'A date, such as 2024-03-31 or 31/03/2024.' }

  author:
    { sets: parties, help: 'Family, Given (Organisation) <email>, or Organisation <email>. Separate several with |.' }
  originator:
    { sets: parties, help: 'Family, Given (Organisation) <email>, or Organisation <email>. Separate several with |.' }
  publisher: { sets: parties, help: Organisation <email> }
  owner: { sets: parties, help: Organisation <email> }
  custodian: { sets: parties, help: Organisation <email> }
  distributor: { sets: parties, help: Organisation <email> }
  metadataContact: { sets: metadataContact, help: Organisation <email> }
  email: { sets: fallbackEmail, help: An email address for the parties of this record that have none. }

  theme:
    {
      sets: keywords,
      vocabulary: P22,
      scheme: 'GEMET - INSPIRE themes, version 1.0',
      help: 'An INSPIRE theme, such as Sea regions.',
    }
  parameter:
    {
      sets: keywords,
      vocabulary: P02,
      scheme: SeaDataNet Parameter Discovery Vocabulary,
      help: 'P02 codes, such as TEMP | PSAL.',
    }
  verticalZone:
    {
      sets: keywords,
      vocabulary: L13,
      scheme: SeaVoX Vertical Co-ordinate Coverages,
      help: 'An L13 term, such as water column.',
    }
  serviceCategory: { sets: keywords, vocabulary: service-categories, scheme: INSPIRE spatial data service categories }
  seaArea: { sets: places, vocabulary: C19, help: 'A C19 term, such as Weddell Sea.' }
  topic: { sets: topics, vocabulary: topics }
  language: { sets: languages, help: 'A language code, such as eng.' }
  metadataLanguage: { sets: metadataLanguage, help: 'A language code, such as eng.' }

  box: { sets: boxes, help: 'West, east, south and north in degrees, such as W -68.5 E -67 S -68 N -67.25.' }
  period: { sets: periods, help: 'Start and end, such as 2019-01-15 to 2019-03-02. Leave out the end if it is open.' }
  referenceSystem: { sets: referenceSystems, help: 'An EPSG code, such as EPSG:4326.' }
  representation: { sets: representations, choices: [vector, grid, tin, textTable] }

  lineage: { sets: lineage, help: How the data was collected and processed. }
  updateFrequency:
    sets: frequency
    choices:
      [
        notPlanned,
        asNeeded,
        irregular,
        continual,
        daily,
        weekly,
        fortnightly,
        monthly,
        quarterly,
        biannually,
        annually,
        unknown,
      ]
  format: { sets: formats, vocabulary: M01 }
  publish: { sets: publish, choices: ['yes', 'no'] }
  access: { sets: access, vocabulary: access-limitations }
  useConditions: { sets: use, help: 'The address of the licence, the conditions in words, or: no conditions apply.' }
  link: { sets: distributions, help: A web address. }
  serviceType: { sets: serviceType, choices: [discovery, view, download, transformation, invoke, other] }
  operatesOn: { sets: operatesOn, help: The web address of the data's metadata record. }
