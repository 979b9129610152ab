import type { Survey } from '../../audit/paths/survey.js';
import { entryOf } from '../../model/lists.js';
import { plural } from '../../model/plural.js';
import type { FileReport, ReportLine } from '../report-line.js';
import { aligned, section, wrapped } from '../terminal-text.js';
import { disagreementText, lossText } from '../wording.js';

interface Loss {
  readonly isEsips: boolean;
  records: number;
  readonly reasons: Map<string, number>;
}

interface DialectCounts {
  records: number;
  /** By concept: the records in which each set of paths finds it, and those in which the two differ. */
  readonly concepts: Map<string, Record<'published' | 'corrected' | 'different', number | null>>;
}

const MOST_LISTED = 10;
/** A reason may quote its record, so there is no end to them. One that is common turns up early. */
const MOST_REASONS = 200;

/** The totals that an audit of many records adds to a `Summary`. Like that, it keeps no record. */
export class Tally {
  readonly #losses = new Map<string, Loss>();
  readonly #dialects = new Map<string, DialectCounts>();
  readonly #disagreements = new Map<string, { records: number; readonly example: string }>();

  add({ source, targets, paths }: ReportLine): void {
    if (paths) this.#addSurvey(paths);
    const disagreements = new Set<string>();
    for (const [target, report] of Object.entries(targets)) {
      this.#addLosses(target, report);
      for (const one of report.disagreements ?? [])
        disagreements.add(`${one.in === 'output' ? `[${target}] ` : ''}${one.concept}: ${disagreementText(one)}`);
    }
    for (const text of disagreements)
      entryOf(this.#disagreements, text, () => ({ records: 0, example: source })).records += 1;
  }

  sections(): string[] {
    // Targets lose much that ESIP does not ask of them, which would crowd out the rest.
    const losses = (isEsips: boolean): string[] =>
      commonest(
        [...this.#losses].filter(([, loss]) => loss.isEsips === isEsips),
        (name, { records, reasons }) => {
          const [reason = '', count = 0] = [...reasons].sort((a, b) => b[1] - a[1])[0] ?? [];
          return [`  ${name}: ${plural(records, 'record')}`, wrapped(`In ${count}: ${reason}`, '      ')];
        },
      );
    const disagreements = commonest(this.#disagreements, (text, { records, example }) => [
      wrapped(text, '  '),
      `      ${example}${records > 1 ? ` and ${plural(records - 1, 'more record')}` : ''}`,
    ]);
    return [
      section('ESIP concepts that lose most', losses(true)),
      section('Other concepts that lose most', losses(false)),
      ...Array.from(this.#dialects, ([title, counts]) => dialectTable(title, counts)),
      this.#dialects.size > 0 ? 'Records in which the ESIP paths find each concept. ·: the tables have no path.' : '',
      section('Where the paths and the trace disagree', disagreements),
    ];
  }

  #addLosses(target: string, { concepts }: FileReport): void {
    for (const { concept, spiral, lost } of concepts) {
      if (!lost) continue;
      const loss = entryOf(this.#losses, `[${target}] ${concept}`, (): Loss => ({
        isEsips: spiral !== 'isowalk',
        records: 0,
        reasons: new Map(),
      }));
      loss.records += 1;
      for (const reason of lost.map(lossText)) {
        if (loss.reasons.has(reason) || loss.reasons.size < MOST_REASONS)
          loss.reasons.set(reason, (loss.reasons.get(reason) ?? 0) + 1);
      }
    }
  }

  #addSurvey({ title, concepts }: Survey): void {
    const dialect = entryOf(this.#dialects, title, (): DialectCounts => ({ records: 0, concepts: new Map() }));
    dialect.records += 1;
    for (const { concept, published, corrected, difference } of concepts) {
      if (corrected === null) continue;
      const counts = entryOf(dialect.concepts, concept, () => ({ published: null, corrected: null, different: null }));
      counts.corrected = (counts.corrected ?? 0) + Math.sign(corrected);
      if (published === null) continue;
      counts.published = (counts.published ?? 0) + Math.sign(published);
      counts.different = (counts.different ?? 0) + (difference ? 1 : 0);
    }
  }
}

function commonest<Entry extends { records: number }>(
  entries: Iterable<[string, Entry]>,
  linesOf: (key: string, entry: Entry) => string[],
): string[] {
  const ranked = [...entries].sort((a, b) => b[1].records - a[1].records);
  const more = ranked.length - MOST_LISTED;
  return [
    ...ranked.slice(0, MOST_LISTED).flatMap(([key, entry]) => linesOf(key, entry)),
    ...(more > 0 ? [`  and ${more} more, which --format html lists`] : []),
  ];
}

function dialectTable(title: string, { records, concepts }: DialectCounts): string {
  return aligned([
    [`${title}, ${plural(records, 'record')}`, 'published', 'corrected', 'they differ'],
    ...Array.from(concepts, ([concept, { published, corrected, different }]) => [
      `  ${concept}`,
      ...[published, corrected, different].map((count) => String(count ?? '·')),
    ]),
  ]);
}
