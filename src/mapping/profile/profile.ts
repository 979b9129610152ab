import { dirname, resolve } from 'node:path';
import type { Finding } from '../../model/finding.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { Run } from '../context.js';
import { Definitions } from '../definitions.js';
import { isPath } from '../find.js';
import { compileCondition } from '../logic.js';
import { Names } from '../names.js';
import { findProfile, type ProfileFiles } from './files.js';
import type { CheckFinding, Claim } from './result.js';
import { compileProfileRule } from './rule.js';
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
  /** Whether a record has any way to say that it follows this profile. */
  readonly isDeclarable: boolean;
  isDeclaredBy(root: XmlElement, today: string): boolean;
  /** Judges a conversion's output, where only a value that came from the source has a line. */
  check(root: XmlElement, today: string): Finding[];
  /** Judges a record for its author, with a requirement and a line for every finding. */
  inspect(root: XmlElement, today: string, converted?: Converted): Inspection;
}

/** Loads a profile by its name, or by the path of a user's own. */
export function loadProfile(nameOrPath: string): Profile {
  const files = findProfile(nameOrPath);
  const { data, place } = files.header;
  const context = contextFor(files);
  const rules = files.rules.map((rule) => compileProfileRule(rule, context));
  const decisive = rules.filter(({ spec }) => spec.decisive);
  const isDeclared = data.declared && compileCondition(data.declared, context, place.at('declared'));
  const adopted = compileAdoption(files, context);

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
    isDeclarable: isDeclared !== undefined,
    isDeclaredBy: (root, today) => isDeclared?.(new Run(root, today).scope) ?? false,
    check(root, today) {
      const { run, inForce } = start(root, today);
      return inForce.flatMap((compiled) => {
        const { rule, severity = 'error', ask } = compiled.spec;
        return compiled.breaches(run.scope).map(({ message, line }) => ({ severity, rule, message, line, ask }));
      });
    },
    inspect(root, today, converted) {
      const { run, inForce } = start(converted?.root ?? root, today);
      const source = converted && new Run(root, today).scope;
      return {
        findings: [
          ...(converted?.findings.map((finding) => adopted(finding, root, today)) ?? []),
          ...inForce.flatMap((rule) => rule.breaches(run.scope).map((breach) => rule.finding(breach, source))),
        ],
        claims: inForce.flatMap((rule) => rule.claims(run.scope, source)),
      };
    },
  };
}

function contextFor({ header, parts }: ProfileFiles): XmlContext {
  const definitions = new Definitions(header.data.title);
  const paths = new Names<string | string[]>('named path');
  for (const part of parts) {
    definitions.add(part);
    paths.add(part.data.paths, part.place.at('paths'));
  }
  return new XmlContext(definitions, paths);
}

/** Gives a conversion's finding the requirement and the place that the profile lists for it. */
function compileAdoption(
  { header: { data, place } }: ProfileFiles,
  context: XmlContext,
): (finding: Finding, root: XmlElement, today: string) => CheckFinding {
  const listed = new Map(
    Object.entries(data.findings ?? {}).map(([rule, { requirement, at }]) => [
      rule,
      { requirement, nearest: context.nearest(at, place.at('findings', rule, 'at')) },
    ]),
  );
  return ({ severity, rule, line, message }, root, today) => {
    const { requirement = null, nearest } = listed.get(rule) ?? {};
    return { severity, rule, requirement, line: line ?? (nearest?.(new Run(root, today).scope) ?? root).line, message };
  };
}
