import { abridged } from '../audit/abridged.js';
import type { Inventory } from '../audit/concepts.js';
import { measureFit } from '../audit/fit.js';
import { buildLedger } from '../audit/ledger.js';
import { Trace, type Supplied } from '../audit/trace.js';
import { Withheld, withheldIn } from '../audit/withheld.js';
import { listWritten } from '../audit/written.js';
import { excerpt, hasError, SEVERITIES, type Finding } from '../model/finding.js';
import type { OutputNode } from '../model/output.js';
import type { Reading } from '../model/reading.js';
import { isGroupRow } from '../supply/worksheet/row-key.js';
import type { Description } from '../syntax/rdf/graph.js';
import type { TargetOutput } from './result.js';
import type { Target } from './target.js';

export interface RecordJob {
  /** With the settings and the worksheet applied. */
  readonly reading: Reading;
  readonly inventory: Inventory;
  readonly today: string;
  readonly withLedger: boolean;
  readonly showWithheld: boolean;
  /** The worksheet fields for which a person has said that no value fits, so that advice on them is not repeated. */
  readonly waived: ReadonlySet<string>;
}

/** Maps, checks, audits and writes one record for one target. It is pure: no file, network or clock. */
export function convertRecord(
  { reading, inventory, today, withLedger, showWithheld, waived }: RecordJob,
  target: Target,
): { output: TargetOutput; tree: OutputNode; graph?: readonly Description[]; withheld: Withheld } {
  const mapped = target.mapping.run(reading.record, today);
  const trace = new Trace(reading, mapped, target.mapping.title, inventory.modelled);
  const { text, root, graph } = target.writer.write(mapped.tree);
  const { supplied } = trace;
  const withheld = showWithheld ? Withheld.NOTHING : withheldIn(reading, inventory, trace);
  const findings = tidied([
    ...mapped.findings,
    ...((root && target.profile?.check(root, today)) ?? []),
    ...(target.mapping.validate?.(text) ?? []),
    ...reading.findings,
    ...suppliedFindings(supplied),
  ]).filter(({ severity, ask = '' }) => severity === 'error' || !waived.has(ask));
  const values = withLedger && withheld.hideInLedger(buildLedger(reading, inventory, trace), reading);
  const output: TargetOutput = {
    status: hasError(findings) ? 'incomplete' : 'ready',
    text,
    findings: withheld.hideInFindings(findings),
    concepts: withheld.hideInFits(measureFit(inventory, trace)),
    supplied,
    ...(values && { values, written: abridged(listWritten(mapped.tree, reading.sourceValues), values) }),
  };
  return { output, tree: mapped.tree, graph, withheld };
}

function suppliedFindings(supplied: readonly Supplied[]): Finding[] {
  return (['setting', 'worksheet'] as const).flatMap((kind) => {
    const names = new Set(supplied.filter(({ from }) => from === kind).map(labelOf));
    const message = `Supplied by the ${kind === 'setting' ? 'settings' : kind}: ${[...names].join(', ')}.`;
    return names.size > 0 ? [{ severity: 'info', rule: `supplied-by-${kind}`, message }] : [];
  });
}

function labelOf({ name, row }: Supplied): string {
  return isGroupRow({ record: row }) ? `${name} (from the row ${excerpt(row ?? '')})` : name;
}

/** The most serious first, and each once. */
function tidied(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((finding) => [`${finding.line ?? ''} ${finding.message}`, finding]));
  return [...distinct.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
