import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../scripts/generate.js';
import { allFields, NOTES, RECORD } from '../scripts/reference/fields.js';
import { SAMPLES } from './support/cli.js';
import { read, sample } from './support/convert.js';

test.for(generatedFiles())('%s is up to date (npm run generate writes it)', ([file, text]) => {
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('scripts/reference/fields.tsv explains every field of the model, and no other', () => {
  const fields = [
    ...allFields(),
    ...['link', 'language', 'translations'].map((name) => RECORD.child('title').child(name)),
  ];
  expect(fields.filter(({ note }) => !note?.meaning).map(({ path }) => path)).toEqual([]);
  const used = new Set(['Value', ...fields.flatMap(({ key, note }) => [key, note.like])]);
  expect([...NOTES.keys()].filter((key) => !used.has(key))).toEqual([]);
});

/** Each field of a record that holds text from the source, with the ISO elements that the text was read from. */
function sourcedFields(group, field = RECORD) {
  return field.children.flatMap((child) =>
    [group[child.path.split('.').at(-1)] ?? []].flat().flatMap((item) => {
      if (!child.isValue) return sourcedFields(item, child);
      const routes = item.origins.flatMap(({ within }) => (within ? [within] : []));
      return routes.length > 0 && child.iso.length > 0 ? [{ field: child, routes }] : [];
    }),
  );
}

function follows(route, path) {
  let from = 0;
  return path.split('/').every((step) => step === '…' || (from = route.indexOf(step, from) + 1) > 0);
}

const ISO_19139_SAMPLES = readdirSync(SAMPLES).filter((name) => sample(name).includes('<gmd:'));

test.each(ISO_19139_SAMPLES)('the fields of %s are read from the ISO paths that the reference gives', (name) => {
  const found = sourcedFields(read(sample(name)).record);
  const misplaced = found.filter(
    ({ field, routes }) => !routes.some((route) => field.iso.some((path) => follows(route, path))),
  );
  expect(found.length).toBeGreaterThan(20);
  expect(misplaced.map(({ field, routes }) => `${field.path} is from ${routes[0].join('/')}`)).toEqual([]);
});
