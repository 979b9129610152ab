import type { LedgerEntry } from '../audit/ledger.js';
import { Withheld } from '../audit/withheld.js';
import type { SourceOrigin } from '../model/value.js';
import type { FileReport, ReportLine } from './report-line.js';

/** The keys, at any depth of a line, whose text may quote the record. */
const QUOTING = new Set(['value', 'message', 'reason']);

/** For a stored line: the first release left withheld text in, and so does `--show-withheld`. */
export const withoutWithheld = (line: ReportLine): ReportLine =>
  hidden(line, (entries) => entries.some(({ cause, value }) => cause === 'withheld' && value !== ''));

/** For a view that has one source beside all the outputs: what any target blanks, all do. */
export const asStrictestTarget = (line: ReportLine): ReportLine =>
  hidden(line, (entries) => entries.some(({ value }) => value !== entries[0]?.value));

/** `isSecret` is given one source value's entry in each target's ledger. */
function hidden(line: ReportLine, isSecret: (entries: readonly LedgerEntry[]) => boolean): ReportLine {
  const ledgers = Object.values(line.targets).flatMap(({ values }) => (values?.length ? [values] : []));
  const secrets = new Map<number, SourceOrigin[]>();
  for (const position of ledgers[0]?.keys() ?? []) {
    const entries = ledgers.flatMap((ledger) => ledger[position] ?? []);
    if (isSecret(entries)) secrets.set(position, entries.filter(({ value }) => value).map(originOf));
  }
  if (secrets.size === 0) return line;

  const { hide } = new Withheld([...secrets.values()].flat());
  const scrubbed = <Part>(part: Part): Part =>
    JSON.parse(JSON.stringify(part), (key, one: unknown) =>
      typeof one === 'string' && QUOTING.has(key) ? hide(one) : one,
    ) as Part;
  // Values are blanked by their position, since another that reads the same may be no secret.
  const hideIn = ({ values, written, ...rest }: FileReport): FileReport => ({
    ...scrubbed(rest),
    written: written?.map((one) => (one.from?.some((position) => secrets.has(position)) ? { ...one, value: '' } : one)),
    values: values?.map((entry, position) => ({
      ...entry,
      value: secrets.has(position) ? '' : entry.value,
      reason: entry.reason && hide(entry.reason),
    })),
  });
  const targets = Object.entries(line.targets).map(([name, report]) => [name, hideIn(report)] as const);
  return { ...line, targets: Object.fromEntries(targets), paths: line.paths && scrubbed(line.paths) };
}

function originOf({ path, line, value }: LedgerEntry): SourceOrigin {
  return { kind: 'source', path, within: [], line, text: value };
}
