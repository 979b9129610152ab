import { excerpt } from '../../model/finding.js';
import type { MetadataRecord } from '../../model/record.js';
import { composed, lineOf } from '../../model/value.js';
import { differ, licenceAt, type Mention } from '../terms/licence-names.js';
import type { Filed } from './constraint-filing.js';
import type { Source } from './source.js';

export const LICENCE_IN_DOUBT = 'licence-in-doubt';

interface Settled {
  readonly licences: MetadataRecord['licences'];
  /** The statements that `licences` holds. */
  readonly licensed: ReadonlySet<Filed>;
  /** Those whose link is a licence that is in doubt. */
  readonly mislinked: ReadonlySet<Filed>;
  readonly hasPublicLicence: boolean;
}

/** The licences that are the record's own. Links may give several; prose that gives several is a question. */
export function settleLicences(filed: readonly Filed[], source: Source): Settled {
  const linked = filed.flatMap(({ claims }) => claims.linked ?? []);
  const given = filed.flatMap(({ claims }) => claims.given);
  const distinct = [...new Map(given.map((mention) => [mention.url ?? mention.family, mention])).values()];
  const isDisputed = (mention: Mention): boolean =>
    linked.some((other) => other.spdx !== undefined)
      ? linked.every((other) => differ(mention, other))
      : distinct.some((other) => differ(mention, other) || areTwoAddresses(mention, other));
  const disputed = new Set(distinct.filter(isDisputed).map(({ url, family }) => url ?? family));
  const isSure = ({ url, family }: Mention): boolean => !disputed.has(url ?? family);

  // One licence has one address, and that is the record's own if it gives one.
  const addresses = [...linked, ...distinct.filter(({ isNamed }) => !isNamed), ...distinct];
  const licences: MetadataRecord['licences'][number][] = [];
  const [licensed, mislinked] = [new Set<Filed>(), new Set<Filed>()];
  for (const one of filed) {
    const { value: statement, claims } = one;
    const mention = claims.given.find((candidate) => candidate.url !== undefined && isSure(candidate));
    const address = (mention?.spdx && addresses.find(({ spdx }) => spdx === mention.spdx)?.url) ?? mention?.url;
    const narrowed = address === statement.text ? undefined : 'Only the address of the licence was kept.';
    const parts = statement.link ? [statement, statement.link] : [statement];
    const url = claims.linked ? statement.link : address ? composed(address, parts, narrowed) : undefined;
    if (url) {
      licences.push({ url, statement });
      licensed.add(one);
    } else if (claims.isInDoubt || !claims.given.every(isSure)) {
      if (statement.link && licenceAt(statement.link.text)) {
        mislinked.add(one);
        source.leaveOut(statement.link, {
          cause: 'malformed',
          reason: 'It links to a licence that the words beside it put in doubt.',
        });
      }
      const message = `"${excerpt(statement.text)}" speaks of a licence that may not be the resource's own, or of more than one. Its words are kept, but no licence is stated from them. Say which licence applies.`;
      source.findings.push({
        severity: 'warning',
        rule: LICENCE_IN_DOUBT,
        message,
        line: lineOf(statement),
        ask: 'useConditions',
      });
    }
  }
  return { licences, licensed, mislinked, hasPublicLicence: [...linked, ...given].some(({ isPublic }) => isPublic) };
}

/** Addresses that are not in the table are of one licence only if they are the same. */
function areTwoAddresses(a: Mention, b: Mention): boolean {
  if (a.isNamed || b.isNamed || (a.spdx !== undefined && b.spdx !== undefined)) return false;
  const [first, second] = [a, b].map(({ url = '' }) => url.replace(/^https?:\/\/(www\.)?|\/$/g, ''));
  return !first?.startsWith(second ?? '') && !second?.startsWith(first ?? '');
}
