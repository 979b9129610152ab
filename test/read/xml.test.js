import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { createConverter } from '../../src/index.ts';
import { LIMITS } from '../../src/model/limits.ts';
import { parseDocument } from '../../src/read/document.ts';
import { convert, entryOf, read, rulesOf } from '../support/convert.js';
import { bare, isoRecord, nest, party, text } from '../support/records.js';

const converter = createConverter({ to: ['dcat'] });
const errorOf = (content) => converter.convert(content, 'in.xml')[0].error;
const withTitle = (xml) => isoRecord({ title: nest('title/gco:CharacterString', xml) });
const titleOf = (content) => read(content).record.title.text;
const declaring = (encoding, xml) => xml.replace('UTF-8', encoding);

describe('namespaces', () => {
  test('any prefix, declared at any depth, reads the same', () => {
    const title =
      '<q:title xmlns:q="http://www.isotc211.org/2005/gmd"><CharacterString xmlns="http://www.isotc211.org/2005/gco">Ice</CharacterString></q:title>';
    expect(titleOf(isoRecord({ title }))).toBe('Ice');
  });

  test("an element with ISO's name in another namespace is not taken for ISO's", () => {
    const title = `<x:title xmlns:x="urn:other">Wrong</x:title>${text('title', 'Right')}`;
    expect(titleOf(isoRecord({ title }))).toBe('Right');
    expect(entryOf(convert(isoRecord({ title }), 'dcat'), 'Wrong')).toMatchObject({
      fate: 'dropped',
      cause: 'not-read',
    });
  });

  test("a national profile's root is known by its isoType", () => {
    const xml = isoRecord()
      .replace('<MD_Metadata', '<n:Record xmlns:n="urn:nation" gco:isoType="gmd:MD_Metadata"')
      .replace('</MD_Metadata', '</n:Record');
    expect(titleOf(xml)).toBe('Snow depth at Skua Camp');
  });
});

describe('text', () => {
  test.each(['1.10', '007', '12e3', '+44 1223', 'true', '0x1F'])('%s stays as written', (edition) => {
    expect(read(isoRecord({ edition: text('edition', edition) })).record.edition.text).toBe(edition);
  });

  test.each([
    ['caf&#233; &#x1F427;', 'café 🐧'],
    ['&amp;#233; &amp;lt;', '&#233; &lt;'],
    ['a <![CDATA[<b> &amp;]]> c', 'a <b> &amp; c'],
    ['a<!-- <!DOCTYPE x> -->b<?pi x?>c', 'abc'],
    ['H<sub>2</sub>O ice', 'H2O ice'],
    ['Two\n        lines', 'Two lines'],
    ['&amp;'.repeat(5000), '&'.repeat(5000)],
  ])('case %#: references are decoded once, and never in CDATA', (xml, expected) => {
    expect(titleOf(withTitle(xml))).toBe(expected);
  });

  test('each value knows its path and line', () => {
    const xml = isoRecord();
    const [origin] = read(xml).record.title.origins;
    expect(origin.path).toBe(
      '/MD_Metadata/identificationInfo/MD_DataIdentification/citation/CI_Citation/title/gco:CharacterString',
    );
    expect(xml.split('\n')[origin.line - 1]).toContain('Snow depth');
  });
});

describe('encodings', () => {
  const title = '“Brünt” €5 – 10 °C';
  const xml = withTitle(title);

  test.each([
    ['UTF-8 with a mark', iconv.encode(xml, 'utf8', { addBOM: true })],
    ['UTF-16LE with a mark', iconv.encode(declaring('UTF-16', xml), 'utf16le', { addBOM: true })],
    ['UTF-16BE without one', iconv.encode(declaring('UTF-16', xml), 'utf16be')],
    ['UTF-32 with a mark that overrules the declaration', iconv.encode(xml, 'utf32le', { addBOM: true })],
    ['Windows-1252', iconv.encode(declaring('windows-1252', xml), 'windows-1252')],
    ['Windows-1252 labelled ISO-8859-1', iconv.encode(declaring('ISO-8859-1', xml), 'windows-1252')],
    ['a blank line before the declaration', Buffer.from(`\n  \n${xml}`)],
    ['carriage returns alone', Buffer.from(xml.replaceAll('\n', '\r'))],
  ])('%s', (_, bytes) => {
    expect(titleOf(bytes)).toBe(title);
  });

  test.each(['ISO-8859-1', 'UTF-16', 'ASCII'])(
    'UTF-8 that is declared as %s is read as UTF-8, with a warning',
    (encoding) => {
      const reading = read(Buffer.from(declaring(encoding, xml)));
      expect(reading.record.title.text).toBe(title);
      expect(rulesOf(reading)).toEqual(['encoding']);
    },
  );

  test('the ledger shows a mended encoding as a change', () => {
    const output = convert(Buffer.from(declaring('ISO-8859-1', withTitle('Brünt'))), 'dcat');
    expect(entryOf(output, 'BrÃ¼nt')).toMatchObject({ fate: 'changed', to: ['/dct:title'] });
  });

  test("HTTP's charset comes before the declaration", () => {
    const { root } = parseDocument(iconv.encode('<?xml version="1.0" encoding="UTF-8"?><a>Ж</a>', 'koi8-r'), 'koi8-r');
    expect(root.text).toBe('Ж');
  });

  test('bytes that are invalid in the declared encoding are refused, with their line', () => {
    const line = xml.split('\n').findIndex((written) => written.includes(title)) + 1;
    expect(errorOf(iconv.encode(xml, 'windows-1252'))).toMatch(new RegExp(`^in.xml:${line}: .*not valid UTF-8`));
    expect(errorOf(Buffer.from(declaring('klingon', isoRecord())))).toContain('"klingon", which is not known');
  });
});

describe('faults', () => {
  test('a truncated file is refused at its last line', () => {
    const lines = isoRecord().split('\n').slice(0, 12);
    expect(errorOf(lines.join('\n'))).toMatch(/^in.xml:12:\d+: .*cut short/);
  });

  test.each([
    ['mismatched tags', withTitle('<a></b>'), /:\d+:\d+: The XML is not well formed/],
    ['an unbound prefix', withTitle('<x:a/>'), /:\d+: The prefix of "x:a" is not declared/],
    ['an undefined entity', withTitle('&nbsp;'), /:\d+: "&nbsp;" is not a character/],
    ['a bare ampersand in an attribute', withTitle('<a href="?x=1&y=2"/>'), /:\d+: .*bare "&"/],
    ['a control character', withTitle('a\u000Bb'), /:\d+:\d+: .*U\+000B/],
    ['a reference to one', withTitle('&#11;'), /"&#11;" is not a character/],
    ['a second root', isoRecord() + bare(isoRecord()), /not well formed/],
    [
      'an entity declaration',
      `<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt">]>${bare(withTitle('&x;'))}`,
      /:1:1: It has a DOCTYPE/,
    ],
    ['a DOCTYPE inside the root', withTitle('<!DOCTYPE a [<!ENTITY x "y">]>'), /DOCTYPE/],
    [
      'too much depth',
      withTitle(`${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}`),
      /nested more deeply than the limit of 100/,
    ],
    ['too many elements', withTitle('<a/>'.repeat(LIMITS.elements)), /limit of 300,000 elements/],
    ['too long a text', withTitle('a'.repeat(LIMITS.text)), /limit of 4,000,000 characters/],
    ['too many bytes', Buffer.alloc(LIMITS.bytes + 1, ' '), /limit of 32 MB/],
    [
      'too many records',
      `<all xmlns="http://www.isotc211.org/2005/gmd">${'<MD_Metadata/>'.repeat(2001)}</all>`,
      /2001 records, more than the limit of 2000/,
    ],
    ['JSON that is too deep', '['.repeat(100_000), /nested more deeply/],
    ['truncated JSON', '{\n"identification": {\n"title": "Ic', /^in.xml:3: .*cut short/],
    [
      'a repeated JSON key',
      '{"identification": {"title": "A",\n"title": "B"}}',
      /^in.xml:2: The key "title" is given twice/,
    ],
  ])('%s', (_, content, message) => {
    expect(errorOf(content)).toMatch(message);
  });

  test.each([
    ['', 'It is empty'],
    ['<!DOCTYPE html><html><p>Not found', 'an HTML page'],
    [
      '<resource xmlns="http://datacite.org/schema/kernel-4"/>',
      'its root element is resource, and it seems to be a DataCite record',
    ],
    ['<MD_Metadata/>', 'an ISO record whose namespace is missing'],
    ['{"creators": []}', 'a DataCite record in JSON'],
    ['title,abstract', 'plain text'],
    [Buffer.from('%PDF-1.7\n\xff\xfe', 'latin1'), 'a PDF'],
    [
      '<OAI-PMH><error code="idDoesNotExist">No such record</error></OAI-PMH>',
      'error reply, not a record: "No such record"',
    ],
    ['<GetRecordsResponse><SearchResults/></GetRecordsResponse>', 'holds no ISO 19115 record'],
  ])('case %#: something else is named for what it seems to be', (content, message) => {
    expect(errorOf(content)).toContain(message);
  });
});

describe('wrappers', () => {
  test('a record that makes too much of a little is refused, and the others go on', () => {
    const crowd = party('author', { person: 'a;'.repeat(500) }).replace(
      '<CI_ResponsibleParty',
      '<CI_ResponsibleParty id="all"',
    );
    const records = [isoRecord({ parties: crowd + '<pointOfContact xlink:href="#all"/>'.repeat(500) }), isoRecord()];
    const errors = converter.convert(nest('all', ...records.map(bare)), 'all.xml').map(({ error }) => error);
    expect(errors).toEqual([expect.stringMatching(/^all.xml#1:\d+: .*limit of 120,000 values/), null]);
  });

  const [first, second] = ['a', 'b'].map((id) => bare(isoRecord({ id })));

  test.each([
    [
      'CSW',
      `<c:GetRecordsResponse xmlns:c="http://www.opengis.net/cat/csw/2.0.2"><c:SearchResults>${first}${second}</c:SearchResults></c:GetRecordsResponse>`,
    ],
    [
      'OAI-PMH',
      nest(
        'OAI-PMH/ListRecords',
        nest('record/metadata', first),
        '<record><header status="deleted"/></record>',
        nest('record/metadata', second),
      ),
    ],
    [
      'DS_Series',
      `<DS_Series xmlns="http://www.isotc211.org/2005/gmd">${nest('composedOf/DS_DataSet/has', first)}${nest('seriesMetadata', second)}</DS_Series>`,
    ],
  ])('each record in a %s document is converted by itself', (_, xml) => {
    const conversions = converter.convert(xml, 'all.xml');
    expect(conversions.map(({ source, id }) => [source, id])).toEqual([
      ['all.xml#1', 'a'],
      ['all.xml#2', 'b'],
    ]);
    expect(conversions[1].targets.dcat.text).toBe(converter.convert(second)[0].targets.dcat.text);
  });
});
