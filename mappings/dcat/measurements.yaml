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

  - drop: measurements
    reason: The mapping gives a measure and a unit one name each, and a link only if it is a full address.
    owner: mapping
