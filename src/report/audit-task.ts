import { loadStandIns } from '../audit/concepts.js';
import { loadDialects, type Dialect } from '../audit/paths/dialects.js';
import { disagreements } from '../audit/paths/disagreements.js';
import { viewOf, viewsIn } from '../audit/paths/record-view.js';
import { survey, type Survey } from '../audit/paths/survey.js';
import { turtleTree } from '../audit/paths/turtle-tree.js';
import { Withheld } from '../audit/withheld.js';
import { duplicateWatch } from '../convert/duplicates.js';
import { checkOptions, type AuditorOptions } from '../convert/options.js';
import { Pipeline, type Converted } from '../convert/pipeline.js';
import { unreadable, type Conversion } from '../convert/result.js';
import type { Target } from '../convert/target.js';
import {
  failureMessage,
  mapRecords,
  oneByOne,
  orFailure,
  type NamedRecord,
  type SourceDocument,
  type Task,
} from '../convert/task.js';
import { InputError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import { isIsoRecord } from '../read/iso/namespaces.js';
import type { XmlElement } from '../syntax/xml/element.js';
import { parseXml } from '../syntax/xml/parse.js';
import type { FileReport, ReportLine } from './report-line.js';

/** How an output becomes a tree for the paths, by its writer. The tables have no JSON dialect. */
const TREES: Readonly<Partial<Record<Target['mapping']['writer'], (text: string) => XmlElement>>> = {
  xml: parseXml,
  rdfxml: parseXml,
  turtle: turtleTree,
};

interface Tables {
  readonly dialects: readonly Dialect[];
  readonly standIns: ReadonlyMap<string, readonly string[]>;
}

export function loadTables(withPaths = true): Tables {
  return { dialects: withPaths ? loadDialects() : [], standIns: loadStandIns() };
}

export function auditTask(options: AuditorOptions): Task<ReportLine> {
  checkOptions(options, 'audit');
  const { paths = true, ...converting } = options;
  const pipeline = new Pipeline({ ...converting, ledger: true });
  const tables = loadTables(paths);
  return {
    order: { kind: 'audit', options: { ...options, today: pipeline.today } },
    itemsOf: (document) => auditDocument(pipeline, tables, document),
    startRun: () => oneByOne(duplicateWatch()),
  };
}

/** Converts a record and audits the result. With no `dialects`, the trace is the only witness. */
export function auditRecord(
  pipeline: Pipeline,
  tables: Tables,
  record: NamedRecord,
): { line: ReportLine; converted: Converted } {
  let withheld = Withheld.NOTHING;
  const converted = pipeline.convert(record, (found) => (withheld = found));
  const view = viewOf(record.element, tables.dialects);
  const line = witnessed(converted.conversion, view && survey(view, withheld.hide), pipeline.targets, tables);
  return { line, converted };
}

function* auditDocument(pipeline: Pipeline, tables: Tables, document: SourceDocument): Generator<ReportLine> {
  const [{ source }, { dialects }] = [document, tables];
  const audit = (record: NamedRecord): ReportLine => auditRecord(pipeline, tables, record).line;
  try {
    const parsed = document.parse();
    const surveyed = holdsIsoRecord(parsed.root) ? 0 : yield* surveyOnly(parsed.root, dialects, source);
    if (surveyed === 0) yield* mapRecords({ ...document, parse: () => parsed }, audit, failed);
  } catch (error) {
    yield failed(source, failureMessage(source, error));
  }
}

function holdsIsoRecord(element: XmlElement): boolean {
  return isIsoRecord(element) || element.children.some(holdsIsoRecord);
}

/** Gives the records in other dialects, and returns how many there were. */
function* surveyOnly(root: XmlElement, dialects: readonly Dialect[], file: string): Generator<ReportLine, number> {
  let position = 0;
  for (const view of viewsIn(root, dialects)) {
    position += 1;
    const source = view.record === root ? file : `${file}#${position}`;
    const surveyed = (): ReportLine => {
      const paths = survey(view);
      const title = paths.concepts.find(({ concept }) => concept === 'Resource Title')?.first?.value ?? null;
      return { format: 1, source, id: null, title, error: null, targets: {}, paths };
    };
    yield orFailure(source, surveyed, failed);
  }
  return position;
}

function witnessed(
  conversion: Conversion,
  source: Survey | undefined,
  targets: readonly Target[],
  { dialects, standIns }: Tables,
): ReportLine {
  const reports = Object.entries(conversion.targets).map(([name, { text, ...report }]): [string, FileReport] => {
    if (dialects.length === 0 || report.status === 'skipped') return [name, report];
    const target = targets.find((candidate) => candidate.name === name);
    const { output, findings } = surveyOutput(text, target, dialects);
    const compared = { paths: output, disagreements: disagreements(report, { source, output }, standIns) };
    return [name, { ...report, findings: [...report.findings, ...findings], ...compared }];
  });
  return { format: 1, ...conversion, targets: Object.fromEntries(reports), paths: source };
}

/** The written text is read back, so that this witness owes nothing to the tree that the trace follows. */
function surveyOutput(
  text: string,
  target: Target | undefined,
  dialects: readonly Dialect[],
): { output?: Survey; findings: Finding[] } {
  try {
    const tree = target && TREES[target.mapping.writer]?.(text);
    const [view] = tree ? viewsIn(tree, dialects) : [];
    return { output: view && survey(view), findings: [] };
  } catch (error) {
    // An output can pass the parser's limits although its source did not.
    if (!(error instanceof InputError)) throw error;
    const message = `The ESIP paths could not read the output. ${error.message}`;
    return { findings: [{ severity: 'warning', rule: 'output-not-surveyed', message }] };
  }
}

function failed(source: string, error: string): ReportLine {
  return { format: 1, ...unreadable(source, error) };
}
