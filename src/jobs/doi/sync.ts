import { existsSync } from 'node:fs';
import * as z from 'zod';
import { COMMON_OPTIONS } from '../../convert/options.js';
import { Pipeline } from '../../convert/pipeline.js';
import { UsageError } from '../../model/errors.js';
import { checked, Place } from '../../syntax/data/yaml-file.js';
import { DOI_TARGET, readCandidates } from './candidates.js';
import { Connection } from './connection.js';
import { adopted, namedBy, withDecisions } from './decisions.js';
import { MatchesSheet, type Pairing } from './matches-sheet.js';
import type { DoiSyncOptions } from './options.js';
import type { DoiOutcome } from './outcome.js';
import { STATES } from './states.js';
import { outcomeOf } from './step.js';
import { syncAll } from './sync-all.js';

/**
 * Says what DataCite needs in order to match some records. It changes nothing there or in the log, and writes only the
 * sheet that `matches` names. It rejects with a `UsageError` if an option, the settings or the log is wrong.
 *
 * @example
 * const plan = await planDoiSync({ inputs: ['records'], config: 'isowalk.config.yaml', matches: 'matches.csv' });
 * for (const { action, doi, notes } of plan) console.log(action, doi, notes[0]?.message);
 */
export function planDoiSync(options: DoiSyncOptions): Promise<DoiOutcome[]> {
  return sync(options, false);
}

/**
 * Creates and updates DOIs, at DataCite's test service unless `production` is set. It takes no plan, since DataCite may
 * have changed since: it locks the log, reads each DOI afresh, and logs each write before sending it. A record that is
 * held back or fails says so in its outcome, and the others go on.
 *
 * @example
 * const env = { DATACITE_USERNAME: 'ABCD.EXAMPLE', DATACITE_PASSWORD: password };
 * const outcomes = await applyDoiSync({ inputs: ['records'], config: 'isowalk.config.yaml', state: 'draft', env });
 * console.log(outcomes.filter(({ written }) => written).map(({ doi }) => doi));
 */
export function applyDoiSync(options: DoiSyncOptions): Promise<DoiOutcome[]> {
  return sync(options, true);
}

const [text, flag, texts] = [z.string().optional(), z.boolean().optional(), z.array(z.string())];
const callback = z.custom((value) => typeof value === 'function', 'must be a function.').optional();

/** JavaScript callers have no types to stop them, and `production: 'no'` must not mean yes. */
const optionsSchema = z.strictObject({
  ...COMMON_OPTIONS,
  inputs: texts,
  unhide: texts.optional(),
  adopt: texts.optional(),
  state: z.enum(STATES).optional(),
  endpoint: text,
  log: text,
  to: text,
  matches: text,
  production: flag,
  hide: flag,
  replace: flag,
  onNotice: callback,
  onProgress: callback,
  onOutcome: callback,
  env: z.custom((env) => typeof env === 'object' && env !== null, 'must be an object.').optional(),
  stdin: z.unknown().optional(),
} satisfies Record<keyof DoiSyncOptions, z.ZodType>);

async function sync(options: DoiSyncOptions, write: boolean): Promise<DoiOutcome[]> {
  checked(options, optionsSchema, new Place('The options'));
  const { config, worksheet, today, files, to = DOI_TARGET, matches, onNotice, onOutcome } = options;
  const { state = 'draft', hide = false, replace = false, adopt = [], unhide = [] } = options;
  if (hide && state !== 'registered') throw new UsageError('--hide needs --state registered.');
  if (hide && unhide.length > 0) throw new UsageError('Give --hide or --unhide, but not both.');
  const pipeline = new Pipeline({ config, worksheet, today, files, to: [to] });
  const connection = new Connection(options, pipeline.settings, write);
  if (write && matches !== undefined && !existsSync(matches))
    onNotice?.(`There is no sheet at ${matches}, so nothing is decided. A dry run writes it.`);
  const sheet = matches === undefined ? undefined : new MatchesSheet(matches);
  const candidates = await readCandidates(pipeline, options);

  return connection.use(async (registry, log) => {
    const decided = candidates.map((record) => withDecisions(record, sheet, log));
    const [isAdopted, isUnhidden] = [namedBy('--adopt', adopt, decided), namedBy('--unhide', unhide, decided)];
    const run = decided.map((record) => (isAdopted(record) ? adopted(record, log) : record));
    const findableUnderEmbargo = pipeline.settings.doi?.findableUnderEmbargo ?? false;
    const wishes = { state, hide, replace, write, isUnhidden, findableUnderEmbargo };
    const context = { ...wishes, registry, log, prefix: connection.prefix };

    const outcomes: DoiOutcome[] = [];
    const questions: Pairing[] = [];
    const settled = new Set<string>();
    for await (const { record, step, pairings } of syncAll(run, context)) {
      const outcome = outcomeOf(record, step, write);
      outcomes.push(outcome);
      questions.push(...(pairings ?? []));
      if (pairings && record.id !== null) settled.add(record.id.toLowerCase());
      onOutcome?.(outcome);
    }
    const notice = write ? undefined : sheet?.save(questions, settled);
    if (notice) onNotice?.(notice);
    return outcomes;
  });
}
