import { mapDefined, mapJoined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { Distribution } from '../../model/record.js';
import type { Sign } from '../../model/terms.js';
import { isAhead } from '../../model/today.js';
import { lineOf, type Value } from '../../model/value.js';
import { findSign, hasSign } from '../../read/terms/signs.js';
import { meaningOfLink } from '../../read/terms/wordings.js';
import { doubtsAboutEmbargo, endOf, futureRelease } from './embargo.js';

/** Everything in a record that bears on access today: its constraints, its dates, its prose and its links. */
export function evidenceOn(reading: Reading, today: string): Sign[] {
  const { record, terms } = reading;
  const until = futureRelease(record, today);
  const keywords = mapJoined(record.keywords, (group) => group.terms);
  const labelsOfLinks = mapJoined(record.distributions, ({ name, description }) => [name, description]);
  return [
    ...mapJoined(terms.signs, (sign) => asOf(today, sign)),
    ...(until === undefined ? [] : [{ bearing: 'restricts', what: `a release date of ${until}`, until } as const]),
    ...doubtsAboutEmbargo(reading, today).map(({ line }): Sign => ({
      bearing: 'against',
      what: 'a date that may be the end of an embargo',
      line,
    })),
    ...mentionsIn([record.title], 'the title', IN_A_NAME),
    ...mentionsIn([record.abstract], 'the abstract', IN_A_DESCRIPTION),
    ...mentionsIn([record.purpose], 'the purpose', IN_A_DESCRIPTION),
    ...mentionsIn([record.notes], 'the notes', IN_A_DESCRIPTION),
    ...mentionsIn([record.citationDetails], 'the citation details', IN_A_DESCRIPTION),
    ...mentionsIn(labelsOfLinks, "a link's name or description", IN_A_NAME),
    ...mentionsIn(keywords, 'a keyword', IN_PASSING),
    ...mentionsIn(record.lineage?.statements ?? [], 'the lineage', IN_PASSING),
    ...mapDefined(keywords, accessKeyword),
    ...withheldMentions(reading),
    ...mapDefined([...record.distributions, ...record.links], requestLink).slice(0, 1),
  ];
}

/** Whether a record says nothing at all that bears on access, so that a general answer may speak for it. */
export function isSilentOnAccess(reading: Reading, today: string): boolean {
  return evidenceOn(reading, today).length === 0;
}

/** A planned date that has passed says nothing. That an embargo has ended does not say what came after it. */
function asOf(today: string, sign: Sign): Sign[] {
  const { bearing, what, line, value, until } = sign;
  if (!until || isAhead(endOf(until), today)) return [sign];
  return bearing === 'restricts' ? [{ bearing: 'against', what, line, value }] : [];
}

/** How each kind of warning word bears on access, which depends on where it stands. */
type Weights = Partial<Record<'limit' | 'hint', Sign['bearing']>>;

const IN_A_DESCRIPTION: Weights = { limit: 'against', hint: 'unclear' };
const IN_A_NAME: Weights = { limit: 'against' };
/** A keyword or the lineage may be about a moratorium on fishing, or about a confidential source. */
const IN_PASSING: Weights = { limit: 'unclear' };

function mentionsIn(texts: readonly (Value | undefined)[], field: string, weights: Weights): Sign[] {
  const kinds = Object.keys(weights) as (keyof Weights)[];
  const inAllLanguages = mapJoined(texts, (text) => (text ? [text, ...(text.translations ?? [])] : []));
  return mapDefined(inAllLanguages, (value) => {
    const found = findSign(value.text, ...kinds);
    const bearing = found && weights[found.kind];
    return bearing && { bearing, what: `"${found.words}" in ${field}`, line: lineOf(value) };
  });
}

/** Some catalogues give the level of access as a keyword. */
function accessKeyword(keyword: Value): Sign | undefined {
  const isLimit = /^restricted$/i.test(keyword.text) || meaningOfLink(keyword.link?.text ?? '') === 'restricted';
  return isLimit ? { bearing: 'against', what: 'a keyword for restricted access', line: lineOf(keyword) } : undefined;
}

function withheldMentions({ setAside }: Reading): Sign[] {
  return mapDefined([...setAside], ([origin, { cause }]): Sign | undefined =>
    cause === 'withheld' && origin.kind === 'source' && hasSign(origin.text, 'limit', 'hint')
      ? { bearing: 'unclear', what: 'withheld text that hints at a limit', line: origin.line }
      : undefined,
  );
}

function requestLink(link: Distribution): Sign | undefined {
  // A service's address has a parameter called "request", which asks nobody for anything.
  const [path, query] = link.url?.text.replace(/\brequest=[^&]*/gi, '').split(/[?#]/) ?? [];
  const isRequest =
    link.kind?.text === 'order' ||
    link.function?.text === 'order' ||
    [
      path?.replace(/\.\w{2,4}$/, ''),
      query?.replace(/[&=]/g, ' '),
      link.name?.text,
      link.description?.text,
      link.function?.text,
    ].some((text) => text !== undefined && hasSign(text, 'request', 'limit'));
  return isRequest
    ? { bearing: 'unclear', what: 'a link to order or ask for the data', line: lineOf(link) }
    : undefined;
}
