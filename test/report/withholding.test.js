import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isowalk, workspace } from '../support/cli.js';
import { asReleased, RECORD, SETTINGS } from './withheld-record.js';

const SECRET = /Quill|Tern, Bo|person\d@/;

/** A report's whole text, with its packed parts unpacked. */
const unpacked = (html) =>
  html.replace(/(?<=<script type="application\/zlib"[^>]*>)[^<]+/g, (part) => inflateSync(Buffer.from(part, 'base64')));

async function audit(to, ...flags) {
  const config = workspace().write('ours.yaml', SETTINGS);
  return (await isowalk(['audit', '-', '--to', to, '--config', config, ...flags], { stdin: RECORD })).stdout;
}

test('no part of the HTML has what any target withholds, unless it is asked for', async () => {
  const html = unpacked(await audit('datacite,medin', '--format', 'html'));
  expect([html.includes('Test Survey'), SECRET.exec(html)?.[0]]).toEqual([true, undefined]);
  expect(SECRET.test(unpacked(await audit('medin', '--format', 'html', '--show-withheld')))).toBe(true);
});

test.each(['html', 'jsonl', 'csv'])('the withheld text in a stored ledger stays out of its %s', async (format) => {
  const stdin = JSON.stringify(asReleased(JSON.parse(await audit('medin', '--format', 'jsonl', '--show-withheld'))));
  const hasSecret = async (...flags) =>
    SECRET.test(unpacked((await isowalk(['report', '-', '--ledger', '--format', format, ...flags], { stdin })).stdout));
  expect([await hasSecret(), await hasSecret('--show-withheld')]).toEqual([false, true]);
});
