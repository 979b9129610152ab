import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { causeOf, codeOf, UsageError } from '../../model/errors.js';
import { allowOnly, notFound, readForm, Refusal, send, type Reply } from './http.js';
import { Repository, type RepositoryOptions } from './oai/repository.js';
import { SERVED_TARGET, ServedFolder } from './served-folder.js';
import { frontPage, indexPage, recordFile } from './web-folder.js';

export const OAI_PATH = '/oai';
export const FOLDER_PATH = `/${SERVED_TARGET}/`;

/** How long replies under way have to finish once the server is told to stop. */
const GRACE_MS = 3000;
const RETRY_AFTER_SECONDS = 60;
const HOST_HEADER = /^([a-z\d.-]+|\[[\da-f:]+\])(:\d{1,5})?$/i;

const LISTEN_PROBLEMS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'Another program is using this port. Choose another with --port.',
  EACCES: 'Permission to use this port was denied. Choose one above 1023 with --port.',
  EADDRNOTAVAIL: 'This machine has no such address. Check --host.',
  ENOTFOUND: 'There is no such host. Check --host.',
};

export interface ServerOptions extends RepositoryOptions {
  readonly host: string;
  readonly port: number;
  /** The public address of the OAI-PMH endpoint. The default is the one by which each request came. */
  readonly baseUrl?: string;
}

export interface RunningServer {
  /** Where it listens, such as `http://127.0.0.1:8080`. */
  readonly origin: string;
  /** Stops listening, and settles when the last connection has ended. */
  close(): Promise<void>;
}

/** Serves the ready MEDIN records of an output folder. Throws a `UsageError` if it cannot read them or cannot listen. */
export async function startServer(path: string, options: ServerOptions): Promise<RunningServer> {
  const folder = new ServedFolder(path);
  // A folder that cannot be read is refused now, not at the first request.
  folder.list().names();
  const repository = new Repository(folder, options);
  const server = createServer();
  const origin = await listen(server, options);

  async function route(request: IncomingMessage): Promise<Reply> {
    const [, address = '', query = ''] = /^(?:https?:\/\/[^/]*)?([^?]*)\??(.*)/.exec(request.url ?? '') ?? [];
    if (address === OAI_PATH || address === `${OAI_PATH}/`) {
      allowOnly(request, 'GET', 'HEAD', 'POST');
      const form = request.method === 'POST' ? `${query}&${await readForm(request)}` : query;
      const { host = '' } = request.headers;
      const baseUrl = options.baseUrl ?? (HOST_HEADER.test(host) ? `http://${host}` : origin) + OAI_PATH;
      const body = await repository.answer(new URLSearchParams(form), baseUrl);
      return { status: 200, headers: { 'Content-Type': 'text/xml; charset=utf-8' }, body };
    }
    allowOnly(request, 'GET', 'HEAD');
    if (address === '/') return frontPage(options.repositoryName);
    if (`${address}/` === FOLDER_PATH) return { status: 301, headers: { Location: `.${FOLDER_PATH}` }, body: '' };
    if (!address.startsWith(FOLDER_PATH)) throw notFound();
    const file = address.slice(FOLDER_PATH.length);
    return file === '' || file === 'index.html' ? indexPage(folder) : recordFile(folder, file, request.headers);
  }

  /** The cause may name a path on this machine, so only the operator is told it. */
  function failure(error: unknown, { url }: IncomingMessage): Reply {
    if (error instanceof Refusal) return error.reply;
    const isHangUp = codeOf(error) === 'ECONNRESET';
    if (!isHangUp) options.warn(error instanceof UsageError ? error.message : `${url ?? ''}: ${causeOf(error)}`);
    return new Refusal(503, 'The records cannot be read just now.', { 'Retry-After': `${RETRY_AFTER_SECONDS}` }).reply;
  }

  server.on('request', (request, response) => {
    route(request)
      .catch((error: unknown) => failure(error, request))
      .then((reply) => {
        if (!server.listening) response.setHeader('Connection', 'close');
        return send(response, reply);
      })
      .catch(() => response.destroy());
  });
  return { origin, close: () => close(server) };
}

async function listen(server: Server, { host, port }: ServerOptions): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const problem = LISTEN_PROBLEMS[codeOf(error) ?? ''] ?? `It cannot be listened on: ${causeOf(error)}.`;
    throw new UsageError(`${host}:${port}: ${problem}`, { cause: error });
  }
  const bound = server.address() as AddressInfo;
  return `http://${isIPv6(bound.address) ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

async function close(server: Server): Promise<void> {
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearTimeout(deadline);
}
