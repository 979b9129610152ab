import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, openSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packaged } from '../../src/syntax/data/files.ts';
import { ACCOUNT, dataCite } from '../doi/datacite.js';
import { handMade } from '../doi/desk.js';
import { serve } from '../remote/server.js';
import { BIN, workspace } from '../support/cli.js';
import { scriptOf } from './script.js';

const STRICT = `set -eo pipefail; trap 'echo "$0:$LINENO failed: $BASH_COMMAND"' ERR; `;

/** Does what a page says, in a folder that holds only the samples. Throws if a step fails or tries to leave this host. */
export async function follow(name, page) {
  const folder = workspace({ refused: '' });
  cpSync(packaged('samples'), folder.path('reader', 'samples'), { recursive: true });
  // A script in a guide imports isowalk by its name.
  mkdirSync(folder.path('node_modules'));
  symlinkSync(packaged(), folder.path('node_modules', 'isowalk'));

  const proxy = await refusingProxy();
  const log = openSync(folder.path('log'), 'a');
  const shell = spawn('bash', ['-c', STRICT + scriptOf(page), name], {
    cwd: folder.path('reader'),
    stdio: ['ignore', log, log],
    detached: true,
    // Nothing else is inherited: neither a real account nor a real proxy.
    env: {
      PATH: join(import.meta.dirname, 'bin') + delimiter + process.env.PATH,
      HOME: folder.path(),
      ISOWALK: BIN,
      ...(await standIns()),
      NODE_OPTIONS: `--import ${new URL('confine.js', import.meta.url)}`,
      REFUSED_HOSTS: folder.path('refused'),
      ...{ http_proxy: proxy.url, https_proxy: proxy.url, no_proxy: '127.0.0.1,localhost' },
    },
  });
  onTestFinished(() => endGroup(shell.pid));
  const [status] = await once(shell, 'exit');

  const refused = [...proxy.hosts, ...folder.read('refused').split('\n').filter(Boolean)];
  if (refused.length > 0) throw new Error(`${name} tried to reach ${[...new Set(refused)].join(', ')}.`);
  if (status !== 0) throw new Error(folder.read('log').split('\n').slice(-40).join('\n'));
  return folder;
}

/** DataCite's two services. Production has a made-up prefix, and a DOI that a curator made for one of the samples. */
async function standIns() {
  const [test, production] = [await dataCite(), await dataCite({ prefix: '10.99999' })];
  const titles = [
    { title: 'CTD profiles from cruise SP041 across the Weddell Sea shelf break, January to March 2023' },
  ];
  production.edit('10.99999/hand-0417', handMade({ titles, version: '2' }));
  return { ...ACCOUNT, TEST_STAND_IN: test.url, PRODUCTION_STAND_IN: production.url };
}

/** Catches programs other than Node, such as curl. It forwards nothing. */
async function refusingProxy() {
  const hosts = [];
  const { url, server } = await serve((request) => {
    hosts.push(request.url.host);
    return { status: 403 };
  });
  server.on('connect', (request, socket) => {
    hosts.push(request.url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  return { url, hosts };
}

/** Ends any server that the page left running. */
function endGroup(leader) {
  try {
    process.kill(-leader);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
