import { stringify } from 'yaml';
import { expect, test } from 'vitest';
import { createConverter } from '../../src/index.ts';
import { isowalk, parseJsonLines, workspace } from '../support/cli.js';
import { sampleSettings } from '../support/convert.js';
import { isoRecord, nest } from '../support/records.js';

const MARINE = { where: { topics: 'oceans' } };
const sea = isoRecord({ id: 'sea', topics: nest('topicCategory/MD_TopicCategoryCode', 'oceans') });
const selecting = (target, select = MARINE) => ({ ...sampleSettings, targets: { [target]: { select } } });

test('a record that is not selected has no output, question or failure, and an earlier output is withdrawn', async () => {
  const folder = workspace({
    'in/sea.xml': sea,
    'in/moss.xml': isoRecord({ id: 'moss' }),
    'in/rock.xml': isoRecord({ id: 'rock', lineage: '' }),
  });
  const run = (settings) =>
    isowalk([
      'convert',
      folder.path('in'),
      '--to',
      'medin,dcat',
      '--out',
      folder.path('out'),
      '--config',
      folder.write('c.yaml', stringify(settings)),
    ]);
  await run(sampleSettings);
  expect(folder.list('out')).toEqual(expect.arrayContaining(['medin/moss.xml', 'incomplete/medin/rock.xml']));

  expect(await run(selecting('medin'))).toMatchObject({ status: 0, stdout: expect.stringContaining('2 skipped') });
  expect(folder.list('out').filter((file) => /^(incomplete|medin|dcat).*(moss|rock|sea)/.test(file))).toEqual([
    'dcat/moss.ttl',
    'dcat/rock.ttl',
    'dcat/sea.ttl',
    'medin/sea.xml',
  ]);
  expect(folder.read('out/worksheet.csv')).not.toMatch(/moss|rock/);
});

test("a family's condition holds for each of its targets", () => {
  const converter = createConverter({ to: ['datacite-json', 'dcat'], config: selecting('datacite') });
  const statuses = (record) => Object.values(converter.convert(record)[0].targets).map(({ status }) => status);
  expect([statuses(sea), statuses(isoRecord())]).toEqual([
    ['ready', 'ready'],
    ['skipped', 'ready'],
  ]);
});

test('audit measures nothing of a skipped record, and check still judges it', async () => {
  const folder = workspace({ 'a.xml': isoRecord(), 'c.yaml': stringify(selecting('datacite')) });
  const run = async (...args) =>
    parseJsonLines(
      (await isowalk([...args, folder.path('a.xml'), '--config', folder.path('c.yaml'), '--format', 'jsonl'])).stdout,
    )[0];
  expect((await run('audit', '--to', 'datacite')).targets.datacite).toMatchObject({ status: 'skipped', findings: [] });
  expect((await run('check', '--profile', 'datacite')).profiles.datacite.status).toBe('pass');
});

test.each([
  ['oceans', /targets.medin.select must be a condition/],
  [{ where: { topcs: 'oceans' } }, /Did you mean "topics"/],
])('the condition %j is refused when the settings load', (select, message) => {
  expect(() => createConverter({ to: ['medin'], config: selecting('medin', select) })).toThrow(message);
});
