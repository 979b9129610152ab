import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isowalk, SAMPLE_SETTINGS, SAMPLES, workspace } from './support/cli.js';
import { convert, errorsOf, sample } from './support/convert.js';
import { isoRecord } from './support/records.js';

const TARGETS = ['datacite', 'medin', 'dcat'];
const cases = readdirSync(SAMPLES).flatMap((name) => TARGETS.map((target) => [name, target]));

test('the samples convert with status 0, a fit table and a report line each', async () => {
  const folder = workspace();
  const { status, stdout } = await isowalk([
    'convert',
    SAMPLES,
    '--config',
    SAMPLE_SETTINGS,
    '--out',
    folder.path('out'),
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Resource Title +· +7 +· +· +· +6 +1 /);
  expect(folder.jsonLines('out/report.jsonl')).toHaveLength(readdirSync(SAMPLES).length);
});

test.each(cases)('in %s, the %s mapping writes or knowingly drops every value that was read', (name, target) => {
  const { values } = convert(sample(name), target);
  expect(values.length).toBeGreaterThan(20);
  expect(values.filter(({ cause }) => cause === 'unmapped')).toEqual([]);
});

test.each(TARGETS)('the record that other tests vary is ready in %s', (target) => {
  expect(errorsOf(convert(isoRecord(), target))).toEqual([]);
});
