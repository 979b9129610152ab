import { mapDefined, mapJoined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { Distribution } from '../../model/record.js';
import type { Sign } from '../../model/terms.js';
import { isAhead } from '../../model/today.js';
import { lineOf, type Value } from '../../model/value.js';
import { findSign, hasSign } from '../../read/terms/signs.js';
import { doubtsAboutEmbargo, endOf, futureRelease } from './embargo.js';

/** Everything in a record that bears on access today: its constraints, its dates, its prose and its links. */
export function evidenceOn(reading: Reading, today: string): Sign[] {
  const { record, terms } = reading;
  const until = futureRelease(record, today);
  const links = [...record.distributions, ...record.links];
  return [
    ...terms.signs.map((sign) => (hasLapsed(sign, today) ? lapsed(sign) : sign)),
    ...(until === undefined ? [] : [{ bearing: 'restricts', what: `a release date of ${until}`, until } as const]),
    ...doubtsAboutEmbargo(reading, today).map(({ line }): Sign => ({
      bearing: 'against',
      what: 'a date that may be the end of an embargo',
      line,
    })),
    ...mentionsIn(record.title, 'the title').filter(({ bearing }) => bearing === 'against'),
    ...mentionsIn(record.abstract, 'the abstract'),
    ...mentionsIn(record.purpose, 'the purpose'),
    ...mentionsIn(record.notes, 'the notes'),
    ...mentionsIn(record.citationDetails, 'the citation details'),
    ...withheldMentions(reading),
    ...mapDefined(links, requestLink).slice(0, 1),
  ];
}

/** Whether a record says nothing at all that bears on access, so that a general answer may speak for it. */
export function isSilentOnAccess(reading: Reading, today: string): boolean {
  return evidenceOn(reading, today).length === 0;
}

function hasLapsed({ until }: Sign, today: string): boolean {
  return until !== undefined && until !== '' && !isAhead(endOf(until), today);
}

/** That an embargo has ended does not say what came after it. */
function lapsed({ what, line, value }: Sign): Sign {
  return { bearing: 'against', what, line, value };
}

function mentionsIn(prose: Value | undefined, field: string): Sign[] {
  return mapJoined(prose ? [prose, ...(prose.translations ?? [])] : [], (value): Sign[] => {
    const found = findSign(value.text, 'limit', 'hint');
    if (!found) return [];
    const bearing = found.kind === 'limit' ? 'against' : 'unclear';
    return [{ bearing, what: `"${found.words}" in ${field}`, line: lineOf(value) }];
  });
}

function withheldMentions({ setAside }: Reading): Sign[] {
  return mapDefined([...setAside], ([origin, { cause }]): Sign | undefined =>
    cause === 'withheld' && origin.kind === 'source' && hasSign(origin.text, 'limit', 'hint')
      ? { bearing: 'unclear', what: 'withheld text that hints at a limit', line: origin.line }
      : undefined,
  );
}

function requestLink(link: Distribution): Sign | undefined {
  // The query of a service's address has "request" in it, and asks nobody for anything.
  const path = link.url?.text.replace(/[?#].*/s, '').replace(/\.\w{2,4}$/, '');
  const isRequest =
    link.kind?.text === 'order' ||
    link.function?.text === 'order' ||
    [path, link.name?.text, link.description?.text, link.function?.text].some(
      (text) => text !== undefined && hasSign(text, 'request', 'limit'),
    );
  return isRequest
    ? { bearing: 'unclear', what: 'a link to order or ask for the data', line: lineOf(link) }
    : undefined;
}
