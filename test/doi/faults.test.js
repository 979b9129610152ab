import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { Credentials } from '../../src/jobs/doi/datacite/credentials.ts';
import { lockLog } from '../../src/jobs/doi/log/log.ts';
import { always, hangUp, serve, status } from '../remote/server.js';
import { BIN } from '../support/cli.js';
import { ACCOUNT, AUTHORIZATION, isList, isWrite } from './datacite.js';
import { desk, LOG, settings } from './desk.js';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const SIX = Object.fromEntries(NAMES.map((name) => [name, {}]));
const ONE_DOI_EACH = Object.fromEntries(NAMES.map((name) => [`10.5072/${name}`, 'findable']));
const PUBLISH = ['--write', '--state', 'findable'];
const NO_RETRIES = { ...ACCOUNT, ISOWALK_RETRIES: '0' };
const WRONG = { ...ACCOUNT, DATACITE_PASSWORD: 'wrong-password' };

const afterSaving = (fault) => (request, answer) => answer(request) && fault(request);

describe.each([
  ['a lost reply', afterSaving(hangUp)],
  ['a lost request', hangUp],
  ['a 429', status(429)],
  ['a 500', status(500)],
  ['a 500 for a write that was saved', afterSaving(status(500))],
])('after %s there is one DOI for each record', (_, fault) => {
  it('by retrying', async () => {
    const { sync, service, states } = await desk(SIX);
    service.fail(isWrite, fault, 2);
    expect(await sync(PUBLISH)).toMatchObject({ status: 0, actions: Array(6).fill('create') });
    expect(states()).toEqual(ONE_DOI_EACH);
    expect((await sync(PUBLISH)).actions).toEqual(Array(6).fill('unchanged'));
  });

  it('by a rerun', async () => {
    const { sync, service, states } = await desk(SIX);
    service.fail(isWrite, fault, 2);
    expect(await sync(PUBLISH, NO_RETRIES)).toMatchObject({ status: 1, rules: ['unavailable', 'unavailable'] });
    expect((await sync(PUBLISH)).status).toBe(0);
    expect(states()).toEqual(ONE_DOI_EACH);
  });
});

describe('a run that is cut off', () => {
  it('by a kill leaves one DOI for each record after a rerun, even one with other settings', async () => {
    const { sync, service, states, argsFor, folder } = await desk(SIX);
    const child = spawn(process.execPath, [BIN, ...argsFor(...PUBLISH)], { env: ACCOUNT, stdio: 'ignore' });
    const kill = () => void child.kill('SIGKILL');
    service.fail((request) => isWrite(request) && service.dois.size === 1, afterSaving(kill));
    expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
    const minted = Object.keys(states());
    expect(minted.length).toBeGreaterThan(1);
    expect(minted.length).toBeLessThan(6);

    folder.write('settings.yaml', settings({ suffix: 'new-{id}' }));
    const held = (await sync()).lines.filter(({ action }) => action === 'held').map(({ id }) => `10.5072/${id}`);
    expect(held).toEqual(expect.arrayContaining(minted));

    folder.write('settings.yaml', settings());
    expect((await sync(PUBLISH)).status).toBe(0);
    expect(states()).toEqual(ONE_DOI_EACH);
  });

  it('without a reply is remembered as a DOI that may exist', async () => {
    const { sync, write, service, folder } = await desk();
    service.fail(isWrite, afterSaving(hangUp));
    await sync(['--write'], NO_RETRIES);
    expect(folder.jsonLines(LOG).map(({ event }) => event)).toEqual(['sending', 'unconfirmed']);
    folder.write('settings.yaml', settings({ suffix: 'new-{id}' }));
    expect((await write()).rules).toEqual(['second-doi']);
  });

  it('by a power cut has flushed its line to the disk before each write', async () => {
    const { write, service, flush, folder } = await desk();
    const flushed = [];
    flush.mockImplementation(() => flushed.push([folder.jsonLines(LOG).at(-1).event, service.writes().length]));
    await write();
    expect(flushed).toEqual([['sending', 0]]);
  });

  it('in the middle of a line of the log does no harm', async () => {
    const { write, put, folder } = await desk();
    await write();
    folder.write(LOG, folder.read(LOG).slice(0, -40));
    put('b');
    expect((await write()).actions).toEqual(['unchanged', 'create']);
    const added = folder.read(LOG).trim().split('\n').slice(2);
    expect(added.map((line) => JSON.parse(line).event).sort()).toEqual(['accepted', 'found', 'sending']);
    expect((await write()).status).toBe(0);
  });
});

describe('nothing is sent', () => {
  it.each([
    ['with --write and no credentials', ['--write'], {}, '--write needs DATACITE_USERNAME'],
    ['with half the credentials', [], { DATACITE_USERNAME: 'x' }, 'DATACITE_PASSWORD is not set'],
    ['with --hide alone', ['--hide'], ACCOUNT, '--hide needs --state registered'],
    ['with an unknown state', ['--state', 'public'], ACCOUNT, 'draft, registered, findable'],
    ['with --adopt for no record', ['--adopt', '10.5072/z'], ACCOUNT, 'no record of this run'],
  ])('%s', async (_, flags, env, message) => {
    const { run, service } = await desk();
    expect(await run(flags, env)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(service.requests).toEqual([]);
  });

  it.each([
    ['without a prefix', (folder) => folder.write('settings.yaml', 'format: 1'), 'Set doi.prefix'],
    ['with a newer log', (folder) => folder.write(LOG, '{"format":2}\n'), `${LOG}:1: It is not a line of a DOI log`],
    ['with a log that is another file', (folder) => folder.write(LOG, 'my notes'), 'not a line of a DOI log'],
    ['with a log that cannot be written', (folder) => folder.write(`${LOG}/x`, ''), 'It cannot be written'],
    ['during another sync', (folder) => lockLog(folder.path(LOG)), 'Another sync is using it'],
  ])('%s', async (_, prepare, message) => {
    const { write, service, folder } = await desk();
    prepare(folder);
    expect(await write()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(service.requests).toEqual([]);
  });

  it('to a server that answers a look-up with something else', async () => {
    const { write, service } = await desk();
    service.fail(always, () => '<html>Sign in</html>', Infinity);
    expect(await write()).toMatchObject({ status: 1, rules: ['unexpected-reply'] });
    expect(service.writes()).toEqual([]);
  });
});

describe('credentials', () => {
  // It is not known whether DataCite's gateway passes on the header that tells.
  const withoutHeaders = (request, answer) => ({ ...answer(request), headers: {} });

  it('that are wrong end the run at the list, which then has only findable DOIs', async () => {
    const { sync, service } = await desk({ a: {}, b: {} });
    expect(await sync(['--write'], WRONG)).toMatchObject({ status: 2, rules: ['credentials', 'not-tried'] });
    expect(service.requests).toHaveLength(1);
  });

  it('that are wrong are explained, though DataCite says 404, and end the run', async () => {
    const { sync, service } = await desk(SIX);
    service.fail(isList, withoutHeaders);
    const { status, lines, rules } = await sync(['--write'], WRONG);
    expect(lines[0].notes[0].message).toContain(
      '404 Not Found, as it does when a DOI is created with a wrong password',
    );
    expect([status, rules.at(-1)]).toEqual([2, 'not-tried']);
    expect(service.writes().length).toBeLessThanOrEqual(4);
  });

  it('that are wrong are suspected when a logged draft has vanished', async () => {
    const { sync, write, service } = await desk();
    await write();
    service.fail(isList, withoutHeaders);
    expect((await sync([], WRONG)).rules).toEqual(['vanished']);
  });

  it('reach neither the output nor the log, even if the server quotes them', async () => {
    const { run, service, folder } = await desk({ a: {}, b: {} });
    const secrets = [...Object.values(ACCOUNT), AUTHORIZATION.replace('Basic ', '')];
    const errors = [{ title: `${secrets.join(' ')} ${AUTHORIZATION} skua.repo` }];
    service.fail(isWrite, () => ({ status: 422, body: JSON.stringify({ errors }) }));
    const { stdout, stderr } = await run(['--write']);
    expect(folder.read(LOG)).toContain('[hidden]');
    const everything = [stdout, stderr, folder.read(LOG), inspect(Credentials.from(ACCOUNT))].join().toLowerCase();
    for (const secret of secrets) expect(everything).not.toContain(secret.toLowerCase());
  });

  it('follow no redirect, and pass through no proxy unencrypted', async () => {
    const [{ sync, service }, other] = [await desk(), await serve(() => 'other')];
    service.fail(isWrite, status(307, { location: other.url }));
    const { lines } = await sync(['--write'], { ...ACCOUNT, HTTP_PROXY: other.url });
    expect(lines[0].notes[0].message).toContain('never follow a redirect');
    expect(other.requests).toEqual([]);
  });
});
