import type { Place, Placed } from '../../syntax/data/yaml-file.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import type { Context, Scope } from '../context.js';
import { compileCondition } from '../logic.js';
import { compileBreaches, type Breach } from '../rules.js';
import { toList } from '../schema.js';
import { compileTexts } from '../selection.js';
import type { CheckFinding, Claim } from './result.js';
import type { ProfileRuleSpec } from './schema.js';
import type { XmlContext } from './xml-context.js';

export interface ProfileRule {
  readonly spec: ProfileRuleSpec;
  breaches(scope: Scope): Breach[];
  /** A breach as `isowalk check` reports it. `source` is the record, if the rule ran on something made from it. */
  finding(breach: Breach, source?: Scope): CheckFinding;
  /** The values of this record that no other may share. */
  claims(scope: Scope, source?: Scope): Claim[];
}

export function compileProfileRule({ data: spec, place }: Placed<ProfileRuleSpec>, context: XmlContext): ProfileRule {
  const { rule, severity = 'error', requirement, at, unique } = spec;
  const select = compileBreaches(spec, context, place);
  const keyParts = toList(unique).map((path) => compileTexts(path, context, place.at('unique')));
  const given = at === undefined ? undefined : context.nearest(at, place.at('at'));
  // Conversions never ask where a missing element belongs, so they do not pay for working it out.
  let implied: ReturnType<XmlContext['nearest']> | undefined;

  function lineOf({ scope, line }: Breach, source: Scope | undefined): number {
    if (source) return (given?.(source) ?? (source.item as XmlElement)).line;
    if (given) return given(scope).line;
    return line ?? (implied ??= context.nearest(firstPathIn(spec, context, place), place))(scope).line;
  }

  function finding(breach: Breach, source?: Scope): CheckFinding {
    const { name } = breach.scope.item as XmlElement;
    const number = typeof requirement === 'object' ? new Map(Object.entries(requirement)).get(name) : requirement;
    return { severity, rule, requirement: number ?? null, line: lineOf(breach, source), message: breach.message };
  }

  function claims(scope: Scope, source?: Scope): Claim[] {
    return select(scope).flatMap((breach) => {
      const parts = keyParts.map((textsAt) => textsAt(breach.scope));
      if (parts.some((texts) => texts.length === 0)) return [];
      return [{ key: JSON.stringify([rule, parts]).toLowerCase(), finding: finding(breach, source) }];
    });
  }

  return unique === undefined
    ? { spec, finding, breaches: select, claims: () => [] }
    : { spec, finding, breaches: () => [], claims };
}

/** The first path that a rule looks at, found by compiling its assertion with a context that takes note. */
function firstPathIn({ assert, unique }: ProfileRuleSpec, context: XmlContext, place: Place): string {
  const paths = toList(unique).flatMap((alternatives) => alternatives.split('|'));
  const noting: Context = {
    definitions: context.definitions,
    hasText: context.hasText,
    valueOf: (item) => context.valueOf(item),
    lineOf: (item) => context.lineOf(item),
    path(text, usedAt) {
      paths.push(text);
      return context.path(text, usedAt);
    },
  };
  if (assert) compileCondition(assert, noting, place);
  return paths.find((path) => path !== '$today') ?? '.';
}
