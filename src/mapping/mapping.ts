import type { Finding } from '../model/finding.js';
import type { Loss } from '../model/loss.js';
import { outputNode, type OutputNode } from '../model/output.js';
import type { MetadataRecord } from '../model/record.js';
import { suggestion } from '../model/suggest.js';
import { lineOf, reworded, type Origin } from '../model/value.js';
import type { Placed } from '../syntax/data/yaml-file.js';
import type { WriterName } from '../syntax/writers.js';
import { codePointName, findIllegalCharacter, ILLEGAL_CHARACTER } from '../syntax/xml/characters.js';
import { Run } from './context.js';
import { Definitions } from './definitions.js';
import type { StepCheck } from './destination.js';
import type { MappingFiles } from './find.js';
import { accountForOverwritten, overlappingKeys } from './json-keys.js';
import { ModelContext } from './model-context.js';
import { outlineOf, type Outline } from './outline.js';
import { loadOwnSchema, type Validate } from './own-schema.js';
import { compileGroup, type Row, type Site } from './rows.js';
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
  /** What is probably a mistake, though the mapping runs. Each names its file and line. */
  readonly warnings: readonly string[];
  readonly run: Runner;
  readonly validate?: Validate;
  /** Maps a record that stands for a whole run, if the target has a catalogue file. */
  readonly runCatalogue: Runner | undefined;
}

const RDF_KEYWORDS = ['@id', '@type', '@language', '@datatype'];
const ILLEGAL_CHARACTERS = new RegExp(ILLEGAL_CHARACTER, 'gu');

/**
 * Checks every path, transform and operator of a mapping, and makes it runnable. `chosen` are the user's options, and
 * `onWrite` is told of each row whenever it writes.
 */
export function compileMapping(
  files: MappingFiles,
  chosen: Placed<Readonly<Record<string, string>>>,
  onWrite?: Site['onWrite'],
): Mapping {
  const { name, header, parts } = files;
  const { writer = 'xml', title = name, root, version, options = {}, namespaces = {} } = header.data;
  const checkStep = stepCheck(writer, namespaces);
  if (writer === 'xml') {
    const problem =
      root === undefined ? 'An XML mapping needs a "root" element.' : checkStep(root, /^(.*):/.exec(root)?.[1], false);
    if (problem) throw files.placeOf('root').error(problem);
  }

  const definitions = new Definitions(title, version, chooseOptions(options, chosen));
  const outline = outlineOf(files, definitions);
  const context = new ModelContext(definitions);
  const rules = parts.flatMap((part) =>
    (part.data.rules ?? []).map((rule, index) => compileRule(rule, context, part.place.at('rules', index))),
  );
  const runnerOf = (rows: readonly Outline[], checks: readonly Rule[]): Runner =>
    runner(
      writer,
      writer === 'xml' ? (root ?? '') : '',
      compileGroup({ rows }, { context, checkStep, onWrite }),
      checks,
    );

  const [run, runCatalogue] = [runnerOf(outline.rows, rules), outline.catalogue && runnerOf(outline.catalogue, [])];
  for (const owner of new Set(parts.filter(({ isExtension }) => isExtension).map(({ owner }) => owner)))
    definitions.refuseMisspelt(owner);
  const warnings = writer === 'json' ? overlappingKeys(outline.rows) : [];
  return { title, writer, warnings, run, runCatalogue, validate: loadOwnSchema(files) };
}

function runner(writer: WriterName, rootName: string, rows: Row, rules: readonly Rule[]): Runner {
  return (record, today) => {
    const run = new Run(record, today);
    const tree = outputNode(rootName);
    rows(run.scope, tree);
    for (const rule of rules) rule(run.scope);
    replaceIllegalCharacters(tree, run.findings);
    if (writer === 'json') accountForOverwritten(tree, run);
    return { tree, findings: run.findings, lossOf: (origin) => run.lossOf(origin) };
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
