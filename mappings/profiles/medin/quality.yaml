conditions:
  # For the element that holds a title's text.
  isInteroperability:
    matches:
      - { var: . }
      - '(Commission Regulation|COMMISSION REGULATION) \(EU\) No 1089/2010 of 23 November 2010 implementing Directive 2007/2/EC of the European Parliament and of the Council as regards interoperability of spatial data sets and services'
  isNetworkServices:
    matches:
      - { var: . }
      - '^Commission Regulation \(EC\) No 976/2009 of 19 October 2009 implementing Directive 2007/2/EC of the European Parliament and of the Council as regards the Network Services$'
  isExactInteroperability:
    and:
      [
        { is: isInteroperability },
        { '==': [{ length: . }, 200] },
        { or: [{ is: isService }, { '!': { matches: [{ var: text() }, '\S(\s\s+|[\t\n])\S'] } }] },
      ]

rules:
  - rule: medin-17
    assert:
      and:
        - { or: [{ is: isService }, { '==': [{ count: dataQualityInfo/*/lineage/*/statement }, 1] }] }
        - { all: [dataQualityInfo/*/lineage/*/statement, { is: isFilled }] }
    message: MEDIN needs one statement of lineage (element 17). Say how the data was collected and processed.
    ask: lineage
  - rule: medin-25
    when: { '!': { is: isNonGeographic } }
    assert: { var: dataQualityInfo/DQ_DataQuality/report/DQ_DomainConsistency/result/DQ_ConformanceResult }
    message: MEDIN needs a statement of conformity (element 25). If it was not evaluated, say so with a pass whose nilReason is unknown.
  - rule: medin-25-result
    each: dataQualityInfo/*/report/*/result
    assert:
      and:
        - { var: '*/specification' }
        - { all: ['*/specification', { is: isDatedCitation }] }
        - { var: '*/explanation' }
        - { var: '*/pass' }
        - all:
            [
              '*/pass',
              {
                or:
                  [
                    { some: [Boolean/text(), { in: [{ var: . }, ['true', 'false']] }] },
                    { '==': [{ var: '@nilReason' }, unknown] },
                  ],
              },
            ]
    message: Each result needs a dated specification, an explanation, and a pass that is true, false or nil for the reason unknown (element 25).
  - rule: medin-25-inspire
    each: dataQualityInfo/*
    when:
      {
        and:
          [
            { var: ../../dataQualityInfo/*/report/DQ_DomainConsistency/result/DQ_ConformanceResult },
            { matches: [{ var: scope/*/level/*/@codeListValue }, '^(dataset|series|service)$'] },
          ],
      }
    assert:
      if:
        - { in: [service, { var: scope/*/level/*/@codeListValue }] }
        - and:
            - {
                some:
                  [
                    report/DQ_DomainConsistency/*/*/specification/*/title/*,
                    { or: [{ is: isExactInteroperability }, { is: isNetworkServices }] },
                  ],
              }
            - {
                '<=':
                  [
                    { countOf: [report/DQ_DomainConsistency/*/*/specification/*/title/*, { is: isInteroperability }] },
                    1,
                  ],
              }
            - {
                '<=':
                  [
                    { countOf: [report/DQ_DomainConsistency/*/*/specification/*/title/*, { is: isNetworkServices }] },
                    1,
                  ],
              }
        - and:
            - { some: [report/DQ_DomainConsistency/*/*/specification/*/title/*, { is: isExactInteroperability }] }
            - {
                '==':
                  [
                    { countOf: [report/DQ_DomainConsistency/*/*/specification/*/title/*, { is: isInteroperability }] },
                    1,
                  ],
              }
    message: MEDIN needs exactly one result that cites Regulation 1089/2010 by its full title on one line; a service may cite 976/2009 instead (element 25).
  - rule: medin-25-date
    each: dataQualityInfo/*/report/DQ_DomainConsistency/*/*/specification/*
    when: { some: [title/*, { or: [{ is: isInteroperability }, { is: isNetworkServices }] }] }
    assert:
      {
        and:
          [
            { in: ['2010-12-08', { var: date/*/date/Date }] },
            { in: [publication, { var: date/*/dateType/*/@codeListValue }] },
          ],
      }
    message: The INSPIRE regulations must be cited with the publication date 2010-12-08 (element 25).
  - rule: medin-quality-scope
    when: { in: [service, { var: dataQualityInfo/*/scope/*/level/*/@codeListValue }] }
    assert:
      and:
        - { '==': [{ count: //levelDescription }, 1] }
        - { all: [//levelDescription/*/other/*/text(), { '==': [{ var: . }, service] }] }
    message: The quality scope of a service needs one level description, whose text is "service".
