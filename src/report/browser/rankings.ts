import { entryOf } from './data.js';

/** Names a kind of finding. A target asks for several missing facts under one rule, each in its own words. */
export const kindOf = ({ rule, message }) => (rule.startsWith('missing-') ? message : rule);

/**
 * The fixes for one target, in the order that makes records ready soonest: each is the one that then frees most records,
 * or failing that, the one that most records need. `ready` is how many are ready after it and all before it.
 */
export function rankFixes(results) {
  const fixes = new Map();
  for (const result of results.filter(({ isReady }) => !isReady)) {
    const needs = new Set();
    for (const finding of result.findings.filter(({ severity }) => severity === 'error')) {
      const kind = kindOf(finding);
      const fix = entryOf(fixes, kind, () => ({ kind, message: finding.message, neededBy: new Set() }));
      needs.add(fix);
      fix.neededBy.add(needs);
    }
  }

  let ready = results.filter(({ isReady }) => isReady).length;
  const left = new Set(fixes.values());
  const ranked = [];
  while (left.size > 0) {
    const [{ fix, frees }] = [...left]
      .map((fix) => ({ fix, frees: [...fix.neededBy].filter((needs) => needs.size === 1).length }))
      .sort((a, b) => b.frees - a.frees || b.fix.neededBy.size - a.fix.neededBy.size);
    left.delete(fix);
    for (const needs of fix.neededBy) needs.delete(fix);
    ready += frees;
    ranked.push({ kind: fix.kind, message: fix.message, records: fix.neededBy.size, ready });
  }
  return ranked;
}

/** Each concept and target with a loss, the one that affects most records first, with its commonest reason. */
export function rankLosses(records) {
  const losses = new Map();
  for (const result of records.flatMap(({ results }) => results)) {
    const { target } = result;
    for (const { concept, reason, values } of result.losses) {
      const create = () => ({ concept, target, results: new Set(), values: 0, reasons: new Map() });
      const loss = entryOf(losses, `${target}\n${concept}`, create);
      loss.results.add(result);
      loss.values += values;
      loss.reasons.set(reason, (loss.reasons.get(reason) ?? 0) + 1);
    }
  }
  return [...losses.values()]
    .map(({ results, reasons, ...loss }) => ({
      ...loss,
      records: results.size,
      reason: [...reasons].reduce((most, next) => (next[1] > most[1] ? next : most))[0],
    }))
    .sort((a, b) => b.records - a.records || b.values - a.values);
}

/** Counts the records that have each `[key, item]` that `itemsOf` gives, and lists the items, the commonest first. */
export function rankByRecords(records, itemsOf) {
  const counts = new Map();
  for (const record of records) {
    for (const [key, item] of new Map(itemsOf(record)))
      entryOf(counts, key, () => ({ ...item, records: 0 })).records += 1;
  }
  return [...counts.values()].sort((a, b) => b.records - a.records);
}
