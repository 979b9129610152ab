import type { BareIdentifier, Citation, Identifier, Locator, TypedDate } from '../../model/record.js';
import { composed, plain, type Value } from '../../model/value.js';
import { isEndOfTime } from '../values/date.js';
import { asDoi, distinctDois, doisIn, isAbsoluteUri } from '../values/links.js';
import { readLinks } from './link.js';
import type { IsoNode } from './node.js';
import { readParties } from './parties.js';

/** With these types, the year 9999 says that the resource is not out yet, which must not be forgotten. */
const HOLDS_BACK = new Set(['publication', 'released', 'distribution']);
const NAMES_DOI = /\bdoi\b|digital object identifier/i;

export function readCitation(node: IsoNode | undefined): Citation | undefined {
  return (
    node && {
      title: node.text('title'),
      alternateTitles: node.texts('alternateTitle'),
      dates: readDates(node, 'date'),
      edition: node.text('edition'),
      identifiers: [
        ...node.objects('identifier').flatMap((identifier) => readBareIdentifier(identifier) ?? []),
        ...['ISBN', 'ISSN'].flatMap((scheme) => node.texts(scheme).map((code) => identifierOf(code, plain(scheme)))),
      ],
      parties: readParties(node, 'citedResponsibleParty'),
      links: readLinks(node, 'onlineResource'),
      details: node.paragraphs('otherCitationDetails')[0],
    }
  );
}

export function readDates(parent: IsoNode | undefined, name: string): TypedDate[] {
  return (parent?.objects(name) ?? []).flatMap((node) => {
    const date = node.date('date');
    const type = node.code('date type', 'dateType');
    if (date && isEndOfTime(date.text) && !HOLDS_BACK.has(type?.text ?? '')) {
      node.source.reject([date, type], 'placeholder', `The date ${date.text} is a placeholder, so it was left out.`);
      return [];
    }
    if (date) return { date, type };
    node.source.leaveOut(
      type,
      node.text('date')
        ? { cause: 'malformed', reason: 'It is the type of a date that is unreadable.' }
        : { cause: 'nil', reason: 'It is the type of a date that the record leaves empty.' },
    );
    return [];
  });
}

export function readIdentifier(node: IsoNode | undefined): Identifier | undefined {
  const bare = node && readBareIdentifier(node);
  const authority = readCitation(node?.object('authority'));
  if (!bare)
    node?.source.leaveOut(authority, { cause: 'malformed', reason: 'It belongs to an identifier with no code.' });
  return bare && { ...bare, authority, doi: withSchemeName(bare.doi, authority?.title) };
}

function readBareIdentifier(node: IsoNode): BareIdentifier | undefined {
  const code = node.text('code');
  return (
    code && {
      ...identifierOf(code, node.text('codeSpace')),
      version: node.text('version'),
      description: node.text('description'),
    }
  );
}

/** Keeps the code and its code space as written, and adds the URI and the DOI that they amount to. */
export function identifierOf(code: Value, codeSpace?: Value): BareIdentifier {
  const joined =
    codeSpace && isAbsoluteUri(codeSpace.text)
      ? composed(joinCode(codeSpace.text, code.text), [codeSpace, code])
      : undefined;
  const uri = [code.link, code, joined].find((value) => value && isAbsoluteUri(value.text));
  const [doi, another] = distinctDois([...doisIn(code), ...doisIn(code.link)]);
  return {
    code,
    codeSpace,
    uri: uri && composed(uri.text, uri !== code && uri.text === code.text ? [uri, code] : [uri]),
    doi: another ? undefined : withSchemeName(doi, codeSpace),
  };
}

/** A DOI shows its own scheme, so it stands for any words that only name that. */
function withSchemeName(doi: Value | undefined, scheme: Value | undefined): Value | undefined {
  return doi && scheme && NAMES_DOI.test(scheme.text) ? composed(doi.text, [doi, scheme]) : doi;
}

function joinCode(codeSpace: string, code: string): string {
  if (/[/#=:]$/.test(codeSpace)) return codeSpace + code;
  return codeSpace + (codeSpace.startsWith('urn:') ? ':' : '/') + code;
}

/** How a cited resource is best reached: by its identifiers, then its links. */
export function locate(citation: Citation | undefined, identifier?: BareIdentifier, pointer?: Value): Locator {
  const identifiers = [...(identifier ? [identifier] : []), ...(citation?.identifiers ?? [])];
  const links = [
    ...(citation?.links ?? []).map(({ url }) => url),
    citation?.title?.link,
    pointer,
    // NASA, NOAA and NCAR put a cited work's address under a contact who has no name.
    ...(citation?.parties ?? []).map((party) => (party.person || party.organisation ? undefined : party.website?.url)),
  ];
  return {
    doi: [...identifiers.map(({ doi }) => doi), ...links.map(asDoi)].find(Boolean),
    uri: [...identifiers.map(({ uri }) => uri), ...links].find((uri) => uri && isAbsoluteUri(uri.text)),
  };
}
