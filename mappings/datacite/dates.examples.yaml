format: 1
examples:
  - name: the year is that of the first publication
    record: { dates: [{ date: '2022-01', type: publication }, { date: 2019-05-06, type: publication }] }
    holds: { publicationYear: '2019', //@dateType: [Issued, Issued] }

  - name: a later release gives the year
    record: { dates: [{ date: '2019', type: publication }, { date: 2024-01-01, type: released }] }
    holds: { publicationYear: '2024', //@dateType: [Issued, Available] }

  - name: a date of another type says which, and validity is one range
    variant: datacite-4.1
    record:
      dates:
        - { date: '2020', type: adopted }
        - { date: '2021', type: validityBegins }
        - { date: '2023', type: validityExpires }
    holds: { //date: ['2020', 2021/2023], //@dateType: [Other, Valid], //@dateInformation: adopted }

  - name: a period may be an instant, or open
    record: { periods: [{ start: { exact: '2018' }, end: { exact: '2018' } }, { start: { exact: '2019' } }] }
    holds: { //date: ['2018', 2019/], //@dateType: [Collected, Collected] }

  - name: a period is Coverage from kernel 4.6
    variant: datacite-4.6
    record: { periods: { start: { exact: '2018' }, end: { exact: '2019' } } }
    holds: { //date: 2018/2019, //@dateType: Coverage }

  - name: an earlier release does not give the year
    record: { dates: [{ date: '2021', type: publication }, { date: 2019-01-01, type: released }] }
    holds: { publicationYear: '2021' }
