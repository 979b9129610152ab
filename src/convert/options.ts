import * as z from 'zod';
import type { Settings } from '../supply/settings/schema.js';
import { checked, Place } from '../syntax/data/yaml-file.js';

/** What reading, converting, auditing and checking all take. */
export interface CommonOptions {
  /** The path of a settings file, or the settings themselves. The default is none. */
  readonly config?: string | Settings;
  /** The path of a worksheet with answers, in place of the one that the settings name. */
  readonly worksheet?: string;
  /** The date, as YYYY-MM-DD, by which embargoes are judged. The default is today's in UTC. */
  readonly today?: string;
  /** The content of settings, worksheets, mappings and profiles, by path. These are not looked for on disk. */
  readonly files?: Readonly<Record<string, Uint8Array | string>>;
}

export interface ConverterOptions extends CommonOptions {
  /** Target names, or paths of your own mappings. The default is `datacite`, `medin` and `dcat`. */
  readonly to?: readonly string[];
  /** Whether to list the fate of every source value. */
  readonly ledger?: boolean;
  /** Whether reports give the text of values that are withheld from the outputs. The default is false. */
  readonly showWithheld?: boolean;
}

export interface AuditorOptions extends Omit<ConverterOptions, 'ledger'> {
  /** Whether to run the ESIP paths on the source and the outputs. The default is true; false is quicker. */
  readonly paths?: boolean;
}

export interface CheckerOptions extends CommonOptions {
  /** Profile names, or paths of your own. By default each record is checked against those that it declares. */
  readonly profiles?: readonly string[];
}

export const COMMON_OPTIONS = {
  config: z.unknown().optional(),
  worksheet: z.string().optional(),
  today: z.iso.date('must be a date as text, such as "2026-03-31".').optional(),
  files: z
    .record(
      z.string(),
      z.custom((content) => typeof content === 'string' || ArrayBuffer.isView(content), 'must be text or bytes.'),
    )
    .optional(),
};
const names = z.array(z.string()).optional();
const flag = z.boolean().optional();
const converting = { ...COMMON_OPTIONS, to: names, showWithheld: flag };

const SCHEMAS = {
  read: COMMON_OPTIONS satisfies Record<keyof CommonOptions, z.ZodType>,
  convert: { ...converting, ledger: flag } satisfies Record<keyof ConverterOptions, z.ZodType>,
  audit: { ...converting, paths: flag } satisfies Record<keyof AuditorOptions, z.ZodType>,
  check: { ...COMMON_OPTIONS, profiles: names } satisfies Record<keyof CheckerOptions, z.ZodType>,
};

/** JavaScript callers have no types to stop them, and a wrong `today` would lift embargoes. */
export function checkOptions(options: CommonOptions, kind: keyof typeof SCHEMAS = 'convert'): void {
  checked(options, z.strictObject(SCHEMAS[kind]), new Place('The options'));
}
