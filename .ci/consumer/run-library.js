// Runs the compiled library.ts against a stand-in for DataCite that has no DOIs.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const server = createServer(({ url }, response) => {
  const isList = url.startsWith('/dois?');
  response.writeHead(isList ? 200 : 404, { 'content-type': 'application/vnd.api+json' });
  response.end(JSON.stringify(isList ? { data: [], meta: { total: 0 }, links: {} } : { errors: [] }));
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');

const { tryDois } = await import(pathToFileURL(resolve(process.argv[2])).href);
await tryDois(`http://127.0.0.1:${server.address().port}`);
server.closeAllConnections();
