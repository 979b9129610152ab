import { entryOf } from '../../../model/lists.js';
import type { Finding, Loss, Result, RunRecord } from './run.js';

/** Names a kind of finding. A target asks for several missing facts under one rule, each in its own words. */
export const kindOf = ({ rule, message }: Finding): string => (rule.startsWith('missing-') ? message : rule);

export interface Fix {
  readonly kind: string;
  readonly finding: Finding;
  /** How many need it. */
  readonly records: number;
  /** How many are ready after it and all before it. */
  readonly ready: number;
}

interface Need {
  readonly finding: Finding;
  /** For each record that has this need, all that it still needs. */
  readonly neededBy: Set<Set<Need>>;
}

/**
 * The fixes for one target, in the order that makes records ready soonest: each is the one that then frees most records,
 * or failing that, the one that most records need.
 */
export function rankFixes(results: readonly Pick<Result, 'status' | 'findings'>[]): Fix[] {
  const byKind = new Map<string, Need>();
  for (const result of results.filter(({ status }) => status === 'incomplete')) {
    const needs = new Set<Need>();
    for (const finding of result.findings.filter(({ severity }) => severity === 'error')) {
      const need = entryOf(byKind, kindOf(finding), (): Need => ({ finding, neededBy: new Set() }));
      needs.add(need);
      need.neededBy.add(needs);
    }
  }

  let ready = results.filter(({ status }) => status === 'ready').length;
  const left = new Set(byKind.values());
  const ranked: Fix[] = [];
  for (let best = bestOf(left); best; best = bestOf(left)) {
    const { need, frees } = best;
    left.delete(need);
    for (const needs of need.neededBy) needs.delete(need);
    ready += frees;
    ranked.push({ kind: kindOf(need.finding), finding: need.finding, records: need.neededBy.size, ready });
  }
  return ranked;
}

function bestOf(left: ReadonlySet<Need>): { need: Need; frees: number } | undefined {
  return [...left]
    .map((need) => ({ need, frees: [...need.neededBy].filter((needs) => needs.size === 1).length }))
    .sort((a, b) => b.frees - a.frees || b.need.neededBy.size - a.need.neededBy.size)[0];
}

/** Losses of one kind in one target, across records. */
export interface LossGroup {
  readonly target: string;
  /** The one whose reason is the commonest in the group. */
  readonly loss: Loss;
  readonly records: readonly RunRecord[];
  readonly values: number;
}

/** Groups losses by a key, the group that affects most records first. A loss that has no key is left out. */
export function rankLosses(records: readonly RunRecord[], keyOf: (loss: Loss) => string | false): LossGroup[] {
  const groups = new Map<string, { target: string; records: Set<RunRecord>; losses: Loss[] }>();
  for (const record of records) {
    for (const { target, losses } of record.results) {
      for (const loss of losses) {
        const key = keyOf(loss);
        if (!key) continue;
        const group = entryOf(groups, `${target}\n${key}`, () => ({
          target,
          records: new Set<RunRecord>(),
          losses: [],
        }));
        group.records.add(record);
        group.losses.push(loss);
      }
    }
  }
  return [...groups.values()]
    .flatMap(({ target, records: affected, losses }) => {
      const loss = rankByCount(losses, (one) => [[one.reason, one]])[0]?.item;
      const values = losses.reduce((sum, one) => sum + one.values, 0);
      return loss ? [{ target, loss, records: [...affected], values }] : [];
    })
    .sort((a, b) => b.records.length - a.records.length || b.values - a.values);
}

/** Counts the holders that have each key, and lists the first item under each, the commonest first. */
export function rankByCount<Holder, Item>(
  holders: readonly Holder[],
  itemsOf: (holder: Holder) => (readonly [key: string, item: Item])[],
): { item: Item; count: number }[] {
  const counts = new Map<string, { item: Item; count: number }>();
  for (const holder of holders)
    for (const [key, item] of new Map(itemsOf(holder))) entryOf(counts, key, () => ({ item, count: 0 })).count += 1;
  return [...counts.values()].sort((a, b) => b.count - a.count);
}

export const rankNames = <Holder>(
  holders: readonly Holder[],
  namesOf: (holder: Holder) => readonly string[],
): { item: string; count: number }[] => rankByCount(holders, (holder) => namesOf(holder).map((name) => [name, name]));
