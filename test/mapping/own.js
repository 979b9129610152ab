import { createConverter } from '../../src/index.ts';
import { workspace } from '../support/cli.js';
import { convert } from '../support/convert.js';
import { isoRecord } from '../support/records.js';

/** Writes mappings, each after a line `format: 1`, and gives the path of the last. */
export function mappings(files) {
  const folder = workspace();
  const paths = Object.entries(files).map(([name, text]) =>
    folder.write(name, name.endsWith('.yaml') ? `format: 1\n${text}\n` : text),
  );
  return paths.at(-1);
}

export const run = (files, parts) => convert(isoRecord(parts), mappings(files), { config: { format: 1 } });
export const json = (files, parts) => JSON.parse(run(files, parts).text);
export const loading = (files) => () => createConverter({ to: [mappings(files)] });
