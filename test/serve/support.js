import { request } from 'node:http';
import { onTestFinished } from 'vitest';
import { startServer } from '../../src/jobs/serve/server.ts';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { xpathOf } from '../support/convert.js';
import { isoRecord } from '../support/records.js';

export const idsOf = (...names) => names.map((name) => `oai:test:${name}`);

/** A workspace whose `in` has a record of each name, already converted into `out`. */
export async function converted(names) {
  const folder = workspace(Object.fromEntries(names.map((id) => [`in/${id}.xml`, isoRecord({ id })])));
  const convert = () =>
    isowalk([
      'convert',
      folder.path('in'),
      '--to=medin',
      '--prune',
      '--config',
      SAMPLE_SETTINGS,
      '--out',
      folder.path('out'),
    ]);
  await convert();
  return { ...folder, convert };
}

/** Serves a workspace's `out` on loopback for one test. */
export async function serving(folder, options = {}) {
  const warnings = [];
  const { origin, close } = await startServer(folder.path('out'), {
    host: '127.0.0.1',
    port: 0,
    repositoryName: 'Test',
    repositoryId: 'test',
    adminEmail: 'admin@example.org',
    isoPrefix: 'iso',
    pageSize: 100,
    warn: (message) => warnings.push(message),
    ...options,
  });
  onTestFinished(close);

  /** Unlike `fetch`, this sends the path exactly as it is written. */
  const get = (path, { body, ...rest } = {}) =>
    new Promise((resolve, reject) => {
      const read = async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
      };
      request(origin, { path, agent: false, ...rest }, (response) => resolve(read(response)))
        .on('error', reject)
        .end(body);
    });

  async function oai(query) {
    const { status, text } = await get(`/oai?${new URLSearchParams(query)}`);
    const at = xpathOf(text);
    const [[error], [token]] = [at('//error/@code'), at('//resumptionToken')];
    return { status, text, at, error, token, ids: at('//header/identifier') };
  }
  return { origin, close, warnings, get, oai };
}
