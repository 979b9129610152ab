import { chmodSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseDocument, recordsIn } from '../../src/read/document.ts';
import { isowalk, SAMPLES, workspace } from '../support/cli.js';
import { bare, identifier, isoRecord, text } from '../support/records.js';
import { desk, LOG, settings } from './desk.js';

const line = (id, more) => ({
  ...{ format: 1, time: '2026-01-01T00:00:00.000Z', service: 'https://example.org', source: 'a.xml' },
  ...{ event: 'accepted', state: 'findable', altered: {}, id, doi: `10.5072/${id}`, ...more },
});
const readings = (bytes) => recordsIn(parseDocument(bytes)).map(({ read }) => read().reading.record);
const doisIn = (bytes) => readings(bytes).map(({ dois }) => dois.map((doi) => doi.text).join());

function bench(records, lines) {
  const folder = workspace({
    'settings.yaml': settings(),
    [LOG]: lines.map((one) => `${JSON.stringify(one)}\n`).join(''),
  });
  for (const [name, content] of Object.entries(records)) folder.write(`records/${name}`, content);
  const stamp = (...flags) =>
    isowalk(['doi', 'stamp', folder.path('records'), '--config', folder.path('settings.yaml'), ...flags]);
  return { folder, stamp, bytes: (name) => readFileSync(folder.path('records', name)) };
}

/** Stamps one record in place, checks that bytes were only added and only once, and gives the result, XML on one line. */
async function added(content, name = 'a.xml') {
  const before = Buffer.from(content);
  const { stamp, bytes } = bench({ [name]: before }, [
    line(readings(before)[0].metadata.id.text, { doi: '10.5072/a' }),
  ]);
  expect((await stamp('--in-place')).stdout).toMatch(/^stamped/);
  const after = bytes(name);
  const start = before.findIndex((byte, index) => byte !== after[index]);
  const end = start + after.length - before.length;
  expect(after.subarray(end).equals(before.subarray(start))).toBe(true);
  expect(doisIn(after)).toEqual(['10.5072/a']);
  expect((await stamp('--in-place')).stdout).toMatch(/^unchanged/);
  expect(bytes(name).equals(after)).toBe(true);
  return name.endsWith('.xml') ? after.toString().replaceAll('\n', '') : after.toString();
}

describe('a DOI goes into', () => {
  const CAFE = isoRecord({ title: text('title', 'Café'), edition: '<!-- <identifier> --><?note </a> ?>' });
  const wide = Buffer.from(`\uFEFF${CAFE.replace('UTF-8', 'UTF-16')}`, 'utf16le');

  it.each([
    ['UTF-8 with a mark, and Windows line ends', `\uFEFF${CAFE.replaceAll('\n', '\r\n')}`],
    ['Latin-1', Buffer.from(CAFE.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['UTF-16, little end first', wide],
    ['UTF-16, big end first', Buffer.from(wide).swap16()],
  ])('a record in %s, whose other bytes stay', async (_, content) => {
    await added(content);
  });

  it('a UK PDC record as an anchor titled doi', async () => {
    const self = identifier('a', { link: 'https://example.org/a' }).replace('xlink:href', 'xlink:title="self" $&');
    expect(await added(isoRecord({ identifiers: self }))).toContain(
      '<MD_Identifier><code><gmx:Anchor xlink:href="https://doi.org/10.5072/a" xlink:title="doi">https://doi.org/10.5072/a</gmx:Anchor></code></MD_Identifier>',
    );
  });

  const withoutAnchors = (root) =>
    isoRecord({ root, subjects: '', constraints: '' }).replace(/xmlns:(gmx|xlink)="[^"]*"/g, '');

  it('a MEDIN record as an anchor in the code space doi, with the namespaces that it lacks', async () => {
    expect(await added(withoutAnchors(text('metadataStandardName', 'MEDIN')))).toMatch(
      /<identifier xmlns:xlink=.* xmlns:gmx=.*>10.5072\/a<\/gmx:Anchor><\/code><codeSpace><gco:CharacterString>doi</,
    );
  });

  it('a record that has no anchors as plain text', async () => {
    expect(await added(withoutAnchors(''))).toContain('<code><gco:CharacterString>10.5072/a<');
  });

  it('an ISO 19115-3 record, in its own namespaces and indentation', async () => {
    const names = ['mdb/2.0', 'mri/1.0', 'cit/2.0', 'mcc/1.0', 'gco/1.0'];
    const declarations = names.map(
      (name) => `xmlns:${name.slice(0, 3)}="http://standards.iso.org/iso/19115/-3/${name}"`,
    );
    const record = `<mdb:MD_Metadata ${declarations.join(' ')}>
<mdb:metadataIdentifier><mcc:MD_Identifier><mcc:code><gco:CharacterString>a</gco:CharacterString></mcc:code></mcc:MD_Identifier></mdb:metadataIdentifier>
<mdb:identificationInfo><mri:MD_DataIdentification><mri:citation>
\t<cit:CI_Citation>
\t\t<cit:title><gco:CharacterString>Ice</gco:CharacterString></cit:title>
\t\t<cit:presentationForm/>
\t</cit:CI_Citation>
</mri:citation></mri:MD_DataIdentification></mdb:identificationInfo></mdb:MD_Metadata>`;
    expect(await added(record)).toContain(
      '</cit:title>\t\t<cit:identifier>\t\t\t<mcc:MD_Identifier>\t\t\t\t<mcc:code>',
    );
  });

  const entry = (kind) => ({
    identifier: 'https://doi.org/10.5072/a',
    href: 'https://doi.org/10.5072/a',
    [kind]: 'doi',
  });
  const json = (more) => ({
    file_identifier: 'a',
    metadata: {},
    identification: { title: { value: 'Café' }, ...more },
  });
  it.each([
    ['with identifiers', [{ identifier: 'a', namespace: 'local' }], 'namespace'],
    ['of version 1', [{ identifier: 'a', title: 'self' }], 'title'],
    ['with an empty list', [], 'namespace'],
    ['with no list', undefined, 'namespace'],
  ])('a BAS JSON record %s, in its layout', async (_, identifiers, kind) => {
    const stamped = json({ identifiers: [...(identifiers ?? []), entry(kind)] });
    expect(await added(JSON.stringify(json({ identifiers }), null, 3), 'a.json')).toBe(
      JSON.stringify(stamped, null, 3),
    );
  });

  it('each record of a wrapper that has one', async () => {
    const wrapper = `<all>${['a', 'b', 'c'].map((id) => bare(isoRecord({ id }))).join('')}</all>`;
    const { stamp, bytes } = bench({ 'all.xml': wrapper }, [line('a'), line('c')]);
    await stamp('--in-place');
    expect(doisIn(bytes('all.xml'))).toEqual(['10.5072/a', '', '10.5072/c']);
  });
});

it('only a confirmed DOI under the prefix is stamped, and never over another', async () => {
  const records = Object.fromEntries(['a', 'b', 'c', 'd', 'e'].map((id) => [`${id}.xml`, isoRecord({ id })]));
  records['c.xml'] = isoRecord({ id: 'c', identifiers: identifier('doi:10.5072/own') });
  records['f.xml'] = '<broken';
  const { stamp, folder } = bench(records, [
    line('a', { doi: '10.50721/a' }),
    line('b', { event: 'sending', action: 'create', attributes: {} }),
    line('c'),
    ...[line('d'), line('d', { doi: '10.5072/d2', service: 'https://test.example.org' })],
    ...[line('e'), line('renamed', { doi: '10.5072/e' })],
  ]);
  const { status, stdout } = await stamp('--in-place');
  expect([status, stdout.match(/^\w+/gm)]).toEqual([1, ['skipped', 'skipped', 'held', 'held', 'skipped', 'failed']]);
  for (const [name, content] of Object.entries(records)) expect(folder.read(`records/${name}`)).toBe(content);
});

it('--out copies every record with its permissions, after which a sync has nothing to do', async () => {
  const { write, stamp, put, folder, service } = await desk({ 'deep/a': { id: 'a' } });
  await write();
  put('b');
  chmodSync(folder.path('records/deep/a.xml'), 0o640);
  const source = folder.read('records/deep/a.xml');
  await stamp('--out', folder.path('out'));
  expect([folder.list('out'), folder.read('records/deep/a.xml')]).toEqual([['b.xml', 'deep/a.xml'], source]);
  expect(statSync(folder.path('out/deep/a.xml')).mode).toBe(statSync(folder.path('records/deep/a.xml')).mode);

  folder.remove('records');
  folder.write('records/a.xml', folder.read('out/deep/a.xml'));
  expect([(await write()).actions, service.writes().length]).toEqual([['unchanged'], 1]);
});

it.each([
  [() => [], 'either --out DIR or --in-place'],
  [(folder) => ['--out', folder.path('records')], 'use --in-place'],
  [(folder) => [`${SAMPLES}/pdc-dataset.xml`, '--out', folder.path('out')], 'would replace'],
  [() => ['--in-place', '--log', 'absent.jsonl'], 'There is no log'],
])('wrong usage %# changes nothing', async (flagsIn, message) => {
  const { stamp, folder } = bench({ 'pdc-dataset.xml': isoRecord({ id: 'a' }) }, [line('a')]);
  expect(await stamp(...flagsIn(folder))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(folder.list()).toHaveLength(3);
});
