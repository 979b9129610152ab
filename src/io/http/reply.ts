import { gunzipSync } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { codeOf } from '../../model/errors.js';
import { RequestError } from './failure.js';

/** The headers of a request that asks whether what a reply held has changed. */
export type Validators = Readonly<Partial<Record<'if-none-match' | 'if-modified-since', string>>>;

export interface Reply {
  readonly status: number;
  /** The body is never decoded here, since only its reader can tell the encoding. */
  readonly bytes: Buffer;
  readonly charset: string | undefined;
  readonly location: string | undefined;
  readonly retryAfter: string | undefined;
  readonly validators: Validators | undefined;
  /** Any other header, by its name in lower case. */
  readonly header: (name: string) => string | undefined;
}

/** Reads a whole reply, and gives up as soon as it passes `mostBytes`, packed or unpacked. */
export async function readReply(
  { statusCode, headers, body }: Dispatcher.ResponseData,
  mostBytes: number,
): Promise<Reply> {
  const header = (name: string): string | undefined => [headers[name]].flat()[0];
  const chunks: Buffer[] = [];
  const isPacked = isGzip(headers);
  let size = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > mostBytes) throw tooLarge(mostBytes);
    chunks.push(chunk);
    if (isPacked && endsAsUnpacking(chunk, Number(header('content-length')))) break;
  }
  const bytes = Buffer.concat(chunks);
  return {
    status: statusCode,
    bytes: size > 0 && isPacked ? unpacked(bytes, mostBytes) : bytes,
    charset: /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(header('content-type') ?? '')?.[1],
    location: header('location'),
    retryAfter: header('retry-after'),
    validators: validatorsFrom(header('etag'), header('last-modified'), header('date')),
    header,
  };
}

/** A file that changed in the very second of the reply could change again and keep its time. */
function validatorsFrom(tag: string | undefined, modified: string | undefined, date = ''): Validators | undefined {
  const since = modified === undefined || Date.parse(modified) >= Date.parse(date) ? undefined : modified;
  return (tag ?? since) === undefined ? undefined : { 'if-none-match': tag, 'if-modified-since': since };
}

export function isGzip(headers: Dispatcher.ResponseData['headers']): boolean {
  return /gzip/i.test(String(headers['content-encoding']));
}

/** pycsw 2.6 announces a packed reply's unpacked size, so the rest would never come. Gzip ends with that same number. */
function endsAsUnpacking(chunk: Buffer, size: number): boolean {
  return chunk.length >= 4 && chunk.readUInt32LE(chunk.length - 4) === size;
}

function unpacked(bytes: Buffer, mostBytes: number): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: mostBytes });
  } catch (error) {
    throw codeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge(mostBytes) : error;
  }
}

function tooLarge(mostBytes: number): RequestError {
  return new RequestError(`The reply is larger than the limit of ${mostBytes / 2 ** 20} MB.`);
}
