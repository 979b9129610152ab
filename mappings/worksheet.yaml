# The questions that the worksheet can ask. A rule or a required row names one in its `ask`.
# `sets` is the part of the record that an answer fills. With a `vocabulary`, an answer may be a term's code, label or link.
#
# none         The answer `none` either waives a conditional field, or answers it in words. Elsewhere it is refused.
# askedSingly  No two records are likely to share it, so no group is asked.
# addsUp       A record takes the answers of all its groups. Otherwise they must agree.
#
# A group's answer goes only to a record that lacks the field, which these keys help to decide:
# onlyFor, notFor  The types of resource that can have it.
# citedAs          A pattern for the titles by which records cite the `scheme`.
# roles            The roles that count as this one.
# followsFrom      A field whose vocabulary has a column for this one.
# unless           A part of the record that takes its place.
format: 1

fields:
  title: { sets: title, help: The title., askedSingly: true }
  abstract: { sets: abstract, help: The whole abstract. It replaces the record's., askedSingly: true }
  type: { sets: kind, choices: [dataset, series, service, nonGeographicDataset] }
  identifier: { sets: identifiers, help: A code or address that identifies the resource. }
  doi: { sets: doi, help: "The resource's own DOI, or none if it has none yet.", none: answers }
  publicationDate: { sets: publicationDate, help: 'A date, such as 2024-03-31, 31/03/2024 or 2024.' }
  metadataDate: { sets: metadataDate, help: 'A date, such as 2024-03-31 or 31/03/2024.' }

  author:
    {
      sets: parties,
      help: 'Family, Given (Organisation) <email>, or Organisation <email>. Separate several with |.',
      roles: [author, coAuthor, originator, principalInvestigator],
    }
  originator:
    {
      sets: parties,
      help: 'Family, Given (Organisation) <email>, or Organisation <email>. Separate several with |.',
      roles: [originator, author, coAuthor, principalInvestigator],
    }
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
      help: 'The name of an INSPIRE theme. For records with GCMD keywords, the setting acceptGcmd may give it.',
      addsUp: true,
      followsFrom: parameter,
      citedAs: 'INSPIRE.*theme|GEMET.*INSPIRE|\bP22\b',
    }
  parameter:
    {
      sets: keywords,
      vocabulary: P02,
      scheme: SeaDataNet Parameter Discovery Vocabulary,
      help: 'P02 codes or labels, separated by |, or none if no term fits.',
      none: waives,
      addsUp: true,
      citedAs: 'parameter discovery|\bP021?\b',
    }
  verticalZone:
    {
      sets: keywords,
      vocabulary: L13,
      scheme: SeaVoX Vertical Co-ordinate Coverages,
      help: 'An L13 term, such as water column.',
      none: waives,
      addsUp: true,
      notFor: [nonGeographicDataset],
      unless: verticalExtents,
      citedAs: 'vertical co-?ordinate|\bL131?\b',
    }
  serviceCategory:
    {
      sets: keywords,
      vocabulary: service-categories,
      scheme: INSPIRE spatial data service categories,
      addsUp: true,
      onlyFor: [service],
    }
  seaArea: { sets: places, vocabulary: C19, help: 'A C19 term, such as Weddell Sea.', none: waives, addsUp: true }
  topic: { sets: topics, vocabulary: topics, addsUp: true, followsFrom: parameter, notFor: [service] }
  language: { sets: languages, help: 'A language code, such as eng.' }
  metadataLanguage: { sets: metadataLanguage, help: 'A language code, such as eng.' }

  box:
    {
      sets: boxes,
      help: 'West, east, south and north in degrees, such as W -68.5 E -67 S -68 N -67.25.',
      notFor: [nonGeographicDataset],
      askedSingly: true,
    }
  period:
    sets: periods
    help: 'Start and end, such as 2019-01-15 to 2019-03-02. Leave out the end if it is open.'
    askedSingly: true
  referenceSystem: { sets: referenceSystems, help: 'An EPSG code, such as EPSG:4326.', notFor: [nonGeographicDataset] }
  representation:
    { sets: representations, choices: [vector, grid, tin, textTable], notFor: [service, nonGeographicDataset] }

  lineage: { sets: lineage, help: How the data was collected and processed. }
  conformity:
    sets: conformity
    choices: [conformant, notConformant]
    scheme: >-
      Commission Regulation (EU) No 1089/2010 of 23 November 2010 implementing Directive 2007/2/EC of the European
      Parliament and of the Council as regards interoperability of spatial data sets and services
    citedAs: \b1089/2010\b
    notFor: [nonGeographicDataset]
  characterSet:
    sets: characterSets
    choices: [utf8, usAscii, 8859part1, 8859part2, 8859part14, 8859part15, utf16, ucs2, ucs4]
    notFor: [service]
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
  format: { sets: formats, vocabulary: M01, none: waives }
  publish: { sets: publish, choices: ['yes', 'no'] }
  access: { sets: access, vocabulary: access-limitations, none: answers }
  useConditions:
    { sets: use, help: 'The address of the licence, the conditions in words, or: no conditions apply.', none: answers }
  link: { sets: distributions, help: A web address., none: waives, askedSingly: true }
  serviceType:
    { sets: serviceType, choices: [discovery, view, download, transformation, invoke, other], onlyFor: [service] }
  operatesOn:
    {
      sets: operatesOn,
      help: The web address of the data's metadata record.,
      none: waives,
      askedSingly: true,
      onlyFor: [service],
    }
