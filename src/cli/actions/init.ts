import { existsSync, writeFileSync } from 'node:fs';
import { writing } from '../../io/atomic-file.js';
import { UsageError } from '../../model/errors.js';
import { DEFAULT_SETTINGS_FILE } from '../../supply/settings/load.js';
import { packaged, readDataFile } from '../../syntax/data/files.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';

export function init(file: string | undefined, terminal: Terminal): ExitStatus {
  const path = file ?? DEFAULT_SETTINGS_FILE;
  if (existsSync(path)) throw new UsageError(`${path}: It already exists, and was left as it is.`);
  const template = readDataFile(packaged('mappings', 'settings-template.yaml'));
  writing(path, () => writeFileSync(path, template, { flag: 'wx' }));
  say(terminal, `Wrote ${path}. Fill in what is true of your organisation, then run: isowalk convert FOLDER --out out`);
  return EXIT.ok;
}
