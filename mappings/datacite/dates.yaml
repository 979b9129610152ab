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
  publications: { each: $_published }
  # DataCite wants the year in which an embargo ends.
  laterReleases:
    each: dates
    where: { type: released }
    when: { '!': { before: [{ var: date }, { first: $publications.date }] } }
    sort: -date
  validFrom: { each: dates, where: { type: validityBegins }, sort: date }
  validUntil: { each: dates, where: { type: validityExpires }, sort: -date }

templates:
  coverage:
    - { to: '@dateType', until: '4.5', value: Collected }
    - { to: '@dateType', since: '4.6', value: Coverage }

rows:
  - id: publication-year
    to: publicationYear
    from: [$laterReleases.date, $publications.date]
    via: [year, { match: '^\d{4}$' }]
    as: number
    required: DataCite needs a year of publication. Add a citation date of the type publication.
    ask: publicationDate

  - id: dates
    each: dates
    where: { type: { via: { lookup: dateTypes }, not: [validityBegins, validityExpires] } }
    distinct: [date, type]
    rows:
      - to: dates/date[]
        from: date
        via: zoned
        rows:
          - { to: '@dateType', from: type, via: { lookup: dateTypes } }
          - to: '@dateInformation'
            since: '4.1'
            when: { '==': [{ via: [type, { lookup: dateTypes }] }, Other] }
            from: type
          - { where: { type: [revision, lastUpdate, lastRevision] }, implies: type }
  - id: validity
    to: dates/date[]
    join:
      - { from: $validFrom.date, via: zoned, optional: true }
      - /
      - { from: $validUntil.date, via: zoned, optional: true }
    implies: [$validFrom.type, $validUntil.type]
    rows: [{ to: '@dateType', value: Valid }]

  - id: periods
    each: periods
    distinct: [start.exact, end.exact]
    choose:
      - to: dates/date[]
        where: { start.exact: { in: end.exact } }
        from: start.exact
        via: zoned
        implies: end.exact
        use: coverage
      - to: dates/date[]
        join: [{ from: start.exact, via: zoned, optional: true }, /, { from: end.exact, via: zoned, optional: true }]
        use: coverage

  - until: '4.0'
    each: dates
    unless: [{ type: { via: { lookup: dateTypes } } }, { type: [validityBegins, validityExpires] }]
    drop: .
    reason: DataCite has no such type of date before kernel 4.1.
    remedy: Use datacite-4.1 or later.
  - drop: $_zonelessTimes
    reason: DataCite needs a time to have a zone.
    owner: record
    remedy: Give the time a zone, such as Z for UTC.
  - drop: periods
    reason: DataCite can leave a period open, but cannot say now, unknown, before or after.
  - each: dates
    where: { type: [validityBegins, validityExpires] }
    drop: .
    cause: only-one
    reason: The mapping writes one period of validity, from the earliest start to the latest end.
    owner: mapping
