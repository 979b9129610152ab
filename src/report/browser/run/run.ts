import type { Spiral } from '../../../audit/concepts.js';
import type { Severity } from '../../../model/finding.js';
import type { ConceptGuide } from '../../html/concept-guide.js';
import type { Block, FitCode, PackedResult } from '../../html/packed.js';
import type { Status } from '../../statuses.js';

export interface Loss {
  readonly concept: string;
  readonly reason: string;
  readonly values: number;
  readonly owner: string;
  readonly remedy: string;
}

export interface Finding {
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
  /** 0 if no line is to blame. */
  readonly line: number;
  /** The worksheet field that would settle it, or empty. */
  readonly ask: string;
}

export interface RunRecord {
  /** From 1. */
  readonly number: number;
  readonly source: string;
  readonly id: string | null;
  readonly title: string | null;
  readonly error: string | null;
  readonly results: readonly Result[];
  /** The concepts that the ESIP paths find, and those on which the published and corrected paths differ. */
  readonly paths?: { readonly dialect: string; readonly found: string[]; readonly different: string[] };
}

/** What the views know of every record at once. */
export interface Run {
  readonly records: readonly RunRecord[];
  readonly targets: readonly string[];
  readonly concepts: ReadonlyMap<string, Spiral>;
  readonly guide: ConceptGuide;
}

/** Turns a block's numbers back into names. */
class Names {
  readonly #positions: ReadonlyMap<string, number>;

  constructor(private readonly block: Block) {
    this.#positions = new Map(block.concepts.map(([name], position) => [name, position]));
  }

  readonly text = (number: number): string => this.block.texts[number] ?? '';
  readonly concept = (number: number): string => this.block.concepts[number]?.[0] ?? '';
  readonly positionOf = (concept: string): number => this.#positions.get(concept) ?? -1;
}

/** One record's result in one target. Its lists stay packed until something asks for them. */
export class Result {
  readonly target: string;
  readonly status: Status;
  readonly file: string;

  constructor(
    private readonly packed: PackedResult,
    private readonly names: Names,
  ) {
    this.target = names.text(packed[0]);
    [, this.status, this.file] = packed;
  }

  fitOf(concept: string): FitCode {
    return (this.packed[3][this.names.positionOf(concept)] ?? '-') as FitCode;
  }

  get losses(): Loss[] {
    const { text, concept: nameOf } = this.names;
    return this.packed[4].map(([concept, reason, values, owner, remedy]) => ({
      concept: nameOf(concept),
      reason: text(reason),
      values,
      owner: text(owner),
      remedy: text(remedy),
    }));
  }

  get findings(): Finding[] {
    const { text } = this.names;
    return this.packed[5].map(([severity, rule, message, line, ask]) => ({
      severity: text(severity) as Severity,
      rule: text(rule),
      message: text(message),
      line,
      ask: text(ask),
    }));
  }

  get disagreements(): { readonly concept: string; readonly text: string }[] {
    const { text } = this.names;
    return this.packed[6].map(([concept, words]) => ({ concept: text(concept), text: text(words) }));
  }
}

export function unpackRun(blocks: readonly Block[], guide: ConceptGuide): Run {
  const records = blocks.flatMap((block) => {
    const names = new Names(block);
    return block.records.map(([source, id, title, error, results, paths]) => ({
      source,
      id,
      title,
      error,
      results: results.map((packed) => new Result(packed, names)),
      ...(paths && {
        paths: {
          dialect: names.text(paths[0]),
          found: paths[1].map(names.concept),
          different: paths[2].map(names.concept),
        },
      }),
    }));
  });
  return {
    records: records.map((record, index) => ({ ...record, number: index + 1 })),
    targets: [...new Set(records.flatMap(({ results }) => results.map(({ target }) => target)))],
    concepts: new Map(blocks.flatMap(({ concepts }) => concepts)),
    guide,
  };
}

export const resultIn = ({ results }: RunRecord, name: string): Result | undefined =>
  results.find(({ target }) => target === name);

/** The results that have a fit. */
export const measured = ({ results }: RunRecord): Result[] => results.filter(({ status }) => status !== 'skipped');

export const resultsIn = ({ records }: Run, name: string): Result[] =>
  records.flatMap(measured).filter(({ target }) => target === name);

export const isSurveyed = ({ paths, results }: RunRecord): boolean => paths !== undefined && results.length === 0;

export const conceptsIn = ({ concepts }: Run, wanted: Spiral): string[] =>
  [...concepts].filter(([, spiral]) => spiral === wanted).map(([name]) => name);
