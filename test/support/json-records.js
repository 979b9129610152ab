/** The least that is a record in BAS's JSON form. */
export const basJson = (id) =>
  JSON.stringify({
    file_identifier: id,
    hierarchy_level: 'dataset',
    metadata: { language: 'eng', date_stamp: '2021-06-07' },
    identification: { title: { value: `Survey ${id}` }, abstract: 'Hourly temperatures.' },
  });
