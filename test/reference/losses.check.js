// Checks the account of losses against the real records in ../shared.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packaged } from '../../src/syntax/data/files.ts';
import { convert } from '../support/convert.js';
import { tryKernelRemedies } from '../support/kernels.js';

const FOLDER = packaged('..', 'shared', 'corpus', 'open');
const CORPUS = readdirSync(FOLDER, { recursive: true }).filter((file) => /\.xml$/i.test(file));
const load = (name) => readFileSync(join(FOLDER, name));

test.each(CORPUS)('%s: a kernel that is offered as a remedy is the first to carry the value', (name) => {
  expect(tryKernelRemedies(load(name)).wrong).toEqual([]);
});

test.each(CORPUS)('%s: every value that was read is written or knowingly dropped', (name) => {
  const targets = ['datacite', 'datacite-json', 'medin', 'dcat', 'schema-org', 'oai_dc'];
  const unmapped = targets.flatMap((target) =>
    convert(load(name), target).values.filter(({ cause }) => cause === 'unmapped'),
  );
  expect(unmapped).toEqual([]);
});
