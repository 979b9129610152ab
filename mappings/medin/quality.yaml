# Elements 17 and 25: lineage and conformity.
conditions:
  citesInteroperability: { matches: [{ var: specification.title }, '\b1089/2010\b'] }
  citesNetworkServices: { matches: [{ var: specification.title }, '\b976/2009\b'] }

lists:
  interoperability: { each: conformity, when: { is: citesInteroperability } }
  networkServices:
    { each: conformity, when: { and: [{ is: citesNetworkServices }, { '!': { is: citesInteroperability } }] } }
  otherResults:
    each: conformity
    when:
      and:
        - { '!': { or: [{ is: citesInteroperability }, { is: citesNetworkServices }] } }
        - { some: [specification, { and: [{ var: title }, { is: hasPlainDate }] }] }

templates:
  verdict:
    - choose:
        - { first: explanation, to: 'gmd:explanation', use: text }
        - { to: 'gmd:explanation/@gco:nilReason', value: missing }
    - choose: [{ to: 'gmd:pass/gco:Boolean', from: pass }, { to: 'gmd:pass', use: unknown }]
  # The Schematron knows the regulations only by these exact titles and this date.
  interoperabilityTitle:
    - value: >-
        Commission Regulation (EU) No 1089/2010 of 23 November 2010 implementing Directive 2007/2/EC of the European
        Parliament and of the Council as regards interoperability of spatial data sets and services
  networkServicesTitle:
    - value: >-
        Commission Regulation (EC) No 976/2009 of 19 October 2009 implementing Directive 2007/2/EC of the European
        Parliament and of the Council as regards the Network Services
  regulationDate:
    - { to: 'gmd:date/gmd:CI_Date/gmd:date/gco:Date', value: '2010-12-08' }
    - { to: 'gmd:date/gmd:CI_Date/gmd:dateType/gmd:CI_DateTypeCode', value: publication, use: code }
  # For the specification of a result that cites one of the regulations.
  regulationDetails:
    - { each: alternateTitles, to: 'gmd:alternateTitle', use: text }
    - choose:
        - first: dates
          when: { and: [{ '==': [{ var: date }, '2010-12-08'] }, { '==': [{ var: type }, publication] }] }
          to: gmd:date/gmd:CI_Date
          use: date
        - { use: regulationDate }
    - { use: citationDetails }

  quality:
    - to: gmd:scope/gmd:DQ_Scope
      rows:
        - { to: 'gmd:level/gmd:MD_ScopeCode', from: $type, use: code }
        - to: gmd:levelDescription/gmd:MD_ScopeDescription/gmd:other/gco:CharacterString
          when: { '!': { in: [dataset, { var: $type }] } }
          from: $type

    - choose:
        - first: $interoperability
          to: gmd:report[]/gmd:DQ_DomainConsistency/gmd:result/gmd:DQ_ConformanceResult
          rows:
            - first: specification
              to: gmd:specification/gmd:CI_Citation
              rows:
                - to: gmd:title
                  choose:
                    - when: { via: [title.link, uri] }
                      to: gmx:Anchor
                      use: interoperabilityTitle
                      narrows: title
                      rows: [{ to: '@xlink:href', from: title.link, via: uri }]
                    - { to: 'gco:CharacterString', use: interoperabilityTitle, narrows: title }
                - { use: regulationDetails }
            - { use: verdict }
        - when: { '!': { or: [{ is: isNonGeographic }, { and: [{ is: isService }, { var: $networkServices }] }] } }
          to: gmd:report[]/gmd:DQ_DomainConsistency/gmd:result/gmd:DQ_ConformanceResult
          rows:
            - to: gmd:specification/gmd:CI_Citation
              rows: [{ to: 'gmd:title/gco:CharacterString', use: interoperabilityTitle }, { use: regulationDate }]
            - to: gmd:explanation/gco:CharacterString
              value: Conformity has not been evaluated.
              because: MEDIN needs a result for Regulation 1089/2010, and the record has none
            - { to: 'gmd:pass', use: unknown }
    - first: $networkServices
      to: gmd:report[]/gmd:DQ_DomainConsistency/gmd:result/gmd:DQ_ConformanceResult
      rows:
        - first: specification
          to: gmd:specification/gmd:CI_Citation
          rows:
            [
              { to: 'gmd:title/gco:CharacterString', use: networkServicesTitle, narrows: title },
              { use: regulationDetails },
            ]
        - { use: verdict }
    - each: $otherResults
      to: gmd:report[]/gmd:DQ_DomainConsistency/gmd:result/gmd:DQ_ConformanceResult
      rows: [{ first: specification, to: 'gmd:specification/gmd:CI_Citation', use: citation }, { use: verdict }]

    - to: gmd:lineage/gmd:LI_Lineage
      rows:
        - { to: 'gmd:statement/gco:CharacterString', from: lineage.statements, separator: "\n\n" }
        - each: lineage.steps
          when: { var: description }
          to: gmd:processStep[]/gmd:LI_ProcessStep
          rows:
            - { first: description, to: 'gmd:description', use: text }
            - { first: rationale, to: 'gmd:rationale', use: text }
            - { to: 'gmd:dateTime/gco:DateTime', from: date, via: { match: T } }
            - {
                each: processors,
                when: { is: isPublishable },
                to: 'gmd:processor[]/gmd:CI_ResponsibleParty',
                use: citedParty,
              }
        - each: lineage.sources
          to: gmd:source[]/gmd:LI_Source
          rows:
            - { first: description, to: 'gmd:description', use: text }
            - { first: citation, when: { var: title }, to: 'gmd:sourceCitation/gmd:CI_Citation', use: citation }

rows:
  - {
      drop: conformity,
      reason: 'MEDIN needs a specification to have a title and a date, and takes one result for each INSPIRE regulation.',
    }
  - { drop: qualityScopes, reason: MEDIN's statements of quality always apply to the whole resource. }
  - {
      drop: [lineage.steps, lineage.sources],
      reason: 'ISO 19139 needs a step to have a description and a source to have a title, and gives a source no links.',
    }
