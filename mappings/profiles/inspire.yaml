# What MEDIN and GEMINI have in common.
conditions:
  isService: { in: [service, { var: $level }] }
  isSeries: { in: [series, { var: $level }] }
  isIso19139Root:
    and:
      - '==': [{ var: name() }, MD_Metadata]
      - '==': [{ var: namespace() }, 'http://www.isotc211.org/2005/gmd']
  # For the element that holds a title's text.
  isInteroperability:
    matches:
      - { var: . }
      - '(Commission Regulation|COMMISSION REGULATION) \(EU\) No 1089/2010 of 23 November 2010 implementing Directive 2007/2/EC of the European Parliament and of the Council as regards interoperability of spatial data sets and services'
  isOnlyInteroperability: { and: [{ is: isInteroperability }, { '==': [{ length: . }, 200] }] }
  isNetworkServices:
    matches:
      - { var: . }
      - '^Commission Regulation \(EC\) No 976/2009 of 19 October 2009 implementing Directive 2007/2/EC of the European Parliament and of the Council as regards the Network Services$'
  # For a citation.
  citesRegulation: { some: [title/*, { or: [{ is: isInteroperability }, { is: isNetworkServices }] }] }
  hasRegulationDate:
    and:
      - in: ['2010-12-08', { var: date/*/date/Date }]
      - in: [publication, { var: date/*/dateType/CI_DateTypeCode/@codeListValue }]

paths:
  # From a DQ_DataQuality.
  citedTitles: report/DQ_DomainConsistency/result/DQ_ConformanceResult/specification/CI_Citation/title/*
  scope: scope/DQ_Scope/level/MD_ScopeCode/@codeListValue

rules:
  # Paths go by local name, and the official validators do not.
  - rule: iso-namespace
    requirement: encoding
    each: names()
    assert:
      '!':
        or:
          - matches:
              - { var: . }
              - ' (CharacterString|Date|DateTime|Decimal|Real|Integer|Boolean|LocalName)$(?<!/2005/gco \w+)'
          - matches: [{ var: . }, '/2005/(gco|gmx|srv) (title|abstract|citation|language|pointOfContact|keyword|date)$']
          - matches: [{ var: . }, ' Anchor$(?<!/2005/gmx \w+)']
          - matches: [{ var: . }, ' (SV_ServiceIdentification|serviceType|operatesOn)$(?<!/2005/srv \w+)']
          - matches: [{ var: . }, ' @href$(?<!/1999/xlink @href)']
          - matches: [{ var: . }, '/2005/(gco|gmx|srv) (MD|CI|EX|DQ|LI|RS)_|/2005/gmd @']
    message: >-
      The name "{.}" is in the wrong namespace, so validators and portals will not see it. Correct its prefix, or the
      declaration of that prefix.
    stricter: The Schematron overlooks a misplaced name in an optional element.
  - rule: iso-namespace-service
    requirement: encoding
    each: identificationInfo/MD_DataIdentification/*
    assert: { '!=': [{ var: namespace() }, 'http://www.isotc211.org/2005/srv'] }
    message: The element {name()} is in the namespace for services, but this record describes data. Use the prefix gmd.
