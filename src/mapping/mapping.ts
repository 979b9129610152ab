import type { Finding } from '../model/finding.js';
import type { Loss } from '../model/loss.js';
import { outputNode, type OutputNode } from '../model/output.js';
import type { MetadataRecord } from '../model/record.js';
import { suggestion } from '../model/suggest.js';
import { lineOf, reworded, type Origin } from '../model/value.js';
import type { Place, Placed } from '../syntax/data/yaml-file.js';
import type { WriterName } from '../syntax/writers.js';
import { codePointName, findIllegalCharacter, ILLEGAL_CHARACTER } from '../syntax/xml/characters.js';
import { Run } from './context.js';
import { Definitions } from './definitions.js';
import type { StepCheck } from './destination.js';
import type { MappingFiles } from './find.js';
import { ModelContext } from './model-context.js';
import { compileRows, type Row } from './rows.js';
import { compileRule, type Rule } from './rules.js';
import type { MappingSpec } from './schema.js';

/** What running a mapping gives. The tree is its own trace: each node's value knows where it came from. */
export interface Mapped {
  readonly tree: OutputNode;
  readonly findings: readonly Finding[];
  /** Why the mapping did not write a value, where it knows. */
  lossOf(origin: Origin): Loss | undefined;
}

type Runner = (record: MetadataRecord, today: string) => Mapped;

export interface Mapping {
  readonly title: string;
  readonly writer: WriterName;
  readonly run: Runner;
  /** Maps a record that stands for a whole run, if the target has a catalogue file. */
  readonly runCatalogue: Runner | undefined;
}

const RDF_KEYWORDS = ['@id', '@type', '@language', '@datatype'];
const ILLEGAL_CHARACTERS = new RegExp(ILLEGAL_CHARACTER, 'gu');

/** Checks every path, transform and operator of a mapping, and makes it runnable. `chosen` are the user's options. */
export function compileMapping(
  { name, variant: variantName, header, parts }: MappingFiles,
  chosen: Placed<Readonly<Record<string, string>>>,
): Mapping {
  const { data, place } = header;
  const { writer = 'xml', title = name, root } = data;
  const checkStep = stepCheck(writer, data.namespaces ?? {});
  if (writer === 'xml') {
    const problem =
      root === undefined ? 'An XML mapping needs a "root" element.' : checkStep(root, /^(.*):/.exec(root)?.[1], false);
    if (problem) throw place.at('root').error(problem);
  }

  const definitions = new Definitions(title, data.version, chooseOptions(data.options ?? {}, chosen));
  for (const part of parts) definitions.add(part, part.owner);
  const context = new ModelContext(definitions);
  const variant = { name: variantName, rename: new Map(Object.entries(data.rename ?? {})), checkStep };
  const rowsAt = (specs: MappingSpec['rows'], at: Place): Row =>
    compileRows(specs ?? [], { context, variant, place: at });

  const rows = parts.map((part) => rowsAt(part.data.rows, part.place.at('rows')));
  const rules = parts.flatMap((part) =>
    (part.data.rules ?? []).map((rule, index) => compileRule(rule, context, part.place.at('rules', index))),
  );
  const rootName = writer === 'xml' ? (root ?? '') : '';
  const runCatalogue = data.catalogue && runner(rootName, [rowsAt(data.catalogue, place.at('catalogue'))], []);
  if (data.extends !== undefined) definitions.refuseMisspelt(place.file);
  return { title, writer, run: runner(rootName, rows, rules), runCatalogue };
}

function runner(rootName: string, rows: readonly Row[], rules: readonly Rule[]): Runner {
  return (record, today) => {
    const run = new Run(record, today);
    const tree = outputNode(rootName);
    for (const row of rows) row(run.scope, tree);
    for (const rule of rules) rule(run.scope);
    replaceIllegalCharacters(tree, run.findings);
    return { tree, findings: run.findings, lossOf: (origin) => run.dropped.get(origin) ?? run.skipped.get(origin) };
  };
}

/** XML cannot bring these in, but JSON, the settings and the worksheet can. */
function replaceIllegalCharacters(node: OutputNode, findings: Finding[]): void {
  const illegal = node.value?.text[findIllegalCharacter(node.value.text)];
  if (node.value && illegal) {
    const message = `The control character ${codePointName(illegal)} cannot be published, and was replaced by a space.`;
    findings.push({ severity: 'warning', rule: 'control-character', message, line: lineOf(node.value) });
    node.value = reworded(node.value, node.value.text.replace(ILLEGAL_CHARACTERS, ' '), message);
  }
  for (const child of node.children) replaceIllegalCharacters(child, findings);
}

function chooseOptions(
  declared: NonNullable<MappingSpec['options']>,
  { data: chosen, place }: Placed<Readonly<Record<string, string>>>,
): Map<string, string> {
  const options = new Map(Object.entries(declared).map(([name, { values }]) => [name, values[0] ?? '']));
  for (const [name, value] of Object.entries(chosen)) {
    const values = options.has(name) ? declared[name]?.values : undefined;
    if (!values)
      throw place.at(name).error(`There is no option "${name}" for this target. ${suggestion(name, options.keys())}`);
    if (!values.includes(value)) throw place.at(name).error(`${name} must be one of: ${values.join(', ')}.`);
    options.set(name, value);
  }
  return options;
}

function stepCheck(writer: WriterName, namespaces: Readonly<Record<string, string>>): StepCheck {
  return (name, prefix, repeats) => {
    if (writer === 'json') return undefined;
    if (prefix !== undefined && prefix !== 'xml' && !Object.hasOwn(namespaces, prefix)) {
      return `The prefix of "${name}" is not among the namespaces. ${suggestion(prefix, Object.keys(namespaces))}`;
    }
    if (writer === 'xml') return repeats && name.startsWith('@') ? `The attribute ${name} cannot repeat.` : undefined;
    const isValid = name.startsWith('@') ? RDF_KEYWORDS.includes(name) : prefix !== undefined;
    return isValid ? undefined : `"${name}" must be a property with a prefix, or one of ${RDF_KEYWORDS.join(', ')}.`;
  };
}
