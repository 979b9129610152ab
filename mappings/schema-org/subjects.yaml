# Keywords, and the variables among them.
lists:
  parameters: { each: [$_linkedParameters, $_otherParameters] }
  # NERC's P01, P02 and P07 (CF standard names) are vocabularies of what was measured.
  _linkedParameters:
    each: keywords.terms
    where: { link: { matches: 'vocab\.nerc\.ac\.uk/collection/P0[127]/current/\w' } }
    distinct: link
  # These vocabularies say so in their titles, and their terms need no links.
  _parameterGroups:
    each: keywords
    where:
      vocabulary.title:
        matches: (?i)parameter (discovery|usage)|discovery parameter|\bCF\b.*standard.?name|climate and forecast|\bP0[127]\b|essential (ocean|climate) variable
  _otherParameters: { each: $_parameterGroups.terms, unless: { among: $_linkedParameters }, distinct: . }

rows:
  - id: keywords
    each: keywords
    rows:
      - each: terms
        distinct: [., link]
        choose:
          - where: { any: [{ link: { via: uri } }, { has: ../vocabulary.title }] }
            to: keywords[]
            type: DefinedTerm
            rows:
              - { to: name, from: . }
              - { each: translations, to: alternateName, use: text }
              - { to: url, from: link, via: uri }
              - first: ../vocabulary
                to: inDefinedTermSet
                type: DefinedTermSet
                rows:
                  - { to: name, from: title }
                  - { to: url, from: [title.link, identifiers.uri, links.url], via: uri }
                  - { to: version, from: edition }
          - { each: ., translated: true, to: keywords, use: text }
  - id: content-terms
    each: contentTerms
    distinct: [., link]
    choose:
      - where: { link: { via: uri } }
        to: keywords[]
        type: DefinedTerm
        rows: [{ to: name, from: . }, { to: url, from: link, via: uri }]
        roughly: &untyped A keyword does not say that it names a variable, an instrument or a platform.
      - { to: 'keywords[]', from: ., roughly: *untyped }
  - id: topics
    each: topics
    distinct: .
    to: keywords
    type: DefinedTerm
    rows:
      - { to: name, from: . }
      - to: inDefinedTermSet
        type: DefinedTermSet
        rows: [{ to: name, value: ISO 19115 topic category, syntax: true }]

  - id: described-variables
    each: variables
    where: isDataset
    distinct: name
    apart: [unit.name, description, name.link]
    to: variableMeasured
    type: PropertyValue
    rows:
      - { to: name, from: name }
      - { each: otherNames, distinct: ., to: alternateName }
      - { to: propertyID, from: name.link, via: uri }
      - { to: description, from: description }
      - { to: unitText, from: unit.name }
      - { to: unitCode, from: unit.uri, via: uri }
      - { to: minValue, from: minimum, as: number }
      - { to: maxValue, from: maximum, as: number }
  - id: variables
    each: $parameters
    where: { is: isDataset, not: { .: { in: /variables.name } } }
    to: variableMeasured
    type: PropertyValue
    rows: [{ to: name, from: . }, { to: propertyID, from: link, via: uri }]

  - id: instruments
    each: instruments
    where: isDataset
    distinct: name
    to: measurementTechnique
    type: DefinedTerm
    rows:
      - { to: name, from: name }
      - { to: url, from: name.link, via: uri }
      - { to: description, from: description }

  - { drop: variables, reason: 'schema.org has variables only for a dataset, and does not name their vocabulary.' }
  - drop: [instruments, platforms]
    reason: schema.org describes only the instruments of a dataset, and otherwise keeps a name as a keyword.
  - { drop: keywords.type, reason: schema.org has no types of keyword. }
  - drop: keywords.vocabulary
    reason: The mapping keeps only the version and address of a vocabulary, and its name in one language.
    owner: mapping
