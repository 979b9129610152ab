import pLimit, { type LimitFunction } from 'p-limit';
import { EnvHttpProxyAgent, request } from 'undici';
import { packageVersion } from '../../syntax/data/files.js';
import { RequestError, requestErrorFrom, statusText } from './failure.js';
import { Pacer, REAL_CLOCK, type Clock } from './pacer.js';
import { isTemporary, policyFrom, waitBefore, type Environment, type Policy } from './policy.js';
import { proxiesFrom } from './proxy.js';
import { isGzip, readReply, type Reply } from './reply.js';

export interface ClientOptions {
  /** Gives the proxies, the timeout and the number of retries. */
  readonly env: Environment;
  /** An email address at which the server's keepers can reach the user. */
  readonly contact?: string;
  readonly policy?: Partial<Policy>;
  readonly clock?: Clock;
}

/** It may be sent more than once, so it must be safe to repeat. */
export interface Request {
  readonly url: URL;
  readonly method?: 'GET' | 'POST' | 'PUT';
  readonly headers?: Readonly<Record<string, string | undefined>>;
  readonly body?: string;
  /** How long the next request must wait after this one starts. */
  readonly gapMs?: number;
}

export interface FinalReply extends Reply {
  /** Whether the server may have acted on an earlier attempt. */
  readonly isRepeat: boolean;
}

/** A server that fails this many requests in a row, each with all its retries, is left in peace. */
const MOST_FAILURES_IN_A_ROW = 8;

/** Every request that isowalk makes goes through one of these. Each serves one server, and follows no redirect. */
export class HttpClient {
  readonly policy: Policy;
  readonly #dispatcher: EnvHttpProxyAgent;
  readonly #limit: LimitFunction;
  readonly #clock: Clock;
  readonly #pacer: Pacer;
  readonly #userAgent: string;
  readonly #closing = new AbortController();
  #failuresInARow = 0;
  #acceptsGzip = true;
  /** Why no more requests are made, once that is so. */
  #reasonToStop: string | undefined;

  constructor({ env, contact, policy, clock = REAL_CLOCK }: ClientOptions) {
    this.policy = { ...policyFrom(env), ...policy };
    this.#dispatcher = new EnvHttpProxyAgent({
      ...proxiesFrom(env),
      // Most proxies refuse to open a tunnel for plain HTTP.
      proxyTunnel: false,
      connectTimeout: this.policy.silenceMs,
    });
    this.#limit = pLimit(this.policy.concurrency);
    this.#clock = clock;
    this.#pacer = new Pacer(clock);
    this.#userAgent = `isowalk/${packageVersion()}${contact ? ` (mailto:${encodeURI(contact)})` : ''}`;
  }

  /** Gives the reply, whatever its status, once retries have done what they can. Throws a `RequestError` if there is none. */
  send(request: Request): Promise<FinalReply> {
    return this.#limit(() => this.#sendWithRetries(request));
  }

  /** Abandons any requests that are still under way. */
  async close(): Promise<void> {
    this.#reasonToStop = 'the run was ending';
    this.#closing.abort();
    await this.#dispatcher.destroy();
  }

  async #sendWithRetries(request: Request): Promise<FinalReply> {
    if (this.#reasonToStop) throw new RequestError(`It was not tried, because ${this.#reasonToStop}.`);
    let isRepeat = false;
    for (let retry = 1; ; retry += 1) {
      await this.#pacer.turn(request.gapMs ?? 0, this.#closing.signal);
      const outcome = await this.#attempt(request).catch(requestErrorFrom);
      const reply = outcome instanceof RequestError ? undefined : outcome;
      const mayPass = outcome instanceof RequestError ? outcome.isTemporary : isTemporary(outcome.status);
      if (!mayPass || retry > this.policy.retries) {
        this.#count(mayPass);
        if (outcome instanceof RequestError) throw outcome;
        return { ...outcome, isRepeat };
      }
      isRepeat ||= reply?.status !== 429;
      await this.#wait(retry, reply);
    }
  }

  async #attempt(asked: Request): Promise<Reply> {
    const { url, method = 'GET', headers, body } = asked;
    const encoding = this.#acceptsGzip ? 'gzip' : 'identity';
    const { silenceMs, deadlineMs, mostBytes } = this.policy;
    const response = await request(url, {
      dispatcher: this.#dispatcher,
      method,
      headers: { 'user-agent': this.#userAgent, 'accept-encoding': encoding, ...headers },
      body,
      headersTimeout: silenceMs,
      bodyTimeout: silenceMs,
      signal: AbortSignal.timeout(deadlineMs),
    });
    try {
      return await readReply(response, mostBytes);
    } catch (error) {
      // Some servers get a packed reply's length wrong, and a plain one's right.
      if (encoding !== 'gzip' || !isGzip(response.headers) || !requestErrorFrom(error).isTemporary) throw error;
      this.#acceptsGzip = false;
      if (method === 'GET') return this.#attempt(asked);
      throw error;
    }
  }

  async #wait(retry: number, reply: Reply | undefined): Promise<void> {
    const ms = waitBefore(retry, reply?.retryAfter, this.policy, this.#clock.now());
    if (reply && ms > this.policy.longestWaitMs) {
      const demand = `asks to be left for ${Math.ceil(ms / 60_000)} minutes`;
      this.#reasonToStop = `the server ${demand}`;
      throw new RequestError(`The server answered ${statusText(reply.status)}, and ${demand}. Try again then.`);
    }
    if (reply?.status === 429 || reply?.retryAfter !== undefined) this.#pacer.pause(ms);
    else await this.#clock.sleep(ms, this.#closing.signal);
  }

  #count(hasFailed: boolean): void {
    this.#failuresInARow = hasFailed ? this.#failuresInARow + 1 : 0;
    if (this.#failuresInARow >= MOST_FAILURES_IN_A_ROW)
      this.#reasonToStop ??= `the server had failed ${MOST_FAILURES_IN_A_ROW} requests in a row`;
  }
}
