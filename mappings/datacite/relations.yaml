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
  # The schemes whose codes DataCite takes without an address.
  _schemes:
    ARK: ARK
    arXiv: arXiv
    bibcode: bibcode
    EAN13: EAN13
    EISSN: EISSN
    Handle|hdl: Handle
    IGSN: IGSN
    ISBN|ISBN-10|ISBN-13: ISBN
    ISSN: ISSN
    ISTC: ISTC
    LISSN|ISSN-L: LISSN
    PMID|PubMed: PMID
    UPC: UPC
    CSTR: { '4.6': CSTR }
    RRID: { '4.6': RRID }
    RAiD: { '4.7': RAiD }
    SWHID: { '4.7': SWHID }

conditions:
  isReachable: { where: { any: [{ has: doi }, { uri: { via: uri } }] } }
  # NASA's records list their own DOI among the related pages. DataCite would count that as a citation.
  isItself: { and: [{ var: doi }, { in: [{ via: [doi, upper] }, { via: [/dois, upper] }] }] }
  isAnother: { where: { is: isReachable, not: isItself } }
  # For an identifier. Its scheme is its code space, or else the word that its code starts with.
  _hasScheme:
    where:
      any:
        - codeSpace: { via: { lookup: _schemes } }
        - code: { via: [{ extract: '^([\w-]+)[: ]' }, { lookup: _schemes }] }
  # For a related resource, and for a source.
  _isCoded:
    where:
      not: isReachable
      any: [{ identifier: { some: _hasScheme } }, { citation.identifiers: { some: _hasScheme } }]
  _isCodedSource: { where: { not: isReachable, citation.identifiers: { some: _hasScheme } } }

lists:
  _titledOnly: { each: related, where: { has: citation.title, not: [isReachable, _isCoded] } }
  _titledSources: { each: lineage.sources, where: { has: citation.title, not: [isReachable, _isCodedSource] } }
  _identified: { each: related, where: { any: [isAnother, _isCoded] } }

templates:
  # For anything with a `doi` and a `uri`.
  identifierType:
    - choose:
        - { to: '@relatedIdentifierType', where: { has: doi }, value: DOI }
        - { to: '@relatedIdentifierType', where: { uri: { matches: '(?i)^urn:' } }, value: URN }
        - { to: '@relatedIdentifierType', value: URL }
  # For an identifier that has a scheme.
  _codeAndScheme:
    - {
        from: code,
        via: { extract: '(?i)^(?:(?:[el]?issn|isbn(?:-1[03])?|hdl|handle|pmid)[: ]+)?(.+)' },
        implies: code,
      }
    - choose:
        - { to: '@relatedIdentifierType', from: codeSpace, via: { lookup: _schemes }, implies: codeSpace }
        - { to: '@relatedIdentifierType', from: code, via: [{ extract: '^([\w-]+)[: ]' }, { lookup: _schemes }] }
  relationType:
    - choose:
        - to: '@relationType'
          where: { relation: crossReference }
          from: initiative
          via: { lookup: crossReferenceTypes }
          implies: relation
        - { to: '@relationType', where: { relation: crossReference }, value: References, implies: relation }
        - {
            to: '@relationType',
            where: _isPlainWhole,
            from: relation,
            via: { lookup: relationTypes },
            implies: relation,
          }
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

  - id: coded-parent
    each: parent
    where: { is: _hasScheme, not: isReachable }
    to: relatedIdentifiers/relatedIdentifier[]
    use: _codeAndScheme
    rows: [{ to: '@relationType', value: IsPartOf }]
  - id: coded-related
    each: related
    where: _isCoded
    to: relatedIdentifiers/relatedIdentifier[]
    rows: [{ first: [identifier, citation.identifiers], where: _hasScheme, use: _codeAndScheme }, { use: relationType }]
  - id: coded-sources
    each: lineage.sources
    where: _isCodedSource
    to: relatedIdentifiers/relatedIdentifier[]
    rows:
      - { first: citation.identifiers, where: _hasScheme, use: _codeAndScheme }
      - { to: '@relationType', value: IsDerivedFrom }

  - id: related-items
    since: '4.4'
    each: $_titledOnly
    to: relatedItems/relatedItem[]
    rows:
      - { to: '@relatedItemType', value: Other }
      - { use: relationType }
      - { to: relatedItemIdentifier, from: identifier.code }
      - { to: 'titles/title[]', from: citation.title }
  - id: source-items
    since: '4.4'
    each: $_titledSources
    to: relatedItems/relatedItem[]
    rows:
      - { to: '@relatedItemType', value: Other }
      - { to: '@relationType', value: IsDerivedFrom }
      - { to: 'titles/title[]', from: citation.title }

  - each: [parent, related, lineage.sources]
    where: isItself
    drop: .
    reason: The record lists the resource as related to itself, which DataCite would count as a citation.
    owner: record
    remedy: Remove the resource from its own related resources.
  - drop: [parent, related, lineage.sources]
    part: translations
    reason: The mapping refers to another resource in one language.
    owner: mapping
  - until: '4.0'
    each: $_identified
    where: { relation: dependency }
    drop: relation
    reason: DataCite has no relation Requires before kernel 4.1.
    remedy: Use datacite-4.1 or later.
  - until: '4.6'
    each: $_identified
    where: { relation: { via: [{ lookup: relationTypes }, { match: References }], not: [crossReference, dependency] } }
    drop: relation
    reason: DataCite cannot name a relation that is not in its list before kernel 4.7.
    remedy: Use datacite-4.7.
  - until: '4.3'
    drop:
      [$_titledOnly.citation.title, $_titledOnly.identifier.code, $_titledOnly.relation, $_titledSources.citation.title]
    part: text
    reason: Before kernel 4.4, DataCite refers to another resource only by an identifier of a known type, such as a DOI.
    remedy: Use datacite-4.4 or later, or give the resource's DOI or address.
  - each: related
    unless: [{ among: [$_identified, $_titledOnly] }]
    drop: [relation, identifier.code]
    reason: DataCite has no type of identifier for a local code, and a related item needs a title.
    remedy: Give the related resource's DOI or address.
  - each: parent
    unless: [isReachable, _hasScheme]
    drop: code
    reason: DataCite has no type of identifier for a local code, and a related item needs a title.
    remedy: Give the parent's DOI or address.
  - drop: [parent.code, related.identifier.code, related.uri]
    cause: only-one
    reason: DataCite gives a related resource one identifier, and its DOI or address was written.
  - drop: lineage.sources.description
    reason: The mapping does not add the description of a source to the methods.
    owner: mapping
  - since: '4.4'
    each: [related.citation, lineage.sources.citation]
    drop: [title, alternateTitles, edition, parties.person.name, parties.organisation.name]
    part: text
    reason: The mapping gives another resource by its identifier alone, or failing that by its title.
    owner: mapping
  - drop: [parent, related, lineage.sources]
    reason: DataCite has no place for this detail of another resource.
