import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { xpathOf } from '../support/convert.js';
import { isoRecord } from '../support/records.js';
import { serving } from './support.js';

const oneRecord = () => workspace({ 'out/medin/a.xml': isoRecord() });

async function started(...flags) {
  const child = spawn(process.execPath, [BIN, 'serve', 'out', '--port', '0', ...flags], { cwd: oneRecord().path() });
  onTestFinished(() => child.kill('SIGKILL'));
  const [printed] = await once(child.stdout, 'data');
  const [address] = /\S+\/oai$/m.exec(printed);
  const ask = async (query) => xpathOf(await (await fetch(`${address}?${query}`)).text());
  const identity = async () => (await ask('verb=Identify'))('//(repositoryName | baseURL | adminEmail)');
  return { child, address, ask, identity };
}

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  'it starts on loopback without settings, and stops cleanly on %s',
  async (signal) => {
    const { child, address, identity } = await started();
    const messages = child.stderr.toArray();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d*\/oai$/);
    expect(await identity()).toEqual(['MEDIN records', address, 'nobody@example.invalid']);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect((await messages).join('')).toContain('Give --admin-email');
  },
  30_000,
);

test('the settings give the name and the email address', async () => {
  const { address, identity } = await started('--config', SAMPLE_SETTINGS);
  expect(await identity()).toEqual(['Southern Polar Data Centre catalogue', address, 'data@polar.example.org']);
}, 30_000);

test('flags outrank the settings', async () => {
  const { ask, identity } = await started(
    ...['--config', SAMPLE_SETTINGS, '--repository-name', 'Ice', '--admin-email', 'ice@example.org'],
    ...['--base-url', 'https://example.org/oai', '--repository-id', 'example.org', '--iso-prefix', 'medin'],
  );
  expect(await identity()).toEqual(['Ice', 'https://example.org/oai', 'ice@example.org']);
  expect((await ask('verb=ListIdentifiers&metadataPrefix=medin'))('//identifier')).toEqual(['oai:example.org:a']);
}, 30_000);

test.each([
  ['--port', '70000'],
  ['--host', ''],
  ['--page-size', '0'],
  ['--iso-prefix', 'oai_dc'],
  ['--iso-prefix', 'a b'],
  ['--admin-email', 'nobody'],
  ['--base-url', 'example.org/oai'],
  ['--repository-id', 'a:b'],
])('%s "%s" is wrong usage', async (flag, value) => {
  const { status, stderr } = await isowalk(['serve', workspace().path(), flag, value]);
  expect(status).toBe(2);
  expect(stderr).toContain(`option '${flag} `);
});

test('a folder with no MEDIN output is refused, with what to do', async () => {
  const { status, stderr } = await isowalk(['serve', workspace().path(), '--port', '0']);
  expect(status).toBe(2);
  expect(stderr).toMatch(/medin: It cannot be read: there is no such file or folder\. .*convert --to medin/);
});

test('a port that is taken is refused, with what to do', async () => {
  const folder = oneRecord();
  const { port } = new URL((await serving(folder)).origin);
  const { status, stderr } = await isowalk(['serve', folder.path('out'), '--port', port]);
  expect([status, stderr]).toEqual([
    2,
    `127.0.0.1:${port}: Another program is using this port. Choose another with --port.\n`,
  ]);
});

test('on stopping, a request under way is answered and one that has stalled is cut off', async () => {
  const { origin, close, warnings } = await serving(oneRecord());
  const begin = () => request(`${origin}/oai`, { method: 'POST', agent: false, headers: { expect: '100-continue' } });
  const [slow, stalled] = [begin(), begin()];
  await Promise.all([once(slow, 'continue'), once(stalled, 'continue')]);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const [closed, cutOff] = [close(), once(stalled, 'error')];

  const [response] = await once(slow.end('verb=Identify'), 'response');
  expect((await response.toArray()).join('')).toContain('<Identify>');
  vi.runOnlyPendingTimers();
  expect(await cutOff).toMatchObject([{ code: 'ECONNRESET' }]);
  await closed;
  expect(warnings).toEqual([]);
}, 30_000);
