import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { openInputs } from '../../src/jobs/inputs.ts';
import { LIMITS } from '../../src/model/limits.ts';
import { isowalk, workspace } from '../support/cli.js';
import { readDocument } from '../support/documents.js';
import { basJson } from '../support/json-records.js';
import { isoRecord } from '../support/records.js';

const record = (id) => isoRecord({ id });

async function zipped(members, options) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(members))
    zip.addBuffer(Buffer.from(content), name, { mtime: new Date(2026, 0, 1), ...options });
  zip.end();
  return Buffer.concat(await zip.outputStream.toArray());
}

/** Each record's identifier or error, by its source within a folder. */
async function read(folder, inputs, options) {
  const found = {};
  for await (const document of openInputs(
    inputs.map((input) => folder.path(input)),
    options,
  ).documents)
    for (const { source, error, reading } of readDocument(document))
      found[source.slice(folder.path().length + 1)] = error ?? reading.record.metadata.id.text;
  return found;
}
const readFile = (name, content, options) => read(workspace({ [name]: content }), [name], options);

/** Changes the unpacked size that an archive lists for each member. */
function listedAs(zip, size) {
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0; at = zip.indexOf('PK\x01\x02', at + 1))
    zip.writeUInt32LE(size, at + 24);
  return zip;
}

describe('archives', () => {
  test('a zip is read like a folder, and a .gz like its file', async () => {
    const zip = await zipped({
      'a.xml': record('a'),
      'a.json': basJson('a'),
      'old/b.json': basJson('b'),
      'x.txt': '',
      '__MACOSX/._a.xml': '',
    });
    const folder = workspace({ 'in/all.ZIP': zip, 'in/c.xml.gz': gzipSync(record('c')), 'in/d.xml': record('d') });
    expect(await read(folder, ['in/all.ZIP', 'in/c.xml.gz'])).toEqual({
      'in/all.ZIP/a.xml': 'a',
      'in/all.ZIP/old/b.json': 'b',
      'in/c.xml.gz': 'c',
    });
    expect(await read(folder, ['in'])).toEqual({ 'in/d.xml': 'd' });
  });

  test('a MEF export gives each record once, and no attachment or template', async () => {
    const info = (isTemplate) => `<info><general><isTemplate>${isTemplate}</isTemplate></general></info>`;
    const extras = ['metadata/metadata.iso19139.xml', 'public/style.xml', 'private/x/y.json', 'applschema/schema.xml'];
    const second = await zipped({
      'a/info.xml': info(false),
      'a/metadata/metadata.xml': record('a'),
      ...Object.fromEntries(extras.map((name) => [`a/${name}`, record('extra')])),
      't/info.xml': info(true),
      't/metadata/metadata.xml': record('template'),
    });
    expect(await readFile('2.zip', second)).toEqual({ '2.zip/a/metadata/metadata.xml': 'a' });
    const first = await zipped({ 'info.xml': info(false), 'metadata.xml': record('a'), 'public/style.xml': '' });
    expect(await readFile('1.mef', first)).toEqual({ '1.mef/metadata.xml': 'a' });
  });

  test.each([
    ['is listed as too large', ['a.xml'], LIMITS.bytes + 1, /a\.xml: It unpacks to more than the limit/],
    ['is larger than it is listed', ['a.xml'], 100, /a\.xml: It cannot be unpacked: too many bytes/],
    [
      'is one of many that are nearly too large',
      ['a.xml', 'b.xml'],
      LIMITS.bytes,
      /zip: It unpacks to more than 100 times/,
    ],
  ])('a member is refused that %s', async (_, names, size, message) => {
    const zip = await zipped(Object.fromEntries(names.map((name) => [name, record('a')])));
    expect(Object.values(await readFile('bomb.zip', listedAs(zip, size)))).toEqual([expect.stringMatching(message)]);
  });

  test('a member that is listed at an impossible place does not hold up the next', async () => {
    const zip = await zipped({ 'a.xml': record('a'), 'b.xml': record('b') }, { forceZip64Format: true });
    const offsetField = zip.indexOf(Buffer.from([1, 0, 24, 0])) + 20;
    zip.fill(255, offsetField, offsetField + 8);
    expect(Object.values(await readFile('x.zip', zip))).toEqual([
      expect.stringContaining('not where it is listed'),
      'b',
    ]);
  });

  test('a .gz is unpacked no further than the limit', async () => {
    const bomb = Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(2 ** 20, ' '))));
    expect(await readFile('bomb.gz', bomb)).toEqual({ 'bomb.gz': expect.stringContaining('more than the limit') });
  });

  test('a record that has left a zip is pruned', async () => {
    const folder = workspace({
      'all.zip': await zipped({ 'a.xml': record('a'), 'b.xml': record('b'), 'c.xml': record('c') }),
    });
    const args = ['convert', folder.path('all.zip'), '--to=oai_dc', '--prune', '--out', folder.path('out')];
    await isowalk(args);
    folder.write('all.zip', await zipped({ 'a.xml': record('a'), 'c.xml': record('c') }));
    await isowalk([...args, '--exclude=c.xml']);
    expect(folder.list('out/oai_dc')).toEqual(['a.xml', 'c.xml']);
  });

  test('a damaged archive gives its records as they were, or a clear error', async () => {
    const members = { 'a.xml': record('a'), 'b/c.json': basJson('c') };
    const archives = [
      ['x.zip', await zipped(members)],
      ['x.zip', await zipped(members, { compress: false })],
      ['x.zip', await zipped(members, { forceZip64Format: true })],
      ['x.gz', gzipSync(record('a'))],
    ];
    const folder = workspace();
    // An archive's directory is at its end, and is where damage does most.
    const place = fc.oneof(fc.nat(), fc.integer({ min: -250, max: -1 }));
    const edits = fc.array(fc.tuple(place, fc.option(fc.nat(255), { freq: 12 })), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...archives), edits, async ([name, archive], changes) => {
      let bytes = Buffer.from(archive);
      for (const [number, byte] of changes) {
        const at = ((number % bytes.length) + bytes.length) % bytes.length;
        if (byte === null) bytes = bytes.subarray(0, at + 1);
        else bytes[at] = byte;
      }
      folder.write(name, bytes);
      const results = Object.values(await read(folder, [name]));
      expect(results).not.toEqual([]);
      for (const result of results)
        expect(result).toMatch(/^[ac]$|: (It (cannot be unpacked|unpacks to|is damaged|needs a)|The archive has no)/);
    });
    await fc.assert(property, { seed: 14, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });
  });
});

test('a record that is there as JSON and as XML is read once, and files that only share a name are not', async () => {
  const folder = workspace({
    'json/a.json': basJson('a'),
    'json/b.json': basJson('other'),
    'xml/a.xml': record('a'),
    'xml/b.xml': record('b'),
  });
  expect(await read(folder, ['json', 'xml'])).toEqual({ 'json/b.json': 'other', 'xml/a.xml': 'a', 'xml/b.xml': 'b' });
});

test.each([
  ['**/drafts/**', ['a', 'b']],
  ['drafts', ['a', 'b']],
  ['old/drafts/', ['a', 'b']],
  ['*.test.xml', ['a', 'c']],
  ['old/*.xml', ['a', 'c']],
  ['other', ['a', 'b', 'c']],
])('--exclude %s leaves %j', async (glob, ids) => {
  const folder = workspace({
    'in/a.xml': record('a'),
    'in/old/b.test.xml': record('b'),
    'in/old/drafts/c.xml': record('c'),
  });
  expect(Object.values(await read(folder, ['in'], { exclude: [glob] }))).toEqual(ids);
});
