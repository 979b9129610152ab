import { UsageError } from '../../../model/errors.js';

export const TEST_ENDPOINT = 'https://api.test.datacite.org';
export const PRODUCTION_ENDPOINT = 'https://api.datacite.org';

/** Where DOIs are sent. */
export interface Service {
  /** Without a final slash. The log knows the service by this. */
  readonly endpoint: string;
  readonly kind: 'test' | 'production' | 'other';
  readonly isLoopback: boolean;
}

export interface ServiceChoice {
  readonly endpoint?: string;
  readonly production?: boolean;
}

/** The test service, unless the user has clearly chosen another. Makes no request. */
export function chooseService({ endpoint, production = false }: ServiceChoice): Service {
  const url = parseEndpoint(endpoint ?? (production ? PRODUCTION_ENDPOINT : TEST_ENDPOINT));
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url.protocol === 'http:' && !isLoopback)
    throw new UsageError('--endpoint must start with https://, or the password would cross the network unencrypted.');

  const isTest = /(^|\.)(test|stage)\.datacite\.org$/.test(url.hostname);
  if (isTest && production)
    throw new UsageError("--endpoint names DataCite's test service, so leave out --production.");
  if (!isTest && !production && /(^|\.)datacite\.org$/.test(url.hostname)) {
    throw new UsageError(
      "--endpoint names DataCite's production service, where a DOI is permanent once it leaves draft. Add --production if you mean that.",
    );
  }
  return {
    endpoint: url.origin + url.pathname.replace(/(\/dois)?\/*$/, ''),
    kind: production ? 'production' : isTest ? 'test' : 'other',
    isLoopback,
  };
}

/** The address is never quoted, since it may hold a password. */
function parseEndpoint(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash)
    throw new UsageError(`--endpoint must be the address of DataCite's REST API, such as ${TEST_ENDPOINT}.`);
  if (text.includes('@'))
    throw new UsageError('--endpoint must not hold credentials. Set DATACITE_USERNAME and DATACITE_PASSWORD instead.');
  url.hostname = url.hostname.replace(/\.$/, '');
  return url;
}

export function describeService({ endpoint, kind }: Service): string {
  return kind === 'other' ? endpoint : `DataCite's ${kind} service (${endpoint})`;
}

/** DataCite's limits, in requests from one address in five minutes. */
const ALLOWANCE = { anonymous: 500, test: 750, authenticated: 3000, writes: 500 } as const;
/** Leaves room for the time that requests spend on the way, and for someone else at the same address. */
const SHARE_USED = 0.8;

/** The time to leave after a request in order to stay within DataCite's limits. */
export function gapAfter(
  { kind, isLoopback }: Service,
  request: { readonly isWrite: boolean; readonly hasCredentials: boolean },
): number {
  if (isLoopback && kind !== 'production') return 0;
  const allowance = Math.min(
    request.hasCredentials ? ALLOWANCE.authenticated : ALLOWANCE.anonymous,
    kind === 'production' ? Infinity : ALLOWANCE.test,
    request.isWrite ? ALLOWANCE.writes : Infinity,
  );
  return (5 * 60_000) / (allowance * SHARE_USED);
}
