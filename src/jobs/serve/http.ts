import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** Far more than the longest OAI-PMH request. */
const LARGEST_FORM = 64 * 1024;
const FORM_TYPE = 'application/x-www-form-urlencoded';

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string | Buffer;
}

/** A request that is turned down before it reaches the folder or the repository. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
    readonly headers: Reply['headers'] = {},
  ) {
    super(message);
  }

  get reply(): Reply {
    const headers = { ...this.headers, 'Content-Type': 'text/plain; charset=utf-8' };
    return { status: this.status, headers, body: `${this.message}\n` };
  }
}

export const notFound = (): Refusal => new Refusal(404, 'There is nothing at this address.');

export function allowOnly({ method = '' }: IncomingMessage, ...methods: string[]): void {
  const allowed = methods.join(', ');
  if (!methods.includes(method)) throw new Refusal(405, `This address takes only ${allowed}.`, { Allow: allowed });
}

/** The body of a POST request, still encoded. */
export async function readForm(request: IncomingMessage): Promise<string> {
  const [type = ''] = (request.headers['content-type'] ?? FORM_TYPE).split(';');
  if (type.trim().toLowerCase() !== FORM_TYPE) throw new Refusal(415, `Send the arguments as ${FORM_TYPE}.`);

  const chunks: Buffer[] = [];
  let size = 0;
  // Reading on to the end lets the sender see the refusal, and not a broken connection.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_FORM) chunks.push(chunk);
  }
  if (size > LARGEST_FORM) throw new Refusal(413, 'The request is too large.');
  return Buffer.concat(chunks).toString();
}

export async function send(response: ServerResponse, { status, headers, body }: Reply): Promise<void> {
  const isCompressed = body !== undefined && acceptsGzip(response.req);
  const content = isCompressed ? await promisify(gzip)(body) : body;
  response.writeHead(status, {
    ...headers,
    ...(isCompressed && { 'Content-Encoding': 'gzip' }),
    ...(content !== undefined && { 'Content-Length': Buffer.byteLength(content) }),
    'Cache-Control': 'no-cache',
    'Content-Security-Policy': "script-src 'none'",
    Vary: 'Accept-Encoding',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(content);
}

function acceptsGzip({ headers }: IncomingMessage): boolean {
  return String(headers['accept-encoding'])
    .split(',')
    .some((coding) => /^gzip(;q=(1|0\.0*[1-9])[\d.]*)?$/i.test(coding.replace(/\s/g, '')));
}
