import { builtInFamilies, builtInTargets } from '../../mapping/find.js';
import { loadSettings } from '../../supply/settings/load.js';
import type { Settings } from '../../supply/settings/schema.js';
import { packaged, readDataFile } from '../../syntax/data/files.js';
import { dataElement } from '../html/data-element.js';

/** An organisation's settings, as a page holds them. */
export interface PageSettings {
  /** The name of their file, without its folder. */
  readonly name: string;
  readonly settings: Settings;
  /** Whether they named a worksheet, which is left out: a page is passed around, and answers are about other records. */
  readonly hadWorksheet: boolean;
}

/** What `isowalk page` puts into the page. */
export interface PageSetup {
  readonly config?: PageSettings;
  readonly to?: readonly string[];
}

export function pageSettings(file: string): PageSettings {
  const { worksheet, targets, ...rest } = loadSettings(file).data;
  // The options of a user's own mapping can be any text, and the page has no use for them.
  const builtIn = new Set([...builtInFamilies(), ...builtInTargets()]);
  const options = Object.entries(targets ?? {}).filter(([name]) => builtIn.has(name));
  const settings = { ...rest, ...(targets && { targets: Object.fromEntries(options) }) };
  return { name: file.replace(/^.*[/\\]/, ''), settings, hadWorksheet: worksheet !== undefined };
}

export function pageHtml(setup: PageSetup): string {
  const page = readDataFile(packaged('dist', 'browser', 'page.html'));
  return page.replace('<!-- data -->', () => dataElement('setup', setup));
}
