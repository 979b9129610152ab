import { composed, type Value } from '../../model/value.js';

type Scheme = 'orcid' | 'ror' | 'isni';

const SCHEMES: Readonly<Record<Scheme, { pattern: RegExp; toUrl: (id: string, written: string) => string }>> = {
  orcid: {
    pattern: /orcid(?:\.org)?[/: ]+((?:\d{4}-){3}\d{3}[\dX])\b/i,
    toUrl: (id, written) => `https://${written.includes('sandbox.') ? 'sandbox.' : ''}orcid.org/${id.toUpperCase()}`,
  },
  ror: { pattern: /\bror(?:\.org)?[/: ]+(0[a-z\d]{6}\d\d)\b/i, toUrl: (id) => `https://ror.org/${id.toLowerCase()}` },
  isni: {
    pattern: /isni(?:\.org)?[/: ]+((?:\d{4} ?){3}\d{3}[\dX])\b/i,
    toUrl: (id) => `https://isni.org/isni/${id.replaceAll(' ', '').toUpperCase()}`,
  },
};

/** The first identifier of a scheme among some values, as its canonical URL. It stands for each value that gives it. */
export function findPartyIdentifier(scheme: Scheme, candidates: readonly (Value | undefined)[]): Value | undefined {
  const { pattern, toUrl } = SCHEMES[scheme];
  const found = candidates.flatMap((value) => {
    const id = value && pattern.exec(value.text)?.[1];
    return value && id ? [{ value, url: toUrl(id, value.text) }] : [];
  });
  const url = found[0]?.url;
  if (url === undefined) return undefined;
  return composed(
    url,
    found.filter((match) => match.url === url).map((match) => match.value),
  );
}

/** An ORCID ends in an ISO 7064 MOD 11-2 check character, which catches most typing slips. */
export function hasValidCheckDigit(orcidUrl: string): boolean {
  const digits = orcidUrl.slice(orcidUrl.lastIndexOf('/') + 1).replaceAll('-', '');
  const total = Array.from(digits.slice(0, -1)).reduce((sum, digit) => (sum + Number(digit)) * 2, 0);
  return digits.endsWith('0123456789X'.charAt((12 - (total % 11)) % 11));
}
