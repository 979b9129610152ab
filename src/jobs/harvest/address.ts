import { unescape } from 'node:querystring';
import { basicAuthorization } from '../../io/http/basic.js';
import { InputError } from '../../model/errors.js';

export const SECRET_PARAMETER = /^(pass(word|wd)?|pwd|secret|(access|auth|api)?[_-]?token|(api|auth)[_-]?key)$/i;
const FILTER_VALUE = /(?<=[?&](?:constraint|filter)=)[^&#]*/gi;

/** A URL that the user gave, with its user name and password taken out. */
export interface Address {
  readonly url: URL;
  readonly authorization: string | undefined;
}

export function parseAddress(input: string): Address {
  if (!/^https?:/i.test(input)) throw new InputError('Only http and https addresses can be read.');
  if (!isValid(input))
    throw new InputError('It is not a valid address. In a password, write / as %2F, ? as %3F, # as %23 and @ as %40.');
  const url = new URL(input.replace(FILTER_VALUE, withWildcardsEscaped));
  const { username, password } = url;
  url.username = url.password = url.hash = '';
  return {
    url,
    authorization: username || password ? basicAuthorization(unescape(username), unescape(password)) : undefined,
  };
}

/** In a filter, `%` is a wildcard, and `'%depth%'` or `'%2019'` only look as if they began with an escape. */
function withWildcardsEscaped(filter: string): string {
  const isAsTyped = filter.includes(' ');
  if (isDecodable(filter)) return isAsTyped ? filter.replace(/'%(?!25)/g, "'%25") : filter;
  return filter.replace(isAsTyped ? /%/g : /(?<=')%(?!20[a-z])|%(?![23][\da-f])/gi, '%25');
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** With a bare / ? or # in its password, `https://name:12/34@example.org` parses, but as an address of the server `name`. */
function isValid(text: string): boolean {
  if (!URL.canParse(text)) return false;
  return !/^[^/]*\/\/[^/?#]*:[^/?#]*[/?#].*@/s.test(text) || /[.:]|^localhost$/.test(new URL(text).hostname);
}

/** An address as it may appear in a report or a manifest: with no user name, password or key. */
export function shown(address: URL | string): string {
  const text = String(address);
  if (!isValid(text)) return text.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
  const url = new URL(text);
  url.username = url.password = url.hash = '';
  return withoutParameters(url, SECRET_PARAMETER).href;
}

/** The value of a parameter, whose name is matched without regard to case. */
export function parameterOf({ searchParams }: URL, name: string): string | undefined {
  return [...searchParams].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

export function hasParameter({ searchParams }: URL, names: RegExp): boolean {
  return [...searchParams].some(([name, value]) => names.test(name) && value !== '');
}

/** The other parameters stay exactly as they were written, since a server may depend on that. */
export function withoutParameters(url: URL, names: Pick<RegExp, 'test'>): URL {
  return withQuery(
    url,
    pairsOf(url).filter((pair) => !names.test(unescape(pair.replace(/=.*/s, '')))),
  );
}

/** Sets parameters, in place of any with the same name in another case. */
export function withParameters(url: URL, values: Readonly<Record<string, string>>): URL {
  const others = withoutParameters(url, new RegExp(`^(${Object.keys(values).join('|')})$`, 'i'));
  const added = Object.entries(values).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return withQuery(url, [...pairsOf(others), ...added]);
}

const pairsOf = ({ search }: URL): string[] => search.slice(1).split('&').filter(Boolean);

function withQuery(url: URL, pairs: readonly string[]): URL {
  const changed = new URL(url);
  changed.search = pairs.join('&');
  return changed;
}
