// A stand-in for DataCite's REST API, with the habits that its published source and documentation describe.
import { serve } from '../remote/server.js';

export const ACCOUNT = { DATACITE_USERNAME: 'SKUA.REPO', DATACITE_PASSWORD: 'p@ss:w0rd+Skua' };
export const AUTHORIZATION = `Basic ${btoa(`${ACCOUNT.DATACITE_USERNAME}:${ACCOUNT.DATACITE_PASSWORD}`)}`;

const LISTS = `creators titles contributors subjects dates identifiers relatedIdentifiers relatedItems sizes formats
  rightsList descriptions geoLocations fundingReferences`.split(/\s+/);
const SINGLES = ['url', 'publisher', 'publicationYear', 'types', 'language', 'version', 'schemaVersion'];
const MANDATORY = ['url', 'creators', 'titles', 'publisher', 'publicationYear', 'types'];
const TRANSITIONS = {
  register: { draft: 'registered' },
  publish: { draft: 'findable', registered: 'findable' },
  hide: { findable: 'registered' },
};
const SHORT_LANGUAGES = { eng: 'en', fre: 'fr', wel: 'cy' };
const SPDX = [
  [
    'OGL-UK-3.0',
    'Open Government Licence v3.0',
    'http://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/',
  ],
  [
    'CC-BY-4.0',
    'Creative Commons Attribution 4.0 International',
    'https://creativecommons.org/licenses/by/4.0/legalcode',
  ],
  ['CC-BY-2.0', 'Creative Commons Attribution 2.0 Generic', 'https://creativecommons.org/licenses/by/2.0/legalcode'],
];

const json = (status, data, headers) => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
  body: JSON.stringify(data),
});
const refuse = (status, title) => json(status, { errors: [{ status: String(status), title }] });

/**
 * `dois` holds what is stored, by DOI in lower case. `edit` is a curator at work. After `lag`, lists show the DOIs as they
 * were then, until `catchUp`.
 */
export async function dataCite({ prefix = '10.5072' } = {}) {
  const [dois, activities] = [new Map(), new Map()];
  let index = dois;
  function edit(name, attributes) {
    const [before, after] = [dois.get(name), merged(dois.get(name) ?? { doi: name, state: 'draft' }, attributes)];
    const moved =
      before?.state === after.state ? {} : { aasm_state: before ? [before.state, after.state] : after.state };
    const activity = { attributes: { action: before ? 'update' : 'create', changes: moved } };
    activities.set(name, [activity, ...(activities.get(name) ?? [])]);
    dois.set(name, after);
  }

  const site = await serve(({ method, url, query, headers, body }) => {
    const isKnown = headers.authorization === AUTHORIZATION;
    const named = decodeURIComponent(url.pathname.replace(/^\/dois\/?/, '')).toLowerCase();
    const show = (status, doi) =>
      json(status, { data: { id: doi.doi, type: 'dois', attributes: readBack(doi, query) } });
    if (method === 'GET' && named === '') return listing([...index.values()], url, query, isKnown);
    if (method === 'GET' && named.endsWith('/activities')) {
      const data = activities.get(named.replace(/\/activities$/, '')) ?? [];
      return json(200, { data, meta: { total: data.length } });
    }
    if (method === 'GET') {
      const doi = dois.get(named);
      return doi && (isKnown || doi.state === 'findable') ? show(200, doi) : refuse(404, 'It does not exist.');
    }

    const sent = JSON.parse(body).data?.attributes;
    if (!sent || headers['content-type'] !== 'application/vnd.api+json') return refuse(400, 'There is no data.');
    if (!headers.authorization) return refuse(401, 'Bad credentials.');
    if (named === 'validate') {
      const errors = errorsIn(merged({}, sent));
      return json(200, errors.length > 0 ? { errors } : { data: {} });
    }

    const name = named || (sent.doi?.toLowerCase() ?? `${sent.prefix}/random-${dois.size}`);
    const existing = dois.get(name);
    if (!isKnown) return method === 'POST' || !existing ? refuse(404, 'Not found.') : refuse(401, 'Bad credentials.');
    if (!name.startsWith(`${prefix}/`)) return refuse(403, 'You are not authorized.');
    if (method === 'POST' && existing)
      return json(422, { errors: [{ source: 'doi', title: 'This DOI has already been taken' }] });

    const doi = merged(existing ?? { doi: name, state: 'draft' }, sent);
    const errors = doi.state === 'draft' ? [] : errorsIn(doi);
    if (errors.length > 0) return json(422, { errors });
    edit(name, sent);
    return show(existing ? 200 : 201, doi);
  });
  return {
    ...{ ...site, dois, activities, edit },
    writes: () => site.requests.filter(isWrite),
    lag: () => void (index = new Map(dois)),
    catchUp: () => void (index = dois),
  };
}

/** With a wrong password the reply is still 200, but has only the findable DOIs. */
function listing(dois, url, query, isKnown) {
  const found = dois.filter(
    ({ doi, state }) => doi.startsWith(`${query.prefix}/`) && (isKnown || state === 'findable'),
  );
  const size = Math.min(query['page[size]'] ?? 25, 1000);
  const start = Number(/^from-(\d+)$/.exec(query['page[cursor]'])?.[1] ?? 0);
  const data = found.slice(start, start + size).map((doi) => {
    const attributes = { ...readBack(doi, query), alternateIdentifiers: undefined };
    return { id: doi.doi, type: 'dois', attributes };
  });
  const next = `${url.origin}/dois?${new URLSearchParams({ ...query, 'page[cursor]': `from-${start + size}` })}`;
  const page = { data, meta: { total: found.length }, links: data.length === size ? { next } : {} };
  return json(200, page, isKnown ? { 'x-credential-username': 'skua.repo' } : { 'x-anonymous-consumer': 'true' });
}

export const isList = ({ method, url }) => method === 'GET' && url.pathname === '/dois';

export const isWrite = ({ method, url }) => method !== 'GET' && url.pathname !== '/dois/validate';

/** What is left out survives, a list is replaced whole, and unknown keys, `state` and inapplicable events are ignored. */
function merged(doi, sent) {
  const identifiers =
    sent.identifiers ??
    sent.alternateIdentifiers?.map((entry) => ({
      identifier: entry.alternateIdentifier,
      identifierType: entry.alternateIdentifierType,
    }));
  const known = Object.entries({ ...sent, identifiers }).filter(
    ([name, value]) => value !== undefined && [...LISTS, ...SINGLES].includes(name),
  );
  return { ...doi, ...Object.fromEntries(known), state: TRANSITIONS[sent.event]?.[doi.state] ?? doi.state };
}

function errorsIn(doi) {
  const blank = MANDATORY.filter((name) => !doi[name] || doi[name].length === 0);
  const errors = blank.map((source) => ({ source, title: "Can't be blank" }));
  if (doi.url && !new URL(doi.url).hostname.endsWith('example.org'))
    errors.push({ source: 'url', title: 'URL is not allowed by the repository domain settings' });
  return errors;
}

function readBack(doi, query) {
  const party = ({ affiliation = [], nameIdentifiers = [], ...rest }) => ({
    nameIdentifiers,
    affiliation: query.affiliation ? affiliation : affiliation.map(({ name }) => name),
    ...rest,
  });
  const full = {
    ...Object.fromEntries(SINGLES.map((name) => [name, null])),
    ...doi,
    ...Object.fromEntries(LISTS.map((name) => [name, doi[name] ?? []])),
  };
  const identifiers = full.identifiers.filter(
    ({ identifier, identifierType }) => identifierType !== 'DOI' && identifier !== doi.url,
  );
  return {
    ...full,
    identifiers,
    alternateIdentifiers: identifiers.map(({ identifier, identifierType }) => ({
      alternateIdentifierType: identifierType,
      alternateIdentifier: identifier,
    })),
    creators: full.creators.map(party),
    contributors: full.contributors.map(party),
    publisher: query.publisher ? full.publisher : (full.publisher?.name ?? null),
    language: SHORT_LANGUAGES[full.language] ?? full.language,
    types: { schemaOrg: 'Dataset', citeproc: 'dataset', bibtex: 'misc', ris: 'DATA', ...full.types },
    rightsList: full.rightsList.map(asSpdx),
    subjects: full.subjects.map((entry) => ({ ...entry, subject: asHtml(entry.subject) })),
    container: {},
    updated: new Date().toISOString(),
  };
}

const asHtml = (text) =>
  text
    .replace(/&(?!amp;|lt;|gt;)/g, '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');

function asSpdx(rights) {
  const [id, name, rightsUri] =
    SPDX.find(
      ([id, , uri]) => id === rights.rightsIdentifier || uri === rights.rightsUri?.replace(/\/?$/, '/legalcode'),
    ) ?? [];
  const scheme = { rightsIdentifierScheme: 'SPDX', schemeUri: 'https://spdx.org/licenses/' };
  return id ? { rights: name, rightsUri, rightsIdentifier: id.toLowerCase(), ...scheme } : rights;
}
