import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { dataCite } from '../../audit-command/dialect-records.js';
import { isowalk, parseJsonLines, SAMPLE_SETTINGS } from '../../support/cli.js';
import { code, date, isoRecord, text } from '../../support/records.js';
import { suiteFolder } from '../browser.js';

export const MARKUP = `</script><img src=x onerror="console.log(1)"><!-- script --><b>$&</b> &amp;`;
const CATALOGUE = [
  isoRecord({
    id: 'two-languages',
    title: text('title', 'Lichens in English and Welsh'),
    languages: code('language', 'LanguageCode', 'eng') + code('language', 'LanguageCode', 'cym'),
  }),
  isoRecord({
    id: 'no-author',
    title: text('title', 'Unsigned tides'),
    parties: '',
    dates: date('publication', '2021-03-04') + date('creation', 'some time ago'),
  }),
  isoRecord({ id: MARKUP, title: text('title', MARKUP), edition: text('edition', 'x'.repeat(400)) }),
  '<broken',
  dataCite(),
];

/** Reports on one small catalogue, which are made once for the tests of a suite. */
export function catalogueReports() {
  const reports = {};
  const folder = suiteFolder();
  beforeAll(async () => {
    const [records, out, earlier] = ['in', 'out', 'earlier.jsonl'].map(folder.path);
    mkdirSync(records);
    CATALOGUE.forEach((record, index) => writeFileSync(join(records, `${index + 1}.xml`), record));
    Object.assign(reports, {
      convert: join(out, 'report.html'),
      audit: folder.path('audit.html'),
      compared: folder.path('compared.html'),
    });

    await isowalk(['convert', records, '--config', SAMPLE_SETTINGS, '--out', out]);
    await isowalk(['audit', records, '--config', SAMPLE_SETTINGS, '--out', reports.audit]);
    const lines = readFileSync(join(out, 'report.jsonl'), 'utf8');
    reports.lines = parseJsonLines(lines);
    const before = parseJsonLines(lines);
    before[0].targets.datacite.concepts.find(({ concept }) => concept === 'Resource Language').fit = 3;
    before[1].targets.datacite.status = 'ready';
    writeFileSync(earlier, before.map((line) => JSON.stringify(line)).join('\n'));
    await isowalk(['report', out, '--against', earlier, '--out', reports.compared]);
  });
  return reports;
}
