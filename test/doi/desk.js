import fs from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { isowalk, parseJsonLines, workspace } from '../support/cli.js';
import { isoRecord, text } from '../support/records.js';
import { ACCOUNT, dataCite } from './datacite.js';

export const LOG = 'isowalk-doi-log.jsonl';
export const titleOf = (id) => `Snow depth at Camp ${id}`;
export const pageOf = (id) => `https://data.example.org/items/${id}`;

export const settings = ({ prefix = '10.5072', suffix = '{id}', landingPage = pageOf('{id}'), ...doi } = {}) =>
  JSON.stringify({
    format: 1,
    publisher: { name: 'Skua Data Centre', email: 'data@example.org' },
    doi: { prefix, suffix, ...doi },
    landingPage: landingPage || undefined,
  });

/** What a curator typed in for a findable DOI, long before isowalk. */
export const handMade = (attributes) => ({
  event: 'publish',
  url: 'https://archive.example.org/417',
  titles: [{ title: 'Tide gauge readings' }],
  creators: [{ name: 'Gull Pier Observatory' }],
  publisher: { name: 'Skua Data Centre' },
  publicationYear: 2021,
  types: { resourceTypeGeneral: 'Dataset' },
  ...attributes,
});

/** A folder with settings and records, and a stand-in for DataCite. `records` has the parts of each, by file name. */
export async function desk(records = { a: {} }) {
  const [folder, service] = [workspace({ 'settings.yaml': settings() }), await dataCite()];
  // Waiting for the disk is a third of the time that these tests take, and none of them cuts the power.
  const flush = vi.spyOn(fs, 'fsyncSync').mockImplementation(() => undefined);
  onTestFinished(() => flush.mockRestore());
  const put = (name, parts) =>
    folder.write(`records/${name}.xml`, isoRecord({ id: name, title: text('title', titleOf(name)), ...parts }));
  for (const [name, parts] of Object.entries(records)) put(name, parts);

  // Every sync goes through here, so that none can be aimed at anything but the stand-in.
  const argsFor = (...flags) => [
    ...['doi', 'sync', '--endpoint', service.url],
    ...[folder.path('records'), '--config', folder.path('settings.yaml'), ...flags],
  ];
  const run = (flags = [], env = ACCOUNT) => isowalk(argsFor(...flags), { env });
  async function sync(flags = [], env = ACCOUNT) {
    const result = await run([...flags, '--format', 'jsonl'], env);
    const lines = parseJsonLines(result.stdout);
    const [actions, rules] = [
      lines.map(({ action }) => action),
      lines.flatMap(({ notes }) => notes.map((note) => note.rule)),
    ];
    return { ...result, lines, actions, rules };
  }
  const states = () => Object.fromEntries([...service.dois].map(([doi, { state }]) => [doi, state]));
  const config = ['--config', folder.path('settings.yaml')];
  const restore = (...args) =>
    isowalk(['doi', 'restore', '--endpoint', service.url, ...config, ...args], { env: ACCOUNT });
  const stamp = (...flags) => isowalk(['doi', 'stamp', folder.path('records'), ...config, ...flags]);
  return {
    folder,
    service,
    flush,
    restore,
    stamp,
    put,
    argsFor,
    run,
    sync,
    states,
    write: (...flags) => sync(['--write', ...flags]),
  };
}
