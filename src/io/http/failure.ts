import { STATUS_CODES } from 'node:http';
import { causeOf, codeOf, InputError } from '../../model/errors.js';

/** A request got no usable reply. Its message never holds the address, which the caller knows how to show safely. */
export class RequestError extends InputError {
  constructor(
    message: string,
    readonly isTemporary = false,
  ) {
    super(message);
  }
}

const DROPPED = 'The connection was dropped before the reply was complete.';
const TOO_SLOW = 'The server did not answer in time. Set ISOWALK_TIMEOUT to wait longer.';
const UNREACHABLE = 'The server cannot be reached. If your network has a proxy, set HTTPS_PROXY.';

const TEMPORARY_CAUSES: Readonly<Record<string, string>> = {
  EAI_AGAIN: "The server's name could not be looked up. If your network has a proxy, set HTTPS_PROXY.",
  ECONNREFUSED: 'The connection was refused.',
  ECONNRESET: DROPPED,
  EHOSTUNREACH: UNREACHABLE,
  ENETUNREACH: UNREACHABLE,
  EPIPE: DROPPED,
  ETIMEDOUT: UNREACHABLE,
  UND_ERR_BODY_TIMEOUT: TOO_SLOW,
  UND_ERR_CONNECT_TIMEOUT: UNREACHABLE,
  UND_ERR_HEADERS_TIMEOUT: TOO_SLOW,
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: DROPPED,
  UND_ERR_SOCKET: DROPPED,
  Z_BUF_ERROR: DROPPED,
};

/** Explains whatever the network threw. */
export function requestErrorFrom(error: unknown): RequestError {
  if (error instanceof RequestError) return error;
  if (error instanceof Error && error.name === 'TimeoutError') return new RequestError(TOO_SLOW, true);
  const code = codeOf(error) ?? '';
  const temporary = TEMPORARY_CAUSES[code];
  if (temporary) return new RequestError(temporary, true);
  if (code === 'ENOTFOUND') return new RequestError('No server has that name. Check the address.');

  const cause = causeOf(error);
  const proxyStatus = /^Proxy [\w ]+\((\d+)\)/.exec(cause)?.[1];
  if (proxyStatus) return new RequestError(`The proxy answered ${statusText(Number(proxyStatus))}.`);
  return new RequestError(
    /CERT|SIGNATURE/.test(code)
      ? `The server's certificate is not trusted (${cause}). If your organisation issued it, set NODE_EXTRA_CA_CERTS.`
      : `The request failed: ${cause.trim()}.`,
  );
}

export function statusText(status: number): string {
  return `${status} ${STATUS_CODES[status] ?? ''}`.trim();
}
