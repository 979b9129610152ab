import type { Place, Placed } from '../../syntax/data/yaml-file.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import type { Context, Scope } from '../context.js';
import { compileCondition } from '../logic.js';
import { compileBreaches, type Breach } from '../rules.js';
import { toList } from '../schema.js';
import { compileTexts } from '../selection.js';
import { isJson, locate } from './location.js';
import type { CheckFinding, Claim } from './result.js';
import type { ProfileRuleSpec } from './schema.js';
import type { XmlContext } from './xml-context.js';

export interface ProfileRule {
  readonly spec: ProfileRuleSpec;
  breaches(scope: Scope): Breach[];
  /** The elements that a breach is about: the one that is reported, and the first that the rule looks at. */
  subjects(breach: Breach): XmlElement[];
  /** A breach as `isowalk check` reports it. `source` is the record, if the rule ran on something made from it. */
  finding(breach: Breach, source?: Scope): CheckFinding;
  /** The values of this record that no other may share. */
  claims(scope: Scope, source?: Scope): Claim[];
}

/** `sourceContext` is for `at`, which is a path in the record even where the rule is about a target's output. */
export function compileProfileRule(
  { data: spec, place }: Placed<ProfileRuleSpec>,
  context: XmlContext,
  sourceContext: XmlContext,
): ProfileRule {
  const { rule, severity = 'error', requirement, at, unique, json } = spec;
  const select = compileBreaches(spec, context, place);
  const restated = json === undefined ? undefined : compileBreaches({ message: json }, context, place.at('json'));
  const keyParts = toList(unique).map((path) => compileTexts(path, context, place.at('unique')));
  const given = at === undefined ? undefined : sourceContext.nearest(at, place.at('at'));
  // Conversions seldom ask where a missing element belongs, so they do not pay for working it out.
  let implied: ReturnType<XmlContext['nearest']> | undefined;

  const firstLookedAt = (scope: Scope): XmlElement =>
    (implied ??= context.nearest(firstPathIn(spec, context, place), place))(scope);
  const subjects = (breach: Breach): XmlElement[] => [culprit(breach), firstLookedAt(breach.scope)];

  /** The element that is wrong, or a leaf for one that is missing. */
  function culprit({ scope }: Breach, source?: Scope): XmlElement {
    if (source) return given?.(source) ?? (source.item as XmlElement);
    if (given) return given(scope);
    if (spec.each !== undefined) return scope.item as XmlElement;
    return firstLookedAt(scope);
  }

  function finding(breach: Breach, source?: Scope): CheckFinding {
    const { name } = breach.scope.item as XmlElement;
    const number = typeof requirement === 'object' ? new Map(Object.entries(requirement)).get(name) : requirement;
    const { run } = source ?? breach.scope;
    const { message } = (isJson(run) ? restated?.(breach.scope)[0] : undefined) ?? breach;
    return { severity, rule, requirement: number ?? null, ...locate(culprit(breach, source), run), message };
  }

  function claims(scope: Scope, source?: Scope): Claim[] {
    return select(scope).flatMap((breach) => {
      const parts = keyParts.map((textsAt) => textsAt(breach.scope));
      if (parts.some((texts) => texts.length === 0)) return [];
      return [{ key: JSON.stringify([rule, parts]).toLowerCase(), finding: finding(breach, source) }];
    });
  }

  return unique === undefined
    ? { spec, subjects, finding, breaches: select, claims: () => [] }
    : { spec, subjects, finding, breaches: () => [], claims };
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
