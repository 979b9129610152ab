import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/**
 * A server on loopback that lasts for one test. `answer` is given each request, and returns a body or
 * `{ status, headers, body }`. If it returns nothing, it has dealt with `request.response` itself.
 */
export async function serve(answer) {
  const requests = [];
  const faults = [];
  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url, `http://${incoming.headers.host}`);
    const { method, headers } = incoming;
    const body = Buffer.concat(await incoming.toArray()).toString();
    const request = { method, url, query: Object.fromEntries(url.searchParams), headers, body, response };
    requests.push(request);

    const fault = faults.find(({ times, when }) => times > 0 && when(request));
    if (fault) fault.times -= 1;
    const reply = await (fault ? fault.instead(request, answer) : answer(request));
    if (reply === undefined) return;
    const whole = typeof reply === 'string' || Buffer.isBuffer(reply) ? { body: reply } : reply;
    response.writeHead(whole.status ?? 200, whole.headers).end(whole.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(stop);
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    server,
    requests,
    /** Answers the next `times` requests that pass `when` in another way. `instead` is also given the usual way. */
    fail: (when, instead, times = 1) => void faults.push({ when, instead, times }),
    mend: () => void faults.splice(0),
  };
}

export const always = () => true;
export const status =
  (code, headers = { 'retry-after': '0' }) =>
  () => ({ status: code, headers });

/** Closes the connection without a reply. */
export const hangUp = ({ response }) => void response.destroy();

/** Starts a reply, and closes the connection half-way through it. */
export function cutShort(request, answer) {
  const reply = answer(request);
  const body = Buffer.from(reply.body ?? reply);
  request.response.writeHead(200, { 'content-length': body.length });
  request.response.write(body.subarray(0, body.length / 2), () => request.response.destroy());
}

/** Faults that a retry may get past: a name, the fault, and what is said if it does not. */
export const PASSING_FAULTS = [
  ['a 503', status(503), 'answered 503'],
  ['a dropped connection', hangUp, 'dropped'],
  ['half a reply', cutShort, 'dropped'],
];

/** A clock whose waits take no time, and are listed. */
export function fakeClock(start = Date.UTC(2026, 0, 15)) {
  let now = start;
  const waits = [];
  return {
    waits,
    now: () => now,
    async sleep(ms) {
      waits.push(ms);
      now += ms;
    },
  };
}
