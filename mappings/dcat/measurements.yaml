# Quantitative results of quality reports, in the Data Quality Vocabulary.
rows:
  - id: measurements
    each: measurements
    to: dqv:hasQualityMeasurement
    type: dqv:QualityMeasurement
    rows:
      - to: dqv:isMeasurementOf
        type: dqv:Metric
        rows:
          - { to: '@id', from: measure.uri, via: uri }
          - { to: 'skos:prefLabel[]', from: [measure.name, aspect] }
          - { to: 'skos:notation[]', from: measure.code }
          - { to: 'skos:definition[]', from: measure.description }
      - choose:
          - { to: 'dqv:value', from: number, as: number }
          - { to: 'dqv:value', from: value }
      - to: sdmx-attribute:unitMeasure
        rows:
          - { to: '@id', from: unit.uri, via: uri }
          - { to: 'rdfs:label[]', from: unit.name }

  - { drop: measurements, reason: DCAT takes only a full address for a measure or a unit. }
