import { excerpt } from '../model/finding.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { enter, type Context, type Scope } from './context.js';
import { compileCondition } from './logic.js';
import type { GuardSpec, RuleSpec } from './schema.js';
import { compileSelection, compileTexts } from './selection.js';

const MOST_QUOTED = 5;

/** Adds a finding to the run for each item that breaks the rule. */
export type Rule = (scope: Scope) => void;

/** An item that breaks a rule, and what to tell the user about it. */
export interface Breach {
  readonly scope: Scope;
  readonly message: string;
  /** The item's line. A rule about the whole record has none. */
  readonly line: number | undefined;
}

export function compileRule(spec: RuleSpec, context: Context, place: Place): Rule {
  const { rule, severity = 'error', ask } = spec;
  const breachesIn = compileBreaches(spec, context, place);
  return (scope) => {
    for (const { message, line } of breachesIn(scope)) scope.run.findings.push({ severity, rule, message, line, ask });
  };
}

/** Finds the items that a rule selects and that fail its assertion. With no assertion, that is all of them. */
export function compileBreaches(
  spec: Pick<RuleSpec, 'each' | keyof GuardSpec | 'message'> & Partial<Pick<RuleSpec, 'assert'>>,
  context: Context,
  place: Place,
): (scope: Scope) => Breach[] {
  const { each, where, unless, when } = spec;
  const { select, inner } = compileSelection({ each, where, unless, when }, context, place);
  const holds = spec.assert && compileCondition(spec.assert, inner, place.at('assert'));
  const messageFor = compileMessage(spec.message, inner, place.at('message'));
  return (outer) =>
    select(outer)
      .map((item, index) => enter(outer, item, index))
      .filter((scope) => !holds?.(scope))
      .map((scope) => ({
        scope,
        message: messageFor(scope),
        line: spec.each === undefined ? undefined : inner.lineOf(scope.item),
      }));
}

/** `{path}` in a message stands for the text there. */
function compileMessage(message: string, context: Context, place: Place): (scope: Scope) => string {
  const pieces = message.split(/\{([^{}\s]+)\}/).map((piece, index) => {
    if (index % 2 === 0) return () => piece;
    const textsAt = compileTexts(piece, context, place);
    return (scope: Scope) => textsAt(scope).slice(0, MOST_QUOTED).map(excerpt).join(', ');
  });
  return (scope) => pieces.map((piece) => piece(scope)).join('');
}
