import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { convert } from '../support/convert.js';
import { isoRecord, text } from '../support/records.js';

export const csvOf = (...rows) => stringify([['record', 'field', 'answer'], ...rows]);

/** One record in MEDIN, with rows of record, field and answer. */
export const answered = (parts, rows, options = {}) =>
  convert(isoRecord(parts), 'medin', { worksheet: 'a.csv', files: { 'a.csv': csvOf(...rows) }, ...options });

export const refusalsOf = ({ findings }) =>
  findings.filter(({ rule }) => rule === 'bad-answer').map(({ message }) => message);

/** A folder of records, each given by its path and its parts, with ways to convert it and read the results. */
export function catalogue(records) {
  const folder = workspace(
    Object.fromEntries(
      Object.entries(records).map(([path, parts]) => {
        const id = path.replace(/.*\//, '');
        return [`in/${path}.xml`, isoRecord({ id, title: text('title', `Survey ${id}`), ...parts })];
      }),
    ),
  );
  const places = [folder.path('in'), '--out', folder.path('out')];
  const rows = () => parse(folder.read('out/worksheet.csv'), { bom: true, columns: true });
  return {
    ...folder,
    rows,
    run: (...flags) => isowalk(['convert', ...places, '--to', 'medin', '--config', SAMPLE_SETTINGS, ...flags]),
    statuses: () =>
      Object.fromEntries(folder.jsonLines('out/report.jsonl').map((line) => [line.id, line.targets.medin.status])),
    /** Types an answer in the CSV form. */
    answer(record, field, answer) {
      const filled = rows().map((row) => (row.record === record && row.field === field ? { ...row, answer } : row));
      folder.write('out/worksheet.csv', stringify(filled, { header: true }));
    },
  };
}
