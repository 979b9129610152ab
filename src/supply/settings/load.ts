import { dirname, isAbsolute, join } from 'node:path';
import { checked, Place, readYamlFile, type Placed } from '../../syntax/data/yaml-file.js';
import { host } from '../../syntax/host/node.js';
import { settingsSchema, type Settings } from './schema.js';

export const DEFAULT_SETTINGS_FILE = 'isowalk.config.yaml';

/** The settings file that the command line uses when it is given none, if there is one. */
export function defaultSettingsFile(): string | undefined {
  return [DEFAULT_SETTINGS_FILE, DEFAULT_SETTINGS_FILE.replace(/yaml$/, 'yml')].find((file) => host.exists(file));
}

/** Checks settings from a file or an object. */
export function loadSettings(config: string | Settings = { format: 1 }): Placed<Settings> {
  if (typeof config !== 'string') {
    const place = new Place('The settings');
    return { data: checked(config, settingsSchema, place), place };
  }
  const { data, place } = readYamlFile(config, settingsSchema, { numbersAsText: true });
  const { worksheet } = data;
  return {
    data: { ...data, worksheet: worksheet && !isAbsolute(worksheet) ? join(dirname(config), worksheet) : worksheet },
    place,
  };
}
