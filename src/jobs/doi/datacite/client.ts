import { HttpClient, type ClientOptions, type FinalReply } from '../../../io/http/client.js';
import { RequestError } from '../../../io/http/failure.js';
import type { Attributes } from '../attributes.js';
import { RegistryError, type History, type Registry, type StoredDoi } from '../registry.js';
import type { Credentials } from './credentials.js';
import { complaintIn, historyIn, pageIn, refusalOf, storedDoiIn, type Operation } from './replies.js';
import { gapAfter, type Service } from './service.js';

const MEDIA_TYPE = 'application/vnd.api+json';
/** Without this, affiliations and the publisher come back as bare names. */
const IN_FULL = { affiliation: 'true', publisher: 'true' };
const PAGE_SIZE = '1000';
const METHODS = { list: 'GET', find: 'GET', validate: 'POST', create: 'POST', update: 'PUT' } as const;

/** DataCite's REST API. Every request names its DOI, so a repeat can never mint another. */
export class DataCiteClient implements Registry {
  readonly #http: HttpClient;

  constructor(
    private readonly service: Service,
    private readonly credentials: Credentials | undefined,
    options: ClientOptions,
  ) {
    // Plain HTTP is allowed only because it stays on this machine, which it would not through a proxy.
    const isPlain = service.endpoint.startsWith('http:');
    this.#http = new HttpClient(isPlain ? { ...options, env: { ...options.env, no_proxy: '*' } } : options);
  }

  get hasCredentials(): boolean {
    return this.credentials !== undefined;
  }

  async list(prefix: string): Promise<Map<string, StoredDoi>> {
    const dois = new Map<string, StoredDoi>();
    // Only the cursor is taken from a page's link to the next, so the credentials never go where a reply says.
    const cursors = new Set(['1']);
    let total = 0;
    for (const cursor of cursors) {
      const query = { prefix, 'page[size]': PAGE_SIZE, 'page[cursor]': cursor };
      const reply = await this.#send('list', '/dois', undefined, query);
      // With a wrong password the reply is still 200, but has only the findable DOIs.
      const isTurnedAway = this.hasCredentials && reply.header('x-anonymous-consumer') === 'true';
      if (reply.status !== 200 || isTurnedAway) throw this.#refusal('list', reply);
      const [page, known] = [pageIn(reply), dois.size];
      for (const [doi, stored] of page.dois) dois.set(doi, stored);
      total = page.total;
      if (page.cursor !== undefined && dois.size > known) cursors.add(page.cursor);
    }
    if (dois.size >= total) return dois;
    throw new RegistryError('unexpected-reply', `DataCite counts ${total} DOIs, but listed ${dois.size}.`, false);
  }

  async history(doi: string): Promise<History> {
    const reply = await this.#send('find', `${pathOf(doi)}/activities`, undefined, { 'page[size]': PAGE_SIZE });
    if (reply.status === 200 || reply.status === 404) return historyIn(reply);
    throw this.#refusal('find', reply);
  }

  async find(doi: string): Promise<StoredDoi | undefined> {
    const reply = await this.#send('find', pathOf(doi));
    return reply.status === 404 ? undefined : this.#storedDoi('find', reply, doi);
  }

  async validate(attributes: Attributes): Promise<void> {
    const reply = await this.#send('validate', '/dois/validate', attributes);
    // The verdict comes with 200 either way. A 404 may mean a wrong password, which the write itself will show.
    const passes = reply.status === 404 || (reply.status === 200 && complaintIn(reply) === '');
    if (!passes) throw this.#refusal('validate', reply);
  }

  /** A POST, because a PUT would overwrite a DOI that someone has made since it was looked up. */
  async create(doi: string, attributes: Attributes): Promise<StoredDoi> {
    return this.#storedDoi('create', await this.#send('create', '/dois', { ...attributes, doi }), doi);
  }

  async update(doi: string, attributes: Attributes): Promise<StoredDoi> {
    return this.#storedDoi('update', await this.#send('update', pathOf(doi), attributes), doi);
  }

  close(): Promise<void> {
    return this.#http.close();
  }

  async #send(operation: Operation, path: string, attributes?: Attributes, query = {}): Promise<FinalReply> {
    const isWrite = operation === 'create' || operation === 'update';
    try {
      return await this.#http.send({
        url: new URL(`${this.service.endpoint}${path}?${new URLSearchParams({ ...query, ...IN_FULL }).toString()}`),
        method: METHODS[operation],
        headers: {
          accept: MEDIA_TYPE,
          authorization: this.credentials?.authorization,
          'content-type': attributes && MEDIA_TYPE,
        },
        body: attributes && JSON.stringify({ data: { type: 'dois', attributes } }),
        gapMs: gapAfter(this.service, { isWrite, hasCredentials: this.hasCredentials }),
      });
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      const doubt = isWrite ? ' DataCite may have made the change; it is safe to run the sync again.' : '';
      throw new RegistryError('unavailable', error.message + doubt, true);
    }
  }

  #storedDoi(operation: Operation, reply: FinalReply, doi: string): StoredDoi {
    if (reply.status === 200 || reply.status === 201) return storedDoiIn(reply, doi);
    throw this.#refusal(operation, reply);
  }

  #refusal(operation: Operation, reply: FinalReply): RegistryError {
    return refusalOf(operation, reply, (text) => this.credentials?.redact(text) ?? text);
  }
}

/** In a URL, a step of `.` or `..` would lead to a different DOI, so a DOI that has one goes as a single step. */
function pathOf(doi: string): string {
  const steps = doi.split('/');
  const isPlain = steps.every((step) => !/^\.{0,2}$/.test(step));
  return `/dois/${steps.map(encodeURIComponent).join(isPlain ? '/' : '%2F')}`;
}
