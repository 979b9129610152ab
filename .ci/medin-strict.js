// Converts records to strict MEDIN, with a trial answer to every question, so that the judge has outputs to validate.
// Usage: node .ci/medin-strict.js OUT INPUT...
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import YAML from 'yaml';

const PARTY = 'Trial Survey <trial@example.org>';
const TRIAL = {
  title: 'A trial title',
  abstract: 'A trial abstract that is long enough. '.repeat(3),
  type: 'dataset',
  identifier: 'trial-1',
  publicationDate: '2024-03-31',
  metadataDate: '2024-03-31',
  originator: PARTY,
  owner: PARTY,
  custodian: PARTY,
  distributor: PARTY,
  metadataContact: PARTY,
  theme: 'Hydrography',
  parameter: 'TEMP',
  verticalZone: 'water column',
  serviceCategory: 'Map access service',
  seaArea: 'Irish Sea',
  topic: 'oceans',
  language: 'eng',
  metadataLanguage: 'eng',
  box: 'W -6 E -3 S 52 N 55',
  period: '2019-01-15 to 2019-03-02',
  referenceSystem: 'EPSG:4326',
  representation: 'vector',
  lineage: 'A trial lineage.',
  conformity: 'notConformant',
  characterSet: 'utf8',
  format: 'Delimited',
  access: 'Limited to protect the environment',
  useConditions: 'no conditions apply',
  serviceType: 'view',
  operatesOn: 'https://example.org/records/trial-1',
};
/** An answer on a record's type can raise further questions. */
const ROUNDS = 2;
/** Below this, too few outputs would reach the validators for them to show much. */
const LEAST_SHARE_READY = 0.8;

const [out, ...inputs] = process.argv.slice(2);
const [config, sheet] = [join(out, 'strict.yaml'), join(out, 'worksheet.csv')];
const settings = YAML.parse(readFileSync('samples/isowalk.config.yaml', 'utf8'));
settings.targets.medin.strict = true;
mkdirSync(out, { recursive: true });
writeFileSync(config, YAML.stringify(settings));

function convert() {
  const args = ['dist/command/bin.js', 'convert', ...inputs, '--to', 'medin', '--config', config, '--out', out];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0 && status !== 1) throw new Error(stderr);
}

convert();
for (let round = 0; round < ROUNDS; round += 1) {
  const rows = parse(readFileSync(sheet), { bom: true, columns: true }).map((row) =>
    row.file || row.record.startsWith('wording:') ? { ...row, answer: TRIAL[row.field] } : row,
  );
  writeFileSync(sheet, stringify(rows, { header: true }));
  convert();
}

const lines = readFileSync(join(out, 'report.jsonl'), 'utf8').trim().split('\n');
const ready = lines.filter((line) => JSON.parse(line).targets.medin?.status === 'ready').length;
console.log(`${ready} of ${lines.length} records are ready under strict.`);
if (ready < LEAST_SHARE_READY * lines.length) process.exitCode = 1;
