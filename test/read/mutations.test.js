// properties.test.js damages bytes, which the parsers mostly refuse. These changes stay well formed, and so reach the reader.
import fc from 'fast-check';
import { parseXmlDocument, serializeToWellFormedString } from 'slimdom';
import { expect, test } from 'vitest';
import { createChecker, createConverter } from '../../src/index.ts';
import { SAMPLE_SETTINGS } from '../support/cli.js';
import { graphOf, sample, xpathOf } from '../support/convert.js';

const OPTIONS = { seed: 19139, numRuns: 30 };
const converter = createConverter({ config: SAMPLE_SETTINGS, ledger: true });
const checker = createChecker({ profiles: ['uk-pdc', 'agmap'] });

const oddText = fc.constantFrom(
  ...['', ' ', '0', '-', '1e999', '-0', '__proto__', 'constructor', '#', '%', '9999', '0001-01-01', '20200230T25'],
  ...[
    'RI_414',
    'before',
    '<p>',
    '<a href=">',
    'http://',
    'https://a b>http://[',
    'a@b;@',
    '1 2 3',
    '10.1/',
    '{"',
    '🐧',
  ],
);
const ATTRIBUTES = ['codeListValue', 'href', 'title', 'uuidref', 'id', 'locale', 'isoType', 'indeterminatePosition'];
const NAMES = ['PT_FreeText', 'polygon', 'Point', 'pos', 'party', 'citation', 'identificationInfo', 'MD_Metadata', 'p'];
const somewhere = fc.noBias(fc.nat(9999));
const changesOf = (changes, content) =>
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(changes)), somewhere, somewhere, content), {
    minLength: 4,
    maxLength: 25,
    size: 'max',
  });

const XML_CHANGES = {
  remove: (one) => one.remove(),
  empty: (one) => one.replaceChildren(),
  repeat: (one) => one.after(one.cloneNode(true)),
  unwrap: (one) => one.replaceWith(...one.childNodes),
  graft: (one, other) => one.prepend(other.cloneNode(true)),
  reword: (one, _, text) => one.replaceChildren(text),
  mark: (one, _, text, n) => one.setAttribute(ATTRIBUTES[n % ATTRIBUTES.length], text),
  loop(one) {
    one.parentNode.setAttribute('id', 'around');
    one.setAttribute('href', '#around');
    one.replaceChildren();
  },
  rename(one, _, __, n) {
    const renamed = one.ownerDocument.createElementNS(one.namespaceURI, NAMES[n % NAMES.length]);
    renamed.append(...one.childNodes);
    one.replaceWith(renamed);
  },
};

const JSON_CHANGES = {
  remove: ([holder, key]) => delete holder[key],
  reword: ([holder, key], _, value) => (holder[key] = structuredClone(value)),
  wrap: ([holder, key]) => (holder[key] = [holder[key], structuredClone(holder[key])]),
  graft: ([holder, key], [other, otherKey]) => (holder[key] = structuredClone(other[otherKey])),
};

const slotsIn = (holder) =>
  typeof holder === 'object' && holder !== null
    ? Object.keys(holder).flatMap((key) => [[holder, key], ...slotsIn(holder[key])])
    : [];

function expectResultOrReason(content) {
  for (const { error } of checker.check(content, 'odd')) expect(error ?? '').not.toContain('isowalk failed');
  for (const { error, targets } of converter.convert(content, 'odd')) {
    if (error) return void expect(error).toMatch(/^odd(:\d+)?: It is not an ISO 19115 record/);
    expect([xpathOf(targets.datacite.text)('/*').length, xpathOf(targets.medin.text)('/*').length]).toEqual([1, 1]);
    expect(graphOf(targets.dcat.text).store.size).toBeGreaterThan(0);
    for (const { values } of Object.values(targets))
      expect(values.filter(({ fate, reason }) => fate === 'dropped' && !reason)).toEqual([]);
  }
}

test('rearranged XML gives a result or a reason', () => {
  const records = fc.constantFrom('marine-cruise.xml', 'buoys-19115-3.xml', 'service.xml');
  fc.assert(
    fc.property(records, changesOf(XML_CHANGES, oddText), (name, changes) => {
      const document = parseXmlDocument(sample(name));
      for (const [change, at, from, text] of changes) {
        const all = document.documentElement.getElementsByTagName('*');
        if (all.length > 0) XML_CHANGES[change](all[at % all.length], all[from % all.length], text, from);
      }
      expectResultOrReason(serializeToWellFormedString(document));
    }),
    OPTIONS,
  );
});

test('rearranged BAS JSON gives a result or a reason', () => {
  const oddValue = fc.oneof(oddText, fc.constantFrom(null, true, -1, 1e21, [], {}, [[]], { value: {} }));
  fc.assert(
    fc.property(changesOf(JSON_CHANGES, oddValue), (changes) => {
      const json = JSON.parse(sample('magic-map.json'));
      for (const [change, at, from, value] of changes) {
        const all = slotsIn(json);
        if (all.length > 0) JSON_CHANGES[change](all[at % all.length], all[from % all.length], value);
      }
      expectResultOrReason(JSON.stringify(json, null, 1));
    }),
    OPTIONS,
  );
});
