import { expect, test } from 'vitest';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { convert, sampleSettings } from '../support/convert.js';
import { isoRecord, nest, ORCID, party, text } from '../support/records.js';
import { CC_BY, EVERY_TARGET, onAccess } from './support.js';

const OMIT = { config: { ...sampleSettings, personalDetails: 'omit' } };
const DETAILS = /ada@|960417|Puffin|ben@|cy at|dot@|eve@/;
const ada = party('author', {
  person: 'Quill, Ada',
  orcid: ORCID,
  organisation: 'Test Survey',
  email: 'ada@example.org',
  phone: '+44 1632 960417',
}).replace('<electronicMailAddress>', `${text('deliveryPoint', '14 Puffin Wynd')}<electronicMailAddress>`);
const RECORD = isoRecord({
  parties:
    ada +
    party('originator', { person: 'Marsh, Cy', email: 'cy at example.org' }) +
    party('originator', { person: 'Fenn, Dot <dot@example.org>' }) +
    party('custodian', { organisation: 'Skerry Archive', email: 'archive@example.org' }),
  related: nest(
    'resourceSpecificUsage/MD_Usage',
    party('user', { name: 'userContactInfo', person: 'Holt, Eve', email: 'eve@example.org' }),
  ),
  notes: text('supplementalInformation', 'Ring 01632 960 417, or ask eve@example.org or cy at example.org.'),
  constraints: onAccess(`${'Pilots first. '.repeat(5)}ada@example.org decides.`) + CC_BY,
  abstract: text(
    'abstract',
    'Daily snow depth, read from a line of stakes at Skua Camp over three summers. Write to Ada@example.org about the stakes.',
  ),
  lineage: nest(
    'lineage/LI_Lineage',
    text('statement', 'Stakes were read by eye.'),
    nest(
      'processStep/LI_ProcessStep',
      text('description', 'Checked.'),
      party('processor', { name: 'processor', person: 'Reed, Ben', email: 'ben@example.org' }),
    ),
  ),
});

test.each(EVERY_TARGET)("personalDetails: omit keeps individuals' details out of %s and its report", (target) => {
  const output = convert(RECORD, target, OMIT);
  expect(JSON.stringify(output)).not.toMatch(new RegExp(DETAILS, 'i'));
  expect(output.status).toBe('ready');
  expect(output.text).toContain('Quill');
  expect(output.text.includes(ORCID)).toBe(target !== 'oai_dc');
});

test("an organisation's details stay, and by default so do an individual's", () => {
  expect(convert(RECORD, 'dcat', OMIT).text).toContain('archive@example.org');
  expect(convert(RECORD, 'dcat').text).toContain('ada@example.org');
});

test('nor are they in the worksheet, or in what a check says', async () => {
  const folder = workspace({ 'in/r.xml': RECORD, 'settings.yaml': JSON.stringify(OMIT.config) });
  const run = (command, ...flags) =>
    isowalk([command, folder.path('in'), '--config', folder.path('settings.yaml'), ...flags]);
  await run('convert', '--to', 'medin', '--out', folder.path('out'));
  const said = folder.read('out/worksheet.csv') + (await run('check', '--profile', 'uk-pdc')).stdout;
  expect(said).toMatch(/Pilots first[^]*The name "\[withheld\]"/);
  expect(said).not.toMatch(DETAILS);
});

test('showWithheld shows the text in the ledger, and never in the output', () => {
  const output = convert(RECORD, 'dcat', { ...OMIT, showWithheld: true });
  expect(output.values.find(({ value }) => value === 'ada@example.org')).toMatchObject({
    fate: 'dropped',
    cause: 'withheld',
  });
  expect(output.text).not.toMatch(DETAILS);
});

test.each(['jsonl', 'csv', 'table'])(
  'an audit as %s, with its ESIP paths, has withheld text only on request',
  async (format) => {
    const record = isoRecord({
      notes: text('supplementalInformation', '{"shelf": "KESTREL"}'),
      constraints: onAccess('[{"group": "KESTREL"}]'),
    });
    const file = workspace().write('r.xml', record);
    const audit = async (...flags) =>
      (
        await isowalk([
          'audit',
          file,
          '--to',
          'dcat',
          '--config',
          SAMPLE_SETTINGS,
          '--format',
          format,
          '--ledger',
          ...flags,
        ])
      ).stdout;
    const hidden = await audit();
    expect(hidden).toContain('administration');
    expect(hidden).not.toContain('KESTREL');
    expect(await audit('--show-withheld')).toContain('KESTREL');
  },
);
