import fc from 'fast-check';
import jsonld from 'jsonld';
import { expect, test } from 'vitest';
import { createConverter } from '../../src/index.ts';
import { SAMPLE_SETTINGS } from '../support/cli.js';
import { convert, graphOf, rulesOf, sample, xpathOf } from '../support/convert.js';
import { isoRecord, text } from '../support/records.js';

const OPTIONS = { seed: 19115, numRuns: 60 };
const AWKWARD = [
  '&',
  '&amp;',
  '&lt;',
  '&nbsp;',
  'R&D;',
  '&#233;',
  '<',
  '>',
  ']]>',
  '</script>',
  '<!--',
  '"',
  '"""',
  "'",
  '\\',
  '\\n',
  '[',
  ']',
  '\n',
  '\n\n',
  '\t',
  '  ',
  '{title}',
  '$&',
  '%20',
  '\u2028',
  '\u0085',
  '🐧',
];
const isLegal = (piece) => !/[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(piece);
const legalText = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 4 }).filter(isLegal)), {
    minLength: 1,
    maxLength: 12,
  })
  .map((pieces) => `a${pieces.join('')}z`);

test.each([
  ['datacite', (output) => xpathOf(output)('//description[@descriptionType="Abstract"]')[0]],
  ['datacite-json', (output) => JSON.parse(output).descriptions[0].description],
  ['medin', (output) => xpathOf(output)('//abstract/*')[0]],
  ['dcat', (output) => graphOf(output).at('dct:description')[0]],
  ['dcat-rdfxml', (output) => xpathOf(output)('/*/*[1]/description')[0]],
  [
    'dcat-jsonld',
    async (output) => (await jsonld.expand(JSON.parse(output)))[0]['http://purl.org/dc/terms/description'][0]['@value'],
  ],
])('any legal text survives reading and writing as %s', (target, abstractOf) =>
  fc.assert(
    fc.asyncProperty(legalText, async (abstract) => {
      expect(await abstractOf(convert(isoRecord({ abstract: text('abstract', abstract) }), target).text)).toBe(
        abstract,
      );
    }),
    OPTIONS,
  ),
);

test('a character that XML forbids is replaced and reported', () => {
  const output = convert(
    sample('magic-map.json').replace('Petrel Cove and', 'Petrel\\u000bCove\\ud800and'),
    'datacite',
  );
  expect(xpathOf(output.text)('//title')).toEqual(['Petrel Cove and Skua Glacier, 1:25,000']);
  expect(rulesOf(output)).toContain('control-character');
});

const converter = createConverter({ config: SAMPLE_SETTINGS });
const documents = fc
  .constantFrom('pdc-dataset.xml', 'buoys-19115-3.xml', 'service.xml', 'magic-map.json')
  .map((name) => Buffer.from(sample(name).trimEnd()));
const position = fc.noBias(fc.nat(9999)).map((n) => n / 10_000);

test('a file that is cut anywhere is refused, with a reason', () => {
  fc.assert(
    fc.property(documents, position, (bytes, at) => {
      const [{ error, targets }] = converter.convert(bytes.subarray(0, Math.floor(bytes.length * at)), 'cut');
      expect(error).toMatch(/^cut(:\d+)*: (The (XML|JSON)|It )/);
      expect(targets).toEqual({});
    }),
    { ...OPTIONS, numRuns: 200 },
  );
});

test('damage gives a clear error or a well-formed result, never a crash', () => {
  const damage = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom('<', '>', '&', '"', '/', ':', '{', '[', 'null').map((sign) => Buffer.from(sign)),
  );
  fc.assert(
    fc.property(documents, position, fc.nat(40), damage, (bytes, at, removed, inserted) => {
      const start = Math.floor(bytes.length * at);
      const damaged = Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + removed)]);
      const [{ error, targets }] = converter.convert(damaged, 'damaged');
      if (error) return void expect(error).not.toContain('isowalk failed');
      // What isowalk accepts as XML, another parser must accept too.
      if (bytes[0] === '<'.charCodeAt(0))
        xpathOf(
          damaged
            .toString()
            .trimStart()
            .replace(/^<\?xml.*?\?>/s, ''),
        );
      expect([xpathOf(targets.datacite.text)('/*').length, xpathOf(targets.medin.text)('/*').length]).toEqual([1, 1]);
      expect(graphOf(targets.dcat.text).store.size).toBeGreaterThan(0);
    }),
    { ...OPTIONS, numRuns: 400 },
  );
});
