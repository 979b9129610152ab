import type { Place } from '../data/yaml-file.js';
import { excerpt } from '../model/finding.js';
import { enter, type Context, type Scope } from './context.js';
import { compileCondition } from './logic.js';
import type { RuleSpec } from './schema.js';
import { compileSelection, compileTexts } from './selection.js';

const MOST_QUOTED = 5;

/** Adds a finding to the run for each item that breaks the rule. */
export type Rule = (scope: Scope) => void;

export function compileRule(spec: RuleSpec, context: Context, place: Place): Rule {
  const { rule, severity = 'error', ask } = spec;
  const { select, inner } = compileSelection({ each: spec.each, when: spec.when }, context, place);
  const holds = compileCondition(spec.assert, inner, place.at('assert'));
  const messageFor = compileMessage(spec.message, inner, place.at('message'));
  return (outer) => {
    select(outer).forEach((item, index) => {
      const scope = enter(outer, item, index);
      if (holds(scope)) return;
      const line = spec.each === undefined ? undefined : inner.lineOf(item);
      scope.run.findings.push({ severity, rule, message: messageFor(scope), line, ask });
    });
  };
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
