import type { CommonOptions, ConverterOptions } from '../../convert/options.js';
import { Pipeline } from '../../convert/pipeline.js';
import { defaultSettingsFile, loadSettings } from '../../supply/settings/load.js';
import type { SettingsFlags } from '../options.js';

/** Unlike the library, the command line looks for settings in the current folder. */
export function commonOptions({ config, worksheet }: SettingsFlags): CommonOptions & SettingsFlags {
  return { config: config ?? defaultSettingsFile(), worksheet };
}

export function namedWorksheet(flags: SettingsFlags): string | undefined {
  return flags.worksheet ?? loadSettings(commonOptions(flags).config).data.worksheet;
}

export function openPipeline(
  flags: SettingsFlags,
  options: Pick<ConverterOptions, 'to' | 'ledger' | 'showWithheld' | 'worksheet' | 'files'>,
): Pipeline {
  return new Pipeline({ ...commonOptions(flags), ...options });
}
