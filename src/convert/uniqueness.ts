import { profileResult, type CheckResult, type Provisional } from '../mapping/profile/result.js';
import type { Collator } from './task.js';

const MOST_NAMED = 3;

/** BAS keeps a record as JSON beside the XML that is made from it. The two are one record, not rivals. */
const recordOf = (source: string): string => source.replace(/\.(xml|json)$/i, '');

/**
 * Passes results on in order, with a finding on every record that shares a claim with another.
 * From the first claim onwards they are held back until the end, since any later record may be its rival.
 */
export function uniquenessWatch(): Collator<Provisional, CheckResult> {
  const held: Provisional[] = [];
  const claimants = new Map<string, Map<string, string>>();

  function withClashes({ result, claims }: Provisional): CheckResult {
    const profiles = Object.entries(result.profiles).map(([name, { declared, findings }]) => {
      const clashes = claims.flatMap(({ profile, key, finding }) => {
        const sources = claimants.get(key);
        if (profile !== name || !sources || sources.size < 2) return [];
        return [{ ...finding, message: `${finding.message} It clashes with ${rivalsOf(result.source, sources)}.` }];
      });
      return [name, profileResult(declared, [...findings, ...clashes])] as const;
    });
    return { ...result, profiles: Object.fromEntries(profiles) };
  }

  return {
    add(provisional) {
      const { result, claims } = provisional;
      if (held.length === 0 && claims.length === 0) return [result];
      held.push(provisional);
      for (const { key } of claims)
        claimants.set(
          key,
          (claimants.get(key) ?? new Map<string, string>()).set(recordOf(result.source), result.source),
        );
      return [];
    },
    finish: () => held.map(withClashes),
  };
}

function rivalsOf(own: string, sources: ReadonlyMap<string, string>): string {
  const named: string[] = [];
  for (const [record, source] of sources) {
    if (record !== recordOf(own)) named.push(source);
    if (named.length === MOST_NAMED) break;
  }
  const more = sources.size - 1 - named.length;
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
