import type { StampResult } from '../../jobs/doi/stamp/document.js';
import { stampAll, type StampOptions } from '../../jobs/doi/stamp/stamp.js';
import { plural } from '../../model/plural.js';
import { printable, wrapped } from '../../report/terminal-text.js';
import { defaultSettingsFile } from '../../supply/settings/load.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';

export type DoiStampFlags = StampOptions;

const TOTALS: Readonly<Record<StampResult['action'], string>> = {
  stamped: 'stamped',
  unchanged: 'had a DOI already',
  skipped: 'without a DOI under doi.prefix in the log',
  held: 'held back',
  failed: 'failed',
};
const ACTION_WIDTH = 'unchanged '.length;

export function doiStamp(inputs: readonly string[], flags: DoiStampFlags, terminal: Terminal): ExitStatus {
  const actions: StampResult['action'][] = [];
  const options = { ...flags, config: flags.config ?? defaultSettingsFile() };
  for (const { action, doi, source, message } of stampAll(inputs, options)) {
    const heading = `${action.padEnd(ACTION_WIDTH)} ${doi ? `${doi}  ` : ''}${source}`.replaceAll('\n', ' ');
    const details = message ? `\n${wrapped(message, ' '.repeat(ACTION_WIDTH + 1))}` : '';
    terminal.stdout.write(`${printable(heading + details)}\n`);
    actions.push(action);
  }
  const counts = Object.entries(TOTALS).flatMap(([action, words]) => {
    const count = actions.filter((one) => one === action).length;
    return count > 0 ? `${count.toLocaleString('en-GB')} ${words}` : [];
  });
  say(terminal, `${[plural(actions.length, 'record'), counts.join(', ')].filter(Boolean).join(': ')}.`);
  return actions.includes('held') || actions.includes('failed') ? EXIT.notReady : EXIT.ok;
}
