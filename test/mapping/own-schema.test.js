import { expect, test } from 'vitest';
import { createConverter } from '../../src/index.ts';
import { isoRecord } from '../support/records.js';
import { loading, run } from './own.js';

const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const CARD = `<xs:element name="card"><xs:complexType><xs:sequence>
<xs:element name="heading" type="xs:string"/><xs:element name="method" type="sentence"/>
</xs:sequence></xs:complexType></xs:element>`;
const SENTENCE =
  '<xs:simpleType name="sentence"><xs:restriction base="xs:string"><xs:minLength value="5"/></xs:restriction></xs:simpleType>';
const ROWS = 'rows: [{ to: heading, from: title }, { to: method, from: lineage.statements }]';
const files = {
  'my lib é/more types/sentence.xsd': xsd(SENTENCE),
  'my lib é/card.xsd': xsd(`<xs:include schemaLocation="more%20types/sentence.xsd"/>${CARD}`),
  'my lib é/card.yaml': `root: card\nschema: card.xsd\n${ROWS}`,
  'own.yaml': 'extends: my lib é/card.yaml',
};

test('ready means valid against the XSD, with the files that it includes', () => {
  expect(run(files).status).toBe('ready');
  expect(run(files, { lineage: '' })).toMatchObject({
    status: 'incomplete',
    findings: expect.arrayContaining([
      { severity: 'error', rule: 'schema', message: expect.stringMatching(/card\.xsd.*Expected is \( method \)/) },
    ]),
  });
});

test('the XSD can be passed in, like any other file', () => {
  const given = { 'card.yaml': `format: 1\nroot: card\nschema: c.xsd\n${ROWS}`, 'c.xsd': xsd(CARD + SENTENCE) };
  const converter = createConverter({ to: ['card.yaml'], files: given });
  const statuses = [{}, { title: '' }].map((parts) => converter.convert(isoRecord(parts))[0].targets.card.status);
  expect(statuses).toEqual(['ready', 'incomplete']);
});

test.each([
  ['not there', undefined, /card\.xsd: It cannot be read/],
  ['not XML', '<a>', /card\.xsd:1: It is not a usable XSD/],
  ['not a schema', '<a/>', /It is not a usable XSD/],
  ['missing a type', xsd(CARD), /card\.xsd:2: It is not a usable XSD.*sentence/],
  ['missing a file', xsd(`<xs:include schemaLocation="gone.xsd"/>${CARD}`), /gone\.xsd: It cannot be read/],
  [
    'partly on the web',
    xsd(`<xs:include schemaLocation="https://example.invalid/sentence.xsd"/>${CARD}`),
    /does not fetch https:\/\/example\.invalid\/sentence\.xsd/,
  ],
])('an XSD that is %s is refused', (_, text, message) => {
  const own = { ...(text && { 'card.xsd': text }), 'own.yaml': `root: card\nschema: card.xsd\n${ROWS}` };
  expect(loading(own)).toThrow(message);
});

test('only XML can have an XSD', () => {
  expect(loading({ 'own.yaml': `writer: json\nschema: card.xsd\n${ROWS}` })).toThrow('own.yaml:3: Only XML');
});
