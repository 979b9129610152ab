// Runs each bundle of core.ts, and compares what it converts with what the command printed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const path = (name) => resolve(process.argv[2], name);
const text = (name) => readFileSync(path(name), 'utf8');
const printed = { datacite: text('datacite'), medin: text('medin'), dcat: text('dcat') };

for (const platform of ['node', 'browser']) {
  const { run } = await import(pathToFileURL(path(`${platform}.mjs`)).href);
  assert.deepEqual(run(readFileSync(path('record.xml')), text('settings.yaml')), printed);
}
