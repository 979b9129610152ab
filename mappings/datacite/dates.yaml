# The year of publication, other dates and the time covered.
tables:
  dateTypes:
    publication: Issued
    creation: Created
    revision: Updated
    lastUpdate|lastRevision: Updated
    released: Available
    unavailable: { '4.1': Other, '4.2': Withdrawn }
    '*': { '4.1': Other }

lists:
  publications: { each: dates, when: { '==': [{ var: type }, publication] }, sort: date }
  # DataCite wants the year in which an embargo ends.
  laterReleases:
    each: dates
    when:
      {
        and: [{ '==': [{ var: type }, released] }, { '!': { before: [{ var: date }, { first: $publications.date }] } }],
      }
    sort: -date
  validFrom: { each: dates, when: { '==': [{ var: type }, validityBegins] }, sort: date }
  validUntil: { each: dates, when: { '==': [{ var: type }, validityExpires] }, sort: -date }

templates:
  coverage:
    - { to: '@dateType', until: '4.5', value: Collected }
    - { to: '@dateType', since: '4.6', value: Coverage }

rows:
  - to: publicationYear
    from: [$laterReleases.date, $publications.date]
    via: [year, { match: '^\d{4}$' }]
    as: number
    required: DataCite needs a year of publication. Add a citation date of the type publication.
    ask: publicationDate

  - each: dates
    when:
      {
        and:
          [{ via: [type, { lookup: dateTypes }] }, { '!': { matches: [{ var: type }, '^validity(Begins|Expires)$'] } }],
      }
    distinct: [date, type]
    rows:
      - to: dates/date[]
        from: date
        via: zoned
        rows:
          - { to: '@dateType', from: type, via: { lookup: dateTypes } }
          - {
              to: '@dateInformation',
              since: '4.1',
              when: { '==': [{ via: [type, { lookup: dateTypes }] }, Other] },
              from: type,
            }
          - { when: { '==': [{ var: type }, revision] }, implies: type }
  - to: dates/date[]
    join:
      [{ from: $validFrom.date, via: zoned, optional: true }, /, { from: $validUntil.date, via: zoned, optional: true }]
    implies: [$validFrom.type, $validUntil.type]
    rows: [{ to: '@dateType', value: Valid }]

  - each: periods
    distinct: [start.date, end.date]
    choose:
      - {
          to: 'dates/date[]',
          when: { '==': [{ var: start.date }, { var: end.date }] },
          from: start.date,
          via: zoned,
          implies: end.date,
          use: coverage,
        }
      - to: dates/date[]
        join: [{ from: start.date, via: zoned, optional: true }, /, { from: end.date, via: zoned, optional: true }]
        use: coverage

  - drop: [periods.start.qualifier, periods.end.qualifier]
    reason: DataCite can leave a period open, but cannot say now, unknown, before or after.
  - { drop: dates, reason: This kernel of DataCite has no such type of date. }
