import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadDialects } from '../../src/audit/paths/dialects.ts';
import { RecordView } from '../../src/audit/paths/record-view.ts';
import { parseXml } from '../../src/syntax/xml/parse.ts';
import { isowalk, parseJsonLines, SAMPLE_SETTINGS, SAMPLES, workspace } from '../support/cli.js';
import { sample } from '../support/convert.js';
import { date, isoRecord, nest, party, text } from '../support/records.js';
import { dataCite, DIALECT_RECORDS } from './dialect-records.js';

const dialects = loadDialects();
const found = ({ paths }, name) => paths.concepts.find(({ concept }) => concept === name);
const held = ({ paths }) => paths.concepts.filter(({ corrected }) => corrected > 0).map(({ concept }) => concept);

async function audit(stdin, to = 'datacite') {
  const { stdout } = await isowalk(['audit', '-', '--format', 'jsonl', '--config', SAMPLE_SETTINGS, '--to', to], {
    stdin,
  });
  return parseJsonLines(stdout);
}

describe('the tables', () => {
  const invalidAmong = (pathsOf) =>
    dialects.flatMap((dialect) => {
      const view = new RecordView(dialect, parseXml('<empty/>'));
      const isInvalid = (path) => {
        try {
          return !view.select(path);
        } catch {
          return true;
        }
      };
      return dialect.concepts
        .filter((entry) => pathsOf(entry).some(isInvalid))
        .map(({ concept }) => `${dialect.name} ${concept}`);
    });

  test('keep the two published paths that are not XPath', () => {
    expect(invalidAmong(({ published }) => published)).toEqual(['ECS Publication Date', 'ISO-1 Publication Date']);
  });

  test('have only valid corrections', () => {
    expect(invalidAmong(({ correction }) => correction?.paths ?? [])).toEqual([]);
  });

  test.each([
    ['Resource Titel: { published: [] }', /x\.yaml:6: There is no ESIP concept.*"Resource Title"/],
    ['Rights: { published: [], corrected: [a] }', /x\.yaml:6: .*"corrected" and "reason" together/],
    ['Rights: { published: [], corrected: [$a], reason: b }', /x\.yaml:6: There is no shorthand "a"/],
  ])('refuse %s', (entry, message) => {
    const folder = workspace({ 'x.yaml': `format: 1\ndialect: X\ntitle: X\nroot: x\nconcepts:\n  ${entry}\n` });
    expect(() => loadDialects(folder.path())).toThrow(message);
  });
});

describe('on ISO', () => {
  test('the published paths miss the author and identifier of a BAS record', async () => {
    const [line] = await audit(isoRecord({ identifiers: nest('identifier/RS_Identifier', text('code', 'SNOW-1')) }));
    expect(found(line, 'Resource Identifier')).toMatchObject({
      published: 0,
      corrected: 1,
      difference: { missed: [{ value: 'SNOW-1' }] },
    });
    expect(found(line, 'Author / Originator')).toMatchObject({
      published: 0,
      corrected: 1,
      first: { value: 'Quill, Ada' },
    });
  });

  test("they take a thesaurus's publisher and date for the resource's", async () => {
    const publisher = party('publisher', { name: 'citedResponsibleParty', organisation: 'Word Society' });
    const thesaurus = nest(
      'thesaurusName/CI_Citation',
      text('title', 'Words'),
      date('publication', '1999-01-01'),
      publisher,
    );
    const record = isoRecord({ subjects: nest('descriptiveKeywords/MD_Keywords', text('keyword', 'snow'), thesaurus) });
    const [line] = await audit(record);
    const lineOfName = record.split('\n').findIndex((row) => row.includes('Word Society')) + 1;
    expect(found(line, 'Publisher')).toMatchObject({
      published: 1,
      corrected: 0,
      difference: {
        reason: expect.stringContaining('thesaurus'),
        mistaken: [{ value: 'Word Society', line: lineOfName }],
      },
    });
    expect(found(line, 'Publication Date')).toMatchObject({ published: 2, corrected: 1, difference: { missed: [] } });
  });

  test('they miss a code that is only in codeListValue', async () => {
    const [line] = await audit(isoRecord({ subjects: '' }).replace('>publication<', '><'));
    expect(found(line, 'Publication Date')).toMatchObject({ published: 0, corrected: 1 });
  });

  test('paths that stop at different depths of one element do not differ', async () => {
    const [line] = await audit(isoRecord({ subjects: '' }));
    expect(found(line, 'Publication Date')).toMatchObject({ published: 1, corrected: 1 });
    expect(found(line, 'Publication Date').difference).toBeUndefined();
  });

  test('ISO 19115-3 has its own paths, one of which cannot be evaluated', async () => {
    const [line] = await audit(sample('buoys-19115-3.xml'));
    expect(line.paths.dialect).toBe('ISO-1');
    expect(found(line, 'Publication Date')).toMatchObject({ published: 0, corrected: 1, failed: [expect.any(String)] });
  });

  test('every sample and each of its outputs is surveyed, BAS JSON too', async () => {
    const { stdout } = await isowalk(['audit', SAMPLES, '--format', 'jsonl', '--config', SAMPLE_SETTINGS]);
    const lines = parseJsonLines(stdout);
    expect(lines.some(({ source }) => source.endsWith('.json'))).toBe(true);
    for (const line of lines) {
      for (const side of [line, ...Object.values(line.targets)]) expect(held(side)).toContain('Resource Title');
    }
  });
});

describe('on outputs', () => {
  test('each is read in its dialect, and JSON in none', async () => {
    const [{ targets }] = await audit(isoRecord(), 'datacite,medin,dcat,dcat-rdfxml,datacite-json');
    expect(Object.values(targets).map(({ paths }) => paths?.dialect)).toEqual([
      'DCITE',
      'ISO',
      'DCAT',
      'DCAT',
      undefined,
    ]);
    expect(found(targets.dcat, 'Resource Language')).toMatchObject({ published: 0, corrected: 1 });
    expect(held(targets['dcat-rdfxml'])).toEqual(held(targets.dcat));
  });

  test('a mapping that puts a value in the wrong element fools the trace, but not the paths', async () => {
    const mapping = (element) =>
      workspace().write(
        'mine.yaml',
        `format: 1\ntitle: Mine\nroot: resource\nnamespaces: { '': 'http://datacite.org/schema/kernel-4' }\nrows: [{ to: ${element}, from: title }]\n`,
      );
    const disagreementsWith = async (element) =>
      (await audit(isoRecord(), mapping(element)))[0].targets.mine.disagreements.filter((one) => one.in === 'output');
    expect(await disagreementsWith('titles/title')).toEqual([]);
    expect(await disagreementsWith('version')).toEqual([
      { concept: 'Resource Title', in: 'output', seenBy: 'trace' },
      { concept: 'Resource Version', in: 'output', seenBy: 'paths' },
    ]);
  });

  test("one that is beyond the parser's limits gets a warning, and keeps its fit", async () => {
    const mapping = `format: 1\ntitle: Deep\nroot: a\nrows: [{ to: ${'a/'.repeat(110)}b, from: title }]\n`;
    const [{ error, targets }] = await audit(isoRecord(), workspace().write('deep.yaml', mapping));
    expect(error).toBeNull();
    expect(targets.deep.concepts).toContainEqual(expect.objectContaining({ concept: 'Resource Title', fit: 1 }));
    expect(targets.deep.findings.at(-1)).toMatchObject({
      rule: 'output-not-surveyed',
      message: expect.stringContaining('nested'),
    });
  });

  test("what a mapping's rule adds is no disagreement", async () => {
    const [{ targets }] = await audit(isoRecord({ subjects: '' }), 'medin');
    expect(held(targets.medin)).toContain('Keyword');
    expect(targets.medin.disagreements.map(({ concept }) => concept)).not.toContain('Keyword');
  });
});

describe('on other dialects', () => {
  test('each has a record here', () => {
    expect([...Object.keys(DIALECT_RECORDS), 'ISO', 'ISO-1'].sort()).toEqual(dialects.map(({ name }) => name).sort());
  });

  test('each is recognised, and the concepts that it holds are found', async () => {
    const entries = Object.entries(DIALECT_RECORDS);
    const folder = workspace(Object.fromEntries(entries.map(([dialect, [record]]) => [`${dialect}.xml`, record])));
    const lines = parseJsonLines((await isowalk(['audit', folder.path(), '--to', 'dcat', '--format', 'jsonl'])).stdout);
    for (const [dialect, [, ...concepts]] of entries) {
      const line = lines.find(({ source }) => basename(source).startsWith(`${dialect}.xml`));
      expect(line).toMatchObject({ error: null, title: 'Snow', paths: { dialect } });
      expect([line.targets, held(line)], dialect).toEqual([{}, concepts]);
    }
  });

  test('records in a wrapper are numbered, and older kernels are read', async () => {
    const wrapper = `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><metadata>${dataCite('3')}</metadata><metadata>${dataCite('2.2')}</metadata></OAI-PMH>`;
    expect((await audit(wrapper)).map(({ source, title }) => [source, title])).toEqual([
      ['-#1', 'Snow'],
      ['-#2', 'Snow'],
    ]);
  });

  test.each([
    ['<recipe><title>Snow</title></recipe>', /not an ISO 19115 record/],
    ['<metadata><title>Snow</title></metadata>', /not an ISO 19115 record/],
    [`<DIF>${'<a>'.repeat(200)}${'</a>'.repeat(200)}</DIF>`, /nested more deeply/],
  ])('other XML is an error (%#)', async (record, message) => {
    expect((await audit(record))[0].error).toMatch(message);
  });
});
