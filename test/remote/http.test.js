import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { HttpClient } from '../../src/io/http/client.ts';
import { policyFrom, waitBefore } from '../../src/io/http/policy.ts';
import { proxiesFrom } from '../../src/io/http/proxy.ts';
import { always, cutShort, fakeClock, hangUp, serve, status } from './server.js';

function clientOf(options = {}) {
  const clock = fakeClock();
  const client = new HttpClient({ env: {}, clock, ...options });
  onTestFinished(() => client.close());
  return { clock, get: (url, request) => client.send({ url: new URL(url), ...request }) };
}

describe('retries', () => {
  it('doubles its wait, and gives the last reply when they run out', async () => {
    const site = await serve(status(500, {}));
    const { get, clock } = clientOf();
    expect((await get(site.url)).status).toBe(500);
    expect(clock.waits).toEqual([500, 1000, 2000, 4000]);
    expect(site.requests).toHaveLength(5);
  });

  it.each([
    [503, '7', 7000],
    [429, 'Thu, 15 Jan 2026 00:00:30 GMT', 30_000],
    [429, undefined, 500],
  ])('waits after a %i with Retry-After %s', async (code, retryAfter, wait) => {
    const site = await serve(() => 'fine');
    site.fail(always, status(code, retryAfter ? { 'retry-after': retryAfter } : {}));
    const { get, clock } = clientOf();
    expect(await get(site.url)).toMatchObject({ status: 200, isRepeat: code !== 429 });
    expect(clock.waits).toEqual([wait]);
  });

  it.each([
    ['Thursday, 15-Jan-26 00:00:09 GMT', 9000],
    ['Thu Jan 15 00:00:09 2026', 9000],
    ['Wed, 14 Jan 2026 00:00:00 GMT', 500],
    ['-5', 500],
    ['soon', 500],
  ])('reads Retry-After %s', (text, wait) => {
    expect(waitBefore(1, text, policyFrom({}), Date.UTC(2026, 0, 15))).toBe(wait);
  });

  it('leaves a server alone that asks for a long wait', async () => {
    const site = await serve(status(503, { 'retry-after': '3600' }));
    const { get } = clientOf();
    await expect(get(site.url)).rejects.toThrow('asks to be left for 60 minutes');
    await expect(get(site.url)).rejects.toThrow('It was not tried');
    expect(site.requests).toHaveLength(1);
  });

  it.each([400, 404, 501])('does not repeat a %i', async (code) => {
    const site = await serve(status(code));
    expect((await clientOf().get(site.url)).status).toBe(code);
    expect(site.requests).toHaveLength(1);
  });

  it.each([hangUp, cutShort])('never takes part of a reply for the whole (%o)', async (fault) => {
    const site = await serve(() => 'the whole reply');
    site.fail(always, fault, 6);
    const { get } = clientOf();
    await expect(get(site.url)).rejects.toThrow('The connection was dropped');
    expect(String((await get(site.url)).bytes)).toBe('the whole reply');
  });

  it('stops asking a server that fails every request', async () => {
    const site = await serve(status(500));
    const { get } = clientOf({ env: { ISOWALK_RETRIES: '0' } });
    for (let count = 0; count < 8; count += 1) await get(site.url);
    await expect(get(site.url)).rejects.toThrow('had failed 8 requests in a row');
    expect(site.requests).toHaveLength(8);
  });
});

describe('limits', () => {
  const trickle = ({ response }) => {
    const timer = setInterval(() => response.write('.'), 5);
    response.on('close', () => clearInterval(timer));
  };

  it.each([
    ['says nothing', () => undefined, { silenceMs: 50 }],
    ['stalls in its reply', ({ response }) => void response.write('start'), { silenceMs: 50 }],
    ['trickles for ever', trickle, { deadlineMs: 100 }],
  ])('gives up on a server that %s', async (_, answer, policy) => {
    const site = await serve(answer);
    await expect(clientOf({ policy: { ...policy, retries: 0 } }).get(site.url)).rejects.toThrow('not answer in time');
  });

  it('unpacks gzip, and caps the size before and after', async () => {
    const site = await serve(({ query: { size, packed } }) => {
      const body = Buffer.alloc(Number(size), 'x');
      return packed ? { headers: { 'content-encoding': 'gzip' }, body: gzipSync(body) } : body;
    });
    const { get } = clientOf({ policy: { mostBytes: 2 ** 20 } });
    expect(String((await get(`${site.url}?size=3&packed=1`)).bytes)).toBe('xxx');
    for (const query of ['size=2000000', 'size=2000000&packed=1'])
      await expect(get(`${site.url}?${query}`)).rejects.toThrow('larger than the limit of 1 MB');
    expect(site.requests).toHaveLength(3);
  });

  it('has four requests under way at most', async () => {
    const waiting = [];
    let most = 0;
    const site = await serve(({ response }) => {
      most = Math.max(most, waiting.push(response));
      if (waiting.length === 4) setTimeout(() => waiting.splice(0).forEach((held) => held.end()), 20);
    });
    const { get } = clientOf();
    await Promise.all(Array.from({ length: 12 }, () => get(site.url)));
    expect(most).toBe(4);
  });

  it('leaves the gap that a request asks for', async () => {
    const site = await serve(() => 'fine');
    const { get, clock } = clientOf();
    for (const gapMs of [400, 750, 0]) await get(site.url, { gapMs });
    expect(clock.waits).toEqual([400, 750]);
  });

  it('refuses a timeout that is not a number', () => {
    expect(policyFrom({ ISOWALK_TIMEOUT: '5' }).silenceMs).toBe(5000);
    expect(() => policyFrom({ ISOWALK_TIMEOUT: '5s' })).toThrow('ISOWALK_TIMEOUT must be a whole number');
  });
});

describe('proxies', () => {
  const pair = () => Promise.all([serve(() => 'direct'), serve(() => 'proxied')]);

  it.each(['http_proxy', 'HTTP_PROXY'])('goes through %s, with its password', async (name) => {
    const [site, proxy] = await pair();
    const { get } = clientOf({ env: { [name]: proxy.url.replace('http://', 'ada:secret@') } });
    expect(String((await get(`${site.url}/a`)).bytes)).toBe('proxied');
    expect(proxy.requests[0].url.href).toBe(`${site.url}/a`);
    expect(proxy.requests[0].headers['proxy-authorization']).toBe(`Basic ${btoa('ada:secret')}`);
  });

  it('tunnels https through HTTPS_PROXY, and explains a refusal', async () => {
    const [site, proxy] = await pair();
    const tunnels = [];
    proxy.server.on('connect', ({ url }, socket) => {
      tunnels.push(url);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    const { get } = clientOf({ env: { HTTPS_PROXY: proxy.url } });
    await expect(get(site.url.replace('http', 'https'))).rejects.toThrow('The proxy answered 403 Forbidden.');
    expect(tunnels).toEqual([new URL(site.url).host]);
  });

  it('honours NO_PROXY', async () => {
    const [site, proxy] = await pair();
    const { get } = clientOf({ env: { HTTP_PROXY: proxy.url, NO_PROXY: '127.0.0.1' } });
    expect(String((await get(site.url)).bytes)).toBe('direct');
  });

  it('uses only the environment that it is given', async () => {
    const [site, proxy] = await pair();
    vi.stubEnv('http_proxy', proxy.url);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(String((await clientOf().get(site.url)).bytes)).toBe('direct');
  });

  it('refuses a bad proxy without showing it', () => {
    expect(() => proxiesFrom({ HTTPS_PROXY: 'ftp://ada:secret@proxy' })).toThrow(/^HTTPS_PROXY must be(?!.*secret)/);
  });
});
