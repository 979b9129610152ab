import { expect, test } from 'vitest';
import { isowalk, parseJsonLines, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { convert, errorsOf } from '../support/convert.js';
import { code, date, identifier, isoRecord, nest, party } from '../support/records.js';
import { edited, remove } from './edits.js';
import { testEveryRule } from './rule-suite.js';

const record = isoRecord({
  dates: date('publication', '2021-03-04'),
  identifiers: identifier('10.5072/snow-1'),
  parties:
    party('author', { person: 'Quill, Ada' }) +
    party('publisher', { organisation: 'Test Centre' }) +
    party('custodian', { organisation: 'Test Archive' }),
  contact: '',
  related: nest(
    'aggregationInfo/MD_AggregateInformation',
    identifier('10.5072/all-snow', { name: 'aggregateDataSetIdentifier' }),
    code('associationType', 'DS_AssociationTypeCode', 'largerWorkCitation'),
  ),
});
const withoutRole = (role) => remove(`pointOfContact[.//@codeListValue = "${role}"]`);

async function check(xml, ...flags) {
  const { stdout } = await isowalk(['check', '-', '--profile', 'datacite', '--format', 'jsonl', ...flags], {
    stdin: xml,
  });
  return parseJsonLines(stdout)[0].profiles.datacite;
}

testEveryRule(
  'datacite',
  record,
  {
    'datacite-6': [remove('descriptiveKeywords'), remove('topicCategory')],
    'datacite-7': withoutRole('custodian'),
    'datacite-8': remove('temporalElement'),
    'datacite-12': remove('aggregationInfo'),
    'datacite-17': remove('abstract'),
    'datacite-18': remove('geographicElement'),
  },
  async (xml) => (await check(xml)).findings,
);

test.each([
  ['1', remove('citation/*/identifier')],
  ['2', withoutRole('author')],
  ['3', remove('citation/*/title')],
  ['4', withoutRole('publisher')],
  ['5', remove('citation/*/date')],
])("without property %s there is no DOI, for the conversion's own reason", async (requirement, edit) => {
  const broken = edited(record, edit);
  const { status, findings } = await check(broken);
  expect(status).toBe('fail');
  expect(errorsOf({ findings })).toEqual(errorsOf(convert(broken, 'datacite', { config: undefined })));
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([
    expect.objectContaining({ requirement, line: expect.any(Number) }),
  ]);
});

test('the settings and the worksheet can supply what is missing, and that is said', async () => {
  const bare = edited(record, remove('citation/*/identifier'), withoutRole('publisher'), withoutRole('author'));
  expect(errorsOf(await check(bare, '--config', SAMPLE_SETTINGS))).toEqual(['missing-author']);

  const sheet = workspace().write('answers.csv', 'record,field,answer\ntest-1,author,"Quill, Ada (Polar Trust)"\n');
  const { status, findings } = await check(bare, '--config', SAMPLE_SETTINGS, '--worksheet', sheet);
  expect(status).toBe('pass');
  expect(findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['supplied-by-setting', 'supplied-by-worksheet']),
  );
});
