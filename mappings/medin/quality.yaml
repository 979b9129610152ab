# Elements 17 and 25: lineage and conformity.
conditions:
  citesInteroperability: { matches: [{ var: specification.title }, '\b1089/2010\b'] }
  citesNetworkServices: { matches: [{ var: specification.title }, '\b976/2009\b'] }

lists:
  _results: { each: conformity, unless: { is: _isStrict, lacks: pass } }
  interoperability: { each: $_results, where: citesInteroperability }
  networkServices: { each: $_results, where: citesNetworkServices, unless: citesInteroperability }
  otherResults:
    each: $_results
    where: { specification: { some: { has: title, is: hasPlainDate } } }
    unless: [citesInteroperability, citesNetworkServices]

templates:
  verdict:
    - choose:
        - { first: explanation, to: 'gmd:explanation', use: text }
        - { to: 'gmd:explanation/@gco:nilReason', value: missing }
    - { to: 'gmd:pass/gco:Boolean', from: pass, otherwise: unknown }
  # The Schematron knows the regulations only by these exact titles and this date.
  interoperabilityTitle:
    - syntax: true
      value: >-
        Commission Regulation (EU) No 1089/2010 of 23 November 2010 implementing Directive 2007/2/EC of the European
        Parliament and of the Council as regards interoperability of spatial data sets and services
  networkServicesTitle:
    - syntax: true
      value: >-
        Commission Regulation (EC) No 976/2009 of 19 October 2009 implementing Directive 2007/2/EC of the European
        Parliament and of the Council as regards the Network Services
  regulationDate:
    - { to: $onlyDate/$date, value: 2010-12-08 }
    - { to: $onlyDate/$dateType, value: publication, use: code }
  # For the specification of a result that cites one of the regulations.
  regulationDetails:
    - { each: alternateTitles, to: 'gmd:alternateTitle', use: text }
    - choose:
        - { first: dates, where: { date: 2010-12-08, type: publication }, to: $onlyDate, use: date }
        - { use: regulationDate }
    - { use: citationDetails }
  _interoperability:
    - to: gmd:title
      choose:
        - where: { title.link: { via: uri } }
          to: gmx:Anchor
          narrows: title
          rows: [{ use: interoperabilityTitle }, { to: $href, from: title.link, via: uri }]
        - { to: 'gco:CharacterString', use: interoperabilityTitle, narrows: title }
    - { use: regulationDetails }
  _networkServices: [{ to: $title, use: networkServicesTitle, narrows: title }, { use: regulationDetails }]
  _result: [{ first: specification, to: $specification, use: <cite> }, { use: verdict }]

  quality:
    - id: quality-scope
      to: gmd:scope/gmd:DQ_Scope
      rows:
        - { to: $level, from: $type, use: code }
        - { unless: { $type: dataset }, to: 'gmd:levelDescription/gmd:MD_ScopeDescription/$other', from: $type }
    - id: 25-interoperability
      choose:
        - { first: $interoperability, to: $report, use: _result, with: { cite: _interoperability } }
        - unless: [isNonGeographic, { is: isService, has: $networkServices }]
          to: $report
          rows:
            - { to: $specification, rows: [{ to: $title, use: interoperabilityTitle }, { use: regulationDate }] }
            - to: $explanation
              value: Conformity has not been evaluated.
              because: MEDIN needs a result for Regulation 1089/2010, and the record has none
            - { to: 'gmd:pass', use: unknown }
    - { id: 25-network-services, first: $networkServices, to: $report, use: _result, with: { cite: _networkServices } }
    - { id: 25-other-results, each: $otherResults, to: $report, use: _result, with: { cite: citation } }
    - unless: { is: [_isStrict, isService] }
      to: gmd:lineage/gmd:LI_Lineage
      rows:
        - { id: 17-lineage, to: $statement, from: lineage.statements, separator: "\n\n" }
        - id: process-steps
          each: lineage.steps
          where: { has: description }
          to: gmd:processStep[]/gmd:LI_ProcessStep
          rows:
            - { first: description, to: 'gmd:description', use: text }
            - { first: rationale, to: 'gmd:rationale', use: text }
            - { to: 'gmd:dateTime/gco:DateTime', from: date, via: { match: T } }
            - { each: processors, where: _isCitable, to: $processor, use: citedParty }
        - id: sources
          each: lineage.sources
          to: gmd:source[]/gmd:LI_Source
          rows:
            - { first: description, to: 'gmd:description', use: text }
            - { first: citation, where: _canBeCited, to: $sourceCitation, use: citation }

rows:
  - each: conformity
    unless: [{ specification: { some: { has: title, is: hasPlainDate } } }, citesInteroperability, citesNetworkServices]
    drop: .
    reason: MEDIN needs a specification to have a title and a date.
    owner: record
    remedy: Give the specification a title and a date of publication.
  - drop: conformity
    reason: MEDIN takes one result for each INSPIRE regulation, under its own date, and cites a work without links.
  - { drop: qualityScopes, reason: MEDIN's statements of quality always apply to the whole resource. }
  - each: lineage.steps
    where: { lacks: description }
    drop: .
    reason: ISO 19139 needs a process step to have a description.
    owner: record
    remedy: Describe the step.
  - each: lineage.sources.citation
    where: { lacks: title }
    drop: .
    reason: ISO 19139 needs a cited source to have a title.
    owner: record
    remedy: Give the source a title.
  - drop: [lineage.steps, lineage.sources]
    reason: ISO 19139 dates a step only with a time of day, and gives a source no links and only three types of date.
