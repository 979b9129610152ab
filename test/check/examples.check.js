// The official examples in ../shared. .ci/agreement compares the profiles with the Schematrons.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packaged } from '../../src/syntax/data/files.ts';
import { isowalk, parseJsonLines } from '../support/cli.js';

const shared = (...steps) => packaged('..', 'shared', ...steps);
const basFiles = (pattern) =>
  readdirSync(shared('corpus', 'bas-json'))
    .filter((file) => pattern.test(file))
    .map((file) => shared('corpus', 'bas-json', file));

async function check(inputs, ...flags) {
  const { stdout } = await isowalk(['check', ...inputs, '--format', 'jsonl', ...flags]);
  return parseJsonLines(stdout).map(({ profiles }) => profiles);
}

test.each([
  ['magic-v1', basFiles(/^magic-discovery.*_v1\./)],
  ['magic-v2', basFiles(/^magic-discovery.*_v2\./)],
  ['medin', [shared('standards', 'medin', 'examples')]],
])('the four official examples of %s declare it and pass it', async (name, inputs) => {
  // One at a time, since a JSON file beside its XML twin is passed over.
  const results = await Promise.all(inputs.map((input) => check([input])));
  expect(results.flat()).toEqual(Array(4).fill({ [name]: expect.objectContaining({ status: 'pass' }) }));
});

test.each(basFiles(/_v[234]\.xml$|^magic.*\.xml$/))('%s breaks the same MAGIC rules as its JSON twin', async (file) => {
  const rulesFor = async (input) => {
    const [profiles] = await check([input], '--profile', 'magic-v1,magic-v2');
    return Object.values(profiles).map(({ findings }) => findings.map(({ rule }) => rule).sort());
  };
  expect(await rulesFor(file.replace(/xml$/, 'json'))).toEqual(await rulesFor(file));
});
