# The parent, related resources and sources.
tables:
  relationTypes:
    largerWorkCitation|partOfSeamlessDatabase|series|collectiveTitle: IsPartOf
    isComposedOf: HasPart
    revisionOf: IsNewVersionOf
    crossReference: References
    source: IsDerivedFrom
    dependency: { '4.0': References, '4.1': Requires }
    '*': { '4.0': References, '4.7': Other }
  crossReferenceTypes:
    sciencePaper: IsSupplementTo
    userGuide|dataDictionary: IsDocumentedBy

conditions:
  isReachable: { where: { any: [{ has: doi }, { uri: { via: uri } }] } }
  # NASA's records list their own DOI among the related pages. DataCite would count that as a citation.
  isItself: { and: [{ var: doi }, { in: [{ via: [doi, upper] }, { via: [/dois, upper] }] }] }
  isAnother: { where: { is: isReachable, not: isItself } }

templates:
  # For anything with a `doi` and a `uri`.
  identifierType:
    - choose:
        - { to: '@relatedIdentifierType', where: { has: doi }, value: DOI }
        - { to: '@relatedIdentifierType', where: { uri: { matches: '(?i)^urn:' } }, value: URN }
        - { to: '@relatedIdentifierType', value: URL }
  relationType:
    - choose:
        - to: '@relationType'
          where: { relation: crossReference }
          from: initiative
          via: { lookup: crossReferenceTypes }
          implies: relation
        - { to: '@relationType', where: { relation: crossReference }, value: References, implies: relation }
        - { to: '@relationType', from: relation, via: { lookup: relationTypes } }
        - { to: '@relationType', value: References }
    - to: '@relationTypeInformation'
      since: '4.7'
      when: { '==': [{ via: [relation, { lookup: relationTypes }] }, Other] }
      from: relation

rows:
  - id: parent
    each: parent
    where: isAnother
    to: relatedIdentifiers/relatedIdentifier[]
    from: [doi, uri]
    use: identifierType
    rows: [{ to: '@relationType', value: IsPartOf }]
  - id: related
    each: related
    where: isAnother
    distinct: [relation, doi|uri]
    to: relatedIdentifiers/relatedIdentifier[]
    from: [doi, uri]
    use: identifierType
    rows: [{ use: relationType }]
  - id: sources
    each: lineage.sources
    where: isAnother
    distinct: doi|uri
    to: relatedIdentifiers/relatedIdentifier[]
    from: [doi, uri]
    use: identifierType
    rows: [{ to: '@relationType', value: IsDerivedFrom }]

  - id: related-items
    since: '4.4'
    each: related
    where: { has: citation.title, not: isReachable }
    to: relatedItems/relatedItem[]
    rows:
      - { to: '@relatedItemType', value: Other }
      - { use: relationType }
      - { to: 'titles/title[]', from: citation.title }

  - each: [parent, related, lineage.sources]
    where: isItself
    drop: .
    reason: A resource is not listed as related to itself.
  - drop: [parent, related, lineage.sources]
    reason: DataCite refers to another resource by its DOI or address, and from kernel 4.4 by its title.
