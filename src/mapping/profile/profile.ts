import { dirname, resolve } from 'node:path';
import type { Finding } from '../../model/finding.js';
import type { Place } from '../../syntax/data/yaml-file.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { Run, type Scope } from '../context.js';
import { Definitions } from '../definitions.js';
import { isPath } from '../find.js';
import { compileCondition } from '../logic.js';
import { Names } from '../names.js';
import type { Breach } from '../rules.js';
import { findProfile, isBuiltIn, type ProfileFiles } from './files.js';
import { doubtsAbout } from './iso-names.js';
import { elementOnLine, fieldAround, locate } from './location.js';
import type { CheckFinding, Claim } from './result.js';
import { compileProfileRule, type ProfileRule } from './rule.js';
import type { ProfileRuleSpec } from './schema.js';
import { XmlContext } from './xml-context.js';

export { builtInProfiles } from './files.js';
export { profileSchema } from './schema.js';

/** A record as a profile's target wrote it, with what the conversion found. */
export interface Converted {
  readonly root: XmlElement;
  readonly findings: readonly Finding[];
}

export interface Inspection {
  readonly findings: readonly CheckFinding[];
  readonly claims: readonly Claim[];
}

/** A set of rules about a record's XML. */
export interface Profile {
  readonly name: string;
  readonly title: string;
  /** The target whose output the rules are about, if they are not about the record itself. */
  readonly target: string | undefined;
  readonly rules: readonly ProfileRuleSpec[];
  /** Names in its paths that are not ISO's, each with its file and line. */
  readonly warnings: readonly string[];
  /** Whether a record has any way to say that it follows this profile. */
  readonly isDeclarable: boolean;
  isDeclaredBy(root: XmlElement, today: string): boolean;
  /** Judges a conversion's output, where only a value that came from the source has a line. */
  check(root: XmlElement, today: string): Finding[];
  /** Judges a record for its author, with a requirement, a line and a path for every finding. */
  inspect(root: XmlElement, today: string, converted?: Converted): Inspection;
}

/** Loads a profile by its name, or by the path of a user's own. The names in a built-in file are checked by a test instead. */
export function loadProfile(nameOrPath: string, { isExempt = isBuiltIn } = {}): Profile {
  const files = findProfile(nameOrPath);
  const { data, place } = files.header;
  const warnings = new Set<string>();
  const { context, sourceContext } = contextsFor(files, (path, usedAt) => {
    if (isExempt(usedAt.file)) return;
    for (const doubt of doubtsAbout(path)) warnings.add(usedAt.locate(doubt));
  });
  const rules = files.rules.map((rule) => compileProfileRule(rule, context, sourceContext));
  const decisive = rules.filter(({ spec }) => spec.decisive);
  const isDeclared = data.declared && compileCondition(data.declared, sourceContext, place.at('declared'));
  const adopted = compileAdoption(files, sourceContext);

  function start(root: XmlElement, today: string): { run: Run; inForce: typeof rules } {
    const run = new Run(root, today);
    const broken = decisive.find((rule) => rule.breaches(run.scope).length > 0);
    return { run, inForce: broken ? [broken] : rules };
  }

  return {
    name: files.name,
    title: data.title,
    target: data.target && isPath(data.target) ? resolve(dirname(place.file), data.target) : data.target,
    rules: rules.map(({ spec }) => spec),
    warnings: [...warnings],
    isDeclarable: isDeclared !== undefined,
    isDeclaredBy: (root, today) => isDeclared?.(new Run(root, today).scope) ?? false,
    check(root, today) {
      const { run, inForce } = start(root, today);
      return breachesOf(inForce, run).map(({ broken: { spec }, breach: { message, line } }) => {
        const { rule, severity = 'error', ask } = spec;
        return { severity, rule, message, line, ask };
      });
    },
    inspect(root, today, converted) {
      const { run, inForce } = start(converted?.root ?? root, today);
      const source = converted && new Run(root, today).scope;
      return {
        findings: [
          ...(source ? converted.findings.map((finding) => adopted(finding, source)) : []),
          ...breachesOf(inForce, run).map(({ broken, breach }) => broken.finding(breach, source)),
        ],
        claims: inForce.flatMap((rule) => rule.claims(run.scope, source)),
      };
    },
  };
}

/** Every breach, but for those of a fallback rule at an element that has an error already. */
function breachesOf(rules: readonly ProfileRule[], run: Run): { broken: ProfileRule; breach: Breach }[] {
  const all = rules.flatMap((broken) => broken.breaches(run.scope).map((breach) => ({ broken, breach })));
  const fallbacks = all.filter(({ broken }) => broken.spec.fallback);
  if (fallbacks.length === 0) return all;

  const own = all.filter(({ broken }) => !broken.spec.fallback);
  const fieldsOf = ({ broken, breach }: (typeof all)[number]): string[] =>
    broken.subjects(breach).map((element) => fieldAround(element, run));
  const blamed = new Set(own.filter(({ broken }) => (broken.spec.severity ?? 'error') === 'error').flatMap(fieldsOf));
  for (const found of fallbacks) {
    const [field = ''] = fieldsOf(found);
    if (!blamed.has(field)) own.push(found);
    blamed.add(field);
  }
  return own;
}

/** Only paths in the record are reviewed: a target's output need not be ISO. */
function contextsFor(
  { header, parts }: ProfileFiles,
  review: (path: string, place: Place) => void,
): { context: XmlContext; sourceContext: XmlContext } {
  const definitions = new Definitions(header.data.title);
  const paths = new Names<string | string[]>('named path');
  for (const part of parts) {
    definitions.add(part);
    paths.add(part.data.paths, part.place.at('paths'));
  }
  const sourceContext = new XmlContext(definitions, paths, review);
  return { context: header.data.target ? new XmlContext(definitions, paths) : sourceContext, sourceContext };
}

/** Gives a conversion's finding the requirement and the place that the profile lists for it. */
function compileAdoption(
  { header: { data, place } }: ProfileFiles,
  context: XmlContext,
): (finding: Finding, source: Scope) => CheckFinding {
  const listed = new Map(
    Object.entries(data.findings ?? {}).map(([rule, { requirement, at }]) => [
      rule,
      { requirement, nearest: context.nearest(at, place.at('findings', rule, 'at')) },
    ]),
  );
  return ({ severity, rule, line, message }, source) => {
    const { requirement = null, nearest } = listed.get(rule) ?? {};
    const culprit = (line === undefined ? undefined : elementOnLine(line, source.run)) ?? nearest?.(source);
    const found = locate(culprit ?? (source.item as XmlElement), source.run);
    return { severity, rule, requirement, line: line ?? found.line, path: found.path, message };
  };
}
