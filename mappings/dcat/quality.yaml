# Lineage and conformity.
tables:
  degrees: { 'true': conformant, 'false': notConformant }

templates:
  standard:
    - { to: '@type[]', value: 'dct:Standard' }
    - choose:
        - { to: '@id', from: [title.link, identifiers.uri], via: uri }
        - rows:
            - { to: 'owl:versionInfo', from: edition }
            - { first: dates, where: { type: publication }, to: 'dct:issued', use: typedDate }
    - { each: title, translated: true, to: 'dct:title', use: text }
    - { each: title, use: _label }

rows:
  - id: lineage
    each: [lineage.statements, lineage.steps.description]
    to: dct:provenance
    type: dct:ProvenanceStatement
    rows:
      - { each: ., translated: true, to: 'dct:description', use: text }
      - { use: _label }
      - { to: 'rdfs:seeAlso', from: link, via: uri, as: iri }

  - id: conformity
    each: conformity
    where: { has: specification.title }
    rows:
      - { where: { pass: 'true' }, rows: [{ each: specification, to: 'dct:conformsTo', use: standard }] }
      - to: prov:wasUsedBy[]
        type: prov:Activity
        rows:
          - to: prov:qualifiedAssociation
            type: prov:Association
            rows:
              - to: prov:hadPlan
                type: prov:Plan
                rows: [{ first: specification, to: 'prov:wasDerivedFrom', use: standard }]
          - to: prov:generated
            type: prov:Entity
            rows:
              - choose:
                  - to: dct:type
                    from: pass
                    via:
                      - { lookup: degrees }
                      - { prefix: 'http://inspire.ec.europa.eu/metadata-codelist/DegreeOfConformity/' }
                    as: iri
                  - to: dct:type
                    value: http://inspire.ec.europa.eu/metadata-codelist/DegreeOfConformity/notEvaluated
                    syntax: true
                    as: iri
              - { each: explanation, translated: true, to: 'dct:description', use: text }

  - each: conformity
    where: { lacks: specification.title }
    drop: .
    reason: DCAT needs a specification to have a title.
    owner: record
    remedy: Give the specification a title.
  - drop: conformity
    reason: The mapping keeps a specification's title, and either its address or its date of publication and edition.
    owner: mapping
  - drop: lineage.steps
    reason: DCAT could hold a process step as an activity, but the mapping keeps only its description.
    owner: mapping
  - { drop: qualityScopes, reason: DCAT has no scope for statements of quality. }
