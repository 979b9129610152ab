const HIERARCHICAL = /^((?:https?|s?ftps?|s3|gs|rsync|file|gsiftp):\/\/)([^/?#]*)([^]*)$/i;
const OPAQUE = /^((?:urn|mailto|tel|doi|hdl|ark|info):)([^]+)$/i;
const AUTHORITY = /^(?:[\w.~%!$&'()*+,;=:-]+@)?(?:[\p{L}\d._~-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/iu;
const NEEDS_ESCAPE = /%(?![\da-f]{2})|[^\w\-.~:/?@!$&'()*+,;=%\p{L}\p{M}\p{N}]/giu;

/**
 * An absolute URI that is valid in XML and RDF alike, or nothing. Only what must be is percent-encoded, and never twice.
 * The schemes are those that name data; `javascript:` and its like would be a hazard on a portal's pages.
 */
export function toUri(text: string): string | undefined {
  const [, scheme, authority = '', rest = ''] = HIERARCHICAL.exec(text) ?? [];
  if (scheme) {
    const isValid = AUTHORITY.test(authority) || (authority === '' && /^file/i.test(scheme));
    return isValid ? scheme.toLowerCase() + authority + escaped(rest) : undefined;
  }
  const [, opaque, name = ''] = OPAQUE.exec(text) ?? [];
  return opaque && opaque + escaped(name);
}

/** Encodes text that becomes part of a URI's path, where `?`, `#` and `%` have no special meaning. */
export function toUriPath(text: string): string {
  return escaped(text.replace(/[%?#]/g, encodeURIComponent));
}

function escaped(text: string): string {
  const encode = (part: string): string =>
    part.replace(NEEDS_ESCAPE, (character) =>
      Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
    );
  const hash = text.indexOf('#');
  return hash === -1 ? encode(text) : `${encode(text.slice(0, hash))}#${encode(text.slice(hash + 1))}`;
}
