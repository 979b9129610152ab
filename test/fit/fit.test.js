import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { loadConcepts } from '../../src/audit/concepts.ts';
import { RECORD_SHAPE } from '../../src/model/record.ts';
import { isList } from '../../src/model/shape.ts';
import { packaged } from '../../src/syntax/data/files.ts';
import { workspace } from '../support/cli.js';
import { conceptOf, convert, entryOf, sample } from '../support/convert.js';
import { date, isoRecord, nest, party, text } from '../support/records.js';

const fitOf = (parts, target, concept) => conceptOf(convert(isoRecord(parts), target), concept);

test("ESIP's concepts are reported under ESIP's names", () => {
  const namesIn = (spiral) =>
    convert(isoRecord(), 'dcat')
      .concepts.filter((concept) => concept.spiral === spiral)
      .map(({ concept }) => concept);
  expect(namesIn('mandatory')).toEqual([
    'Resource Identifier',
    'Resource Identifier Type',
    'Author / Originator',
    'Resource Title',
    'Publisher',
    'Publication Date',
    'Resource Type',
  ]);
  expect(namesIn('optional')).toEqual([
    'Resource Language',
    'Transfer Size',
    'Resource Format',
    'Resource Version',
    'Rights',
  ]);
  expect(namesIn('recommended')).toHaveLength(11);
});

test('one language fits DataCite, and two do not', () => {
  expect(fitOf({}, 'datacite', 'Resource Language').fit).toBe(1);
  const languages = text('language', 'eng') + text('language', 'fre');
  expect(fitOf({ languages }, 'datacite', 'Resource Language')).toMatchObject({
    fit: 2,
    lost: [{ reason: expect.stringContaining('allows only one'), values: 1 }],
  });
  expect(fitOf({ languages }, 'dcat', 'Resource Language').fit).toBe(1);
});

test('a vertical extent has no place in DataCite, and fits MEDIN', () => {
  const [datacite, medin] = ['datacite', 'medin'].map((target) =>
    conceptOf(convert(sample('pdc-dataset.xml'), target), 'Vertical Extent'),
  );
  expect([datacite.fit, datacite.lost, medin.fit]).toEqual([
    3,
    [{ reason: 'DataCite has no vertical extent.', values: 3, owner: 'standard' }],
    1,
  ]);
});

test('what the record lacks has no fit, and is marked if it was supplied', () => {
  expect(fitOf({}, 'datacite', 'Resource Version')).toEqual({
    concept: 'Resource Version',
    spiral: 'optional',
    fit: null,
  });
  expect(fitOf({}, 'datacite', 'Publisher')).toMatchObject({ fit: null, supplied: ['setting'] });
  expect(fitOf({ parties: party('publisher', { organisation: 'Own Press' }) }, 'datacite', 'Publisher')).toEqual({
    concept: 'Publisher',
    spiral: 'mandatory',
    fit: 1,
  });
});

test('narrowing a value lowers the fit', () => {
  const dates = date('publication', '2021-03-04T10:00:00');
  expect(['medin', 'dcat'].map((target) => fitOf({ dates }, target, 'Publication Date').fit)).toEqual([2, 1]);
  expect(fitOf({ type: 'product' }, 'medin', 'Resource Type').fit).toBe(2);
});

test('what isowalk does not read counts against its concept', () => {
  const lineage = nest(
    'lineage/LI_Lineage',
    text('statement', 'By eye.'),
    nest('source/LI_Source/scaleDenominator', '5000'),
  );
  expect(fitOf({ lineage }, 'medin', 'Lineage')).toMatchObject({
    fit: 2,
    lost: [{ reason: 'isowalk does not read this element.' }],
  });
});

test('deleting a row from a mapping changes the fit, with no other edit', () => {
  const folder = workspace();
  cpSync(packaged('mappings', 'datacite'), folder.path('own'), { recursive: true });
  const part = parse(folder.read('own/description.yaml'));
  folder.write('own/description.yaml', stringify({ ...part, rows: part.rows.filter(({ to }) => to !== 'version') }));

  const xml = isoRecord({ edition: text('edition', '7.5') });
  const [before, after] = ['datacite', folder.path('own/mapping.yaml')].map((target) => convert(xml, target));
  expect([before, after].map((output) => conceptOf(output, 'Resource Version').fit)).toEqual([1, 3]);
  expect(entryOf(before, '7.5')).toMatchObject({
    fate: 'carried',
    to: ['/resource/version'],
    concept: 'Resource Version',
  });
  expect(entryOf(after, '7.5')).toMatchObject({ fate: 'dropped', cause: 'unmapped' });
});

test('a list of names arrives whole only if every name does', () => {
  const output = convert(isoRecord({ parties: party('publisher', { person: 'Quill, Ada; Marsh, Bo' }) }), 'datacite');
  expect(entryOf(output, 'Quill, Ada; Marsh, Bo')).toMatchObject({
    fate: 'changed',
    reason: expect.stringContaining('"Marsh, Bo" was left out'),
  });
  expect(conceptOf(output, 'Publisher').fit).toBe(2);
});

test('output values from the settings and from rules are listed as such', () => {
  const { supplied } = convert(isoRecord(), 'medin');
  expect(supplied).toContainEqual(
    expect.objectContaining({ from: 'setting', name: 'owner', value: 'Southern Polar Survey' }),
  );
  expect(supplied).toContainEqual(
    expect.objectContaining({ from: 'rule', value: 'Marine Environmental Data and Information Network' }),
  );
});

test('every part of the model belongs to a concept', () => {
  const origins = [];
  function fill(shape, path) {
    if (isList(shape)) return [fill(shape[0], path)];
    if (shape !== 'value')
      return Object.fromEntries(
        Object.entries(shape).map(([field, inner]) => [field, fill(inner, `${path}.${field}`)]),
      );
    origins.push({ kind: 'source', path });
    return { text: 'x', origins: [origins.at(-1)] };
  }
  const record = fill(RECORD_SHAPE, '');
  // A funder, and a distribution's size, are also among the parties and the sizes.
  const whole = {
    ...record,
    parties: [...record.parties, record.funding[0].funder],
    sizes: [...record.sizes, record.distributions[0].size],
  };
  const { concepts } = loadConcepts()({ record: whole, sourceValues: [], setAside: new Map() });
  const claimed = new Set([...concepts.values()].flatMap((values) => [...values]));
  expect(origins.length).toBeGreaterThan(300);
  expect(origins.filter((origin) => !claimed.has(origin)).map(({ path }) => path)).toEqual([]);
});
