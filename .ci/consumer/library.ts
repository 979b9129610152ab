// A user's program, which calls each export of isowalk.
import {
  applyDoiSync,
  createAuditor,
  createChecker,
  createConverter,
  createReader,
  planDoiSync,
  UsageError,
  type DoiOutcome,
  type Fit,
  type ModelRecord,
} from 'isowalk';

const samples = 'node_modules/isowalk/samples';
const config = `${samples}/isowalk.config.yaml`;
const inputs = [`${samples}/records/pdc-dataset.xml`];

async function firstOf<T>(results: AsyncIterable<T>): Promise<T> {
  for await (const result of results) return result;
  throw new Error('There was no result.');
}

function expect(what: string, holds: boolean): void {
  if (!holds) throw new Error(`${what} did not work.`);
}

const record: ModelRecord | null = (await firstOf(createReader().readAll(inputs))).record;
expect('Reading', record?.kind?.text === 'dataset');

const { targets } = await firstOf(createConverter({ to: ['dcat'], config: { format: 1 } }).convertAll(inputs));
const fit: Fit | undefined = targets.dcat?.concepts.find(({ concept }) => concept === 'Resource Title')?.fit;
expect('Converting', fit === 1);

const { profiles } = await firstOf(createChecker({ profiles: ['uk-pdc'] }).checkAll(inputs));
expect('Checking', profiles['uk-pdc']?.status === 'pass');

const audited = await firstOf(createAuditor({ to: ['datacite'], config }).auditAll(inputs));
expect('Auditing', audited.targets.datacite?.values?.some(({ owner }) => owner === 'standard') === true);

export async function tryDois(endpoint: string): Promise<void> {
  const options = { inputs, config, endpoint, log: 'dois.jsonl', env: {} };
  const [planned]: DoiOutcome[] = await planDoiSync(options);
  expect('Planning', planned?.action === 'create' && !planned.written);
  const refusal = await applyDoiSync(options).catch((error: unknown) => error);
  expect('Refusing to apply without credentials', refusal instanceof UsageError);
}
