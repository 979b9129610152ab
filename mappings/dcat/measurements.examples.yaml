format: 1
examples:
  - name: a measurement has its measure, value and unit
    record:
      measurements:
        - measure: { name: Gaps, code: G1, uri: 'https://example.org/gaps', description: Days missed }
          value: '3'
          number: '3'
          unit: { name: day, uri: 'https://example.org/day' }
        - { aspect: Completeness omission, value: few }
    holds:
      hasQualityMeasurement/isMeasurementOf/prefLabel: [Gaps, Completeness omission]
      hasQualityMeasurement/value: ['3', few]
      hasQualityMeasurement/unitMeasure: day
