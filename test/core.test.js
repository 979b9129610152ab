import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { builtInTargets } from '../src/mapping/find.ts';
import { packaged } from '../src/syntax/data/files.ts';
import { SAMPLE_SETTINGS, SAMPLES } from './support/cli.js';

/** isowalk/core as a user's bundler leaves it, with Node's globals hidden from it. */
function loadCore() {
  const options = { bundle: true, write: false, platform: 'browser', format: 'iife', globalName: 'core' };
  const [{ text }] = buildSync({ entryPoints: [packaged('dist', 'portable', 'core.js')], ...options }).outputFiles;
  return new Function('Buffer', 'global', 'process', 'require', 'setImmediate', `${text}; return core`)();
}

const core = loadCore();
const plain = (result) => JSON.parse(JSON.stringify(result));
const sample = (name) => readFileSync(join(SAMPLES, name));
const options = { config: 'ours.yaml', files: { 'ours.yaml': readFileSync(SAMPLE_SETTINGS) }, today: '2026-01-15' };

test('it converts every sample to every target exactly as the library does', () => {
  const [portable, node] = [core, library].map((one) => one.createConverter({ ...options, to: builtInTargets() }));
  for (const name of readdirSync(SAMPLES)) {
    const converted = plain(portable.convert(sample(name), name));
    expect(converted[0].error).toBeNull();
    expect(converted).toEqual(plain(node.convert(sample(name), name)));
  }
});

test('it checks and audits as the library does', () => {
  const record = sample('pdc-dataset.xml');
  const checking = { ...options, profiles: ['uk-pdc', 'datacite', 'gemini'] };
  const [checked] = plain(core.createChecker(checking).check(record));
  expect(checked.profiles['uk-pdc'].status).toBe('pass');
  expect([checked]).toEqual(plain(library.createChecker(checking).check(record)));

  const [audited] = plain(core.createAuditor(options).audit(record));
  expect(audited.paths.dialect).toBe('ISO');
  expect([audited]).toEqual(plain(library.createAuditor(options).audit(record)));
});

test('it reads a record into plain data, with one form for each field', () => {
  const [{ error, record }] = plain(core.createReader().read(sample('pdc-dataset.xml')));
  expect([error, record.kind, record.polygons, record.service]).toEqual([null, { text: 'dataset' }, [], undefined]);
  expect(record.parties.find(({ person }) => person?.orcid).person.name).toEqual({
    text: expect.any(String),
    link: { text: expect.stringContaining('orcid.org') },
  });
  expect(library.createReader().read('<a/>', 'a.xml')).toEqual([
    { source: 'a.xml', error: expect.stringContaining('not an ISO 19115 record'), record: null, findings: [] },
  ]);
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(text.replace(/utf-8/i, 'ISO-8859-1'), 'latin1')],
])('it reads %s', (_, encode) => {
  const text = String(sample('service.xml')).replace(/(<gmd:title>\s*<gco:CharacterString>)[^<]*/, '$1Île de Ré');
  expect(core.createConverter({ to: ['dcat'] }).convert(encode(text))[0].title).toBe('Île de Ré');
});

test("it takes a user's own mapping, with the files that it includes", () => {
  const files = {
    'card/card.yaml': 'format: 1\nwriter: json\ninclude: [rows.yaml]',
    'card/rows.yaml': 'rows: [{ to: kind, from: kind }]',
  };
  const [{ targets }] = core.createConverter({ to: ['./card/card.yaml'], files }).convert(sample('service.xml'));
  expect(JSON.parse(targets.card.text)).toEqual({ kind: 'service' });
});

test('it says that it has no disk, and gives a bad record the usual message', () => {
  expect(() => core.createConverter({ config: SAMPLE_SETTINGS })).toThrow('there is no disk here');
  const cutShort = sample('service.xml').subarray(0, 900);
  const [{ error }] = core.createConverter({ to: ['dcat'] }).convert(cutShort, 'a.xml');
  expect(error).toBe(library.createConverter({ to: ['dcat'] }).convert(cutShort, 'a.xml')[0].error);
  expect(error).toMatch(/^a\.xml:\d+/);
});
