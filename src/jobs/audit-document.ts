import type { Dialect } from '../audit/paths/dialects.js';
import { disagreements } from '../audit/paths/disagreements.js';
import { viewOf, viewsIn, type RecordView } from '../audit/paths/record-view.js';
import { survey, type Survey } from '../audit/paths/survey.js';
import { turtleTree } from '../audit/paths/turtle-tree.js';
import type { Pipeline } from '../convert/pipeline.js';
import { unreadable, type Conversion } from '../convert/result.js';
import type { Target } from '../convert/target.js';
import { failureMessage, fileNameOf, parseContent, readDocument, type InputDocument } from '../io/document.js';
import { InputError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import { isIsoRecord } from '../read/iso/namespaces.js';
import type { FileReport, ReportLine } from '../report/report-line.js';
import type { XmlElement } from '../syntax/xml/element.js';
import { parseXml } from '../syntax/xml/parse.js';

/** How an output becomes a tree for the paths, by its writer. The tables have no JSON dialect. */
const TREES: Readonly<Partial<Record<Target['mapping']['writer'], (text: string) => XmlElement>>> = {
  xml: parseXml,
  rdfxml: parseXml,
  turtle: turtleTree,
};

/** Audits each record of a document. With no `dialects`, the trace is the only witness. */
export function* auditDocument(
  pipeline: Pipeline,
  dialects: readonly Dialect[],
  document: InputDocument,
): Generator<ReportLine> {
  const { source, content } = document;
  if (content.kind === 'deleted') return;
  try {
    const parsed = parseContent(content);
    if (!holdsIsoRecord(parsed.root)) {
      const surveyed = yield* surveyOnly(parsed.root, dialects, source);
      if (surveyed > 0) return;
    }
    for (const found of readDocument({ ...document, content: { kind: 'parsed', document: parsed } })) {
      yield found.error === undefined
        ? orFailure(found.source, () => {
            const { conversion } = pipeline.convert(found.reading, found.source, fileNameOf(document));
            return witnessed(conversion, viewOf(found.element, dialects), pipeline.targets, dialects);
          })
        : failed(found.source, found.error);
    }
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
    yield orFailure(source, () => {
      const paths = survey(view);
      const title = paths.concepts.find(({ concept }) => concept === 'Resource Title')?.first?.value ?? null;
      return { format: 1, source, id: null, title, error: null, targets: {}, paths };
    });
  }
  return position;
}

function witnessed(
  conversion: Conversion,
  view: RecordView | undefined,
  targets: readonly Target[],
  dialects: readonly Dialect[],
): ReportLine {
  const source = view && survey(view);
  const reports = Object.entries(conversion.targets).map(([name, { text, ...report }]): [string, FileReport] => {
    if (dialects.length === 0) return [name, report];
    const target = targets.find((candidate) => candidate.name === name);
    const { output, findings } = surveyOutput(text, target, dialects);
    const compared = { paths: output, disagreements: disagreements(report, { source, output }) };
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

function orFailure(source: string, audit: () => ReportLine): ReportLine {
  try {
    return audit();
  } catch (error) {
    return failed(source, failureMessage(source, error));
  }
}

function failed(source: string, error: string): ReportLine {
  return { format: 1, ...unreadable(source, error) };
}
