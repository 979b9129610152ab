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
  isReachable: { or: [{ var: doi }, { via: [uri, uri] }] }
  # NASA's records list their own DOI among the related pages. DataCite would count that as a citation.
  isItself: { and: [{ var: doi }, { in: [{ via: [doi, upper] }, { via: [/dois, upper] }] }] }
  isAnother: { and: [{ is: isReachable }, { '!': { is: isItself } }] }

templates:
  # For anything with a `doi` and a `uri`.
  identifierType:
    - choose:
        - { to: '@relatedIdentifierType', when: { var: doi }, value: DOI }
        - { to: '@relatedIdentifierType', when: { matches: [{ var: uri }, '(?i)^urn:'] }, value: URN }
        - { to: '@relatedIdentifierType', value: URL }
  relationType:
    - choose:
        - to: '@relationType'
          when: { '==': [{ var: relation }, crossReference] }
          from: initiative
          via: { lookup: crossReferenceTypes }
          implies: relation
        - {
            to: '@relationType',
            when: { '==': [{ var: relation }, crossReference] },
            value: References,
            implies: relation,
          }
        - { to: '@relationType', from: relation, via: { lookup: relationTypes } }
        - { to: '@relationType', value: References }
    - to: '@relationTypeInformation'
      since: '4.7'
      when: { '==': [{ via: [relation, { lookup: relationTypes }] }, Other] }
      from: relation

rows:
  - each: parent
    when: { is: isAnother }
    to: relatedIdentifiers/relatedIdentifier[]
    from: [doi, uri]
    use: identifierType
    rows: [{ to: '@relationType', value: IsPartOf }]
  - each: related
    when: { is: isAnother }
    distinct: [relation, doi|uri]
    to: relatedIdentifiers/relatedIdentifier[]
    from: [doi, uri]
    use: identifierType
    rows: [{ use: relationType }]
  - each: lineage.sources
    when: { is: isAnother }
    distinct: doi|uri
    to: relatedIdentifiers/relatedIdentifier[]
    from: [doi, uri]
    use: identifierType
    rows: [{ to: '@relationType', value: IsDerivedFrom }]

  - since: '4.4'
    each: related
    when: { and: [{ var: citation.title }, { '!': { is: isReachable } }] }
    to: relatedItems/relatedItem[]
    rows:
      - { to: '@relatedItemType', value: Other }
      - { use: relationType }
      - { to: 'titles/title[]', from: citation.title }

  - each: [parent, related, lineage.sources]
    when: { is: isItself }
    drop: .
    reason: A resource is not listed as related to itself.
  - drop: [parent, related, lineage.sources]
    reason: DataCite refers to another resource by its DOI or address, and from kernel 4.4 by its title.
