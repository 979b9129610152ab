import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { UsageError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';
import { usualPageOf } from '../../supply/settings/addresses.js';
import type { Settings } from '../../supply/settings/schema.js';
import { convertAll } from '../convert/convert-all.js';
import { openInputs } from '../inputs.js';
import { UnusedAnswers } from '../unused-answers.js';
import { textIn, type Attributes } from './attributes.js';
import type { DoiSyncOptions } from './options.js';
import type { Note } from './step.js';

export const DOI_TARGET = 'datacite-json';

/** A record as the sync sees it. */
export interface Candidate {
  readonly source: string;
  readonly id: string | null;
  readonly doi: string | null;
  /** Whether the DOI comes from the settings' pattern. */
  readonly isProposed: boolean;
  /** Its page by the settings' pattern, whether or not its DOI is to lead there. */
  readonly usualPage?: string;
  /** Why it could not be read. */
  readonly error: string | null;
  readonly attributes: Attributes;
  readonly findings: readonly Finding[];
  readonly embargoedUntil?: string;

  /** Whether a person has said that the DOI is this record's, whatever DataCite or the log says. */
  readonly isAdopted?: boolean;
  /** Whether the DOI is an existing one that a person chose, in place of the proposed one. */
  readonly isMatched?: boolean;
  /** The DOIs, in lower case, that a person has said are not this record's. */
  readonly distinctFrom?: readonly string[];
  readonly badDecisions?: readonly Note[];
}

/** One that nothing in the run or the log speaks against. */
export interface Sendable extends Candidate {
  readonly id: string;
  readonly doi: string;
}

/** Every record is read before any is sent, since a later one may turn out to claim the same DOI. */
export async function readCandidates(pipeline: Pipeline, options: DoiSyncOptions): Promise<Candidate[]> {
  const [target] = pipeline.targets;
  if (target?.variant !== DOI_TARGET || target.mapping.writer !== 'json')
    throw new UsageError(`--to must be a mapping that extends ${DOI_TARGET}, since DataCite is sent its output.`);

  const opened = openInputs(options.inputs, { stdin: options.stdin, env: options.env });
  const run: Candidate[] = [];
  const unused = new UnusedAnswers(pipeline.answers);
  let done = 0;
  for await (const { records } of convertAll(pipeline, opened)) {
    for (const converted of records) {
      // A record that the settings do not select for the target has no output, and wants no DOI.
      if (converted.conversion.targets[target.name]?.text !== '')
        run.push(candidateFrom(converted, target.name, pipeline.settings));
      unused.strike(converted.answerLines);
    }
    done += 1;
    options.onProgress?.(done, opened.count);
  }
  for (const notice of unused.notices) options.onNotice?.(notice);
  return run;
}

function candidateFrom({ conversion, embargoedUntil }: Converted, target: string, settings: Settings): Candidate {
  const { source, id, error } = conversion;
  const { text, findings = [], supplied = [] } = conversion.targets[target] ?? {};
  // A state is the user's to ask for, so a mapping cannot slip one in.
  const output = Object.entries(JSON.parse(text ?? '{}') as Attributes).filter(([name]) => name !== 'event');
  const attributes = Object.fromEntries(output);
  return {
    source,
    id,
    error,
    attributes,
    findings,
    embargoedUntil,
    doi: textIn(attributes, 'doi') ?? null,
    isProposed: supplied.some(({ from, name }) => from === 'setting' && name === 'doi'),
    usualPage: id === null ? undefined : usualPageOf(id, settings),
  };
}
