import { DEFAULT_TARGETS, loadTargets } from '../../convert/target.js';
import { isPath } from '../../mapping/find.js';
import { UsageError } from '../../model/errors.js';
import { pageHtml, pageSettings } from '../../report/page/setup.js';
import { defaultSettingsFile, loadSettings } from '../../supply/settings/load.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';
import { openOutFile } from './out-file.js';

export interface PageFlags {
  readonly out: string;
  readonly to?: string[];
  readonly config?: string;
}

export function page({ out, to, config: chosen }: PageFlags, terminal: Terminal): ExitStatus {
  // A browser opens it by its ending, and no record, settings file or worksheet has this one.
  if (!/\.html?$/i.test(out)) throw new UsageError(`${out}: The name of the page must end in .html.`);
  const ownMapping = to?.find(isPath);
  if (ownMapping) throw new UsageError(`${ownMapping}: The page has only the built-in targets.`);
  const settingsFile = chosen ?? defaultSettingsFile();
  // A fault in the settings is reported here, with its line, and not to whoever opens the page.
  loadTargets(to ?? DEFAULT_TARGETS, loadSettings(settingsFile));
  const config = settingsFile === undefined ? undefined : pageSettings(settingsFile);

  const file = openOutFile(out, 'page');
  try {
    file.write(pageHtml({ config, to }));
    file.commit();
  } finally {
    file.discard();
  }
  say(terminal, `The page is in ${out}, with ${settingsFile ? `the settings of ${settingsFile}` : 'no settings'}.`);
  if (config?.hadWorksheet) say(terminal, 'The answers in their worksheet were left out.');
  return EXIT.ok;
}
