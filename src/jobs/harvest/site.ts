import { digest } from '../../io/digest.js';
import type { HttpClient, Request } from '../../io/http/client.js';
import { statusText } from '../../io/http/failure.js';
import type { Reply } from '../../io/http/reply.js';
import { InputError } from '../../model/errors.js';
import type { Address } from './address.js';
import type { KeptReplies } from './kept-replies.js';
import { rootNameOf } from './root-name.js';

export interface Fetched extends Reply {
  /** Where the reply came from, after any redirects. */
  readonly url: URL;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const NOT_MODIFIED = 304;
const MOST_REDIRECTS = 10;
/** Some catalogues answer in JSON or HTML unless they are asked for XML. */
const PREFER_XML = 'application/xml, */*;q=0.5';

/** Fetches from the server that the user named. The password of its address goes to that server and no other. */
export class Site {
  constructor(
    private readonly client: HttpClient,
    private readonly address: Address,
    private readonly replies?: KeptReplies,
  ) {}

  /** Gives what may be a record. If it was fetched before, the server is asked to send it only if it has changed. */
  async getRecord(url: URL): Promise<Fetched> {
    const kept = this.replies?.get(url);
    let reply = await this.get(url, kept?.validators);
    if (kept && reply.status === NOT_MODIFIED) {
      // A file that was put back from a backup is older than the one that was kept, and yet is another.
      const [modified, since] = [reply.header('last-modified'), kept.validators['if-modified-since']];
      const isSame = modified === undefined || since === undefined || modified === since;
      if (isSame && digest(reply.url.href) === kept.place) return { ...reply, ...kept, status: 200 };
      reply = await this.get(url);
    }
    const { status, validators, charset, bytes } = reply;
    // An index page often keeps its time when its folder changes.
    if (status === 200 && validators && rootNameOf(reply) !== 'html')
      this.replies?.keep(url, { place: digest(reply.url.href), validators, charset, bytes });
    return reply;
  }

  /** Gives the reply, whatever its status. */
  async get(start: URL, headers: Request['headers'] = {}): Promise<Fetched> {
    let url = start;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects += 1) {
      const authorization = isSameServer(this.address.url, url) ? this.address.authorization : undefined;
      const reply = await this.client.send({ url, headers: { accept: PREFER_XML, ...headers, authorization } });
      if (!REDIRECTS.has(reply.status) || reply.location === undefined) return { ...reply, url };
      const next = URL.canParse(reply.location, url.href) ? new URL(reply.location, url) : undefined;
      if (!next || !/^https?:$/.test(next.protocol))
        throw new InputError('The server redirects to something that is not a web address.');
      url = next;
    }
    throw new InputError(`The server redirects more than ${MOST_REDIRECTS} times.`);
  }
}

/** A move from http to https, on the usual ports, stays with the same server. */
export function isSameServer(given: URL, other: URL): boolean {
  return other.origin === given.origin || (given.port === '' && other.origin === `https://${given.hostname}`);
}

export function isNotFound({ status }: Reply): boolean {
  return status === 404 || status === 410;
}

/** Throws an `InputError` unless the server sent what was asked for. */
export function succeeded(reply: Fetched): Fetched {
  const { status } = reply;
  if (status === 200 || status === 203) return reply;
  const advice =
    status === 401 ? ' Give a valid user name and password, as in https://name:password@example.org/.' : '';
  throw new InputError(`The server answered ${statusText(status)}.${advice}`);
}
