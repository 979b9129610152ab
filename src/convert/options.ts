import * as z from 'zod';
import type { Settings } from '../supply/settings/schema.js';
import { checked, Place } from '../syntax/data/yaml-file.js';

export interface ConverterOptions {
  /** Target names, or paths of your own mappings. The default is `datacite`, `medin` and `dcat`. */
  readonly to?: readonly string[];
  /** The path of a settings file, or the settings themselves. The default is none. */
  readonly config?: string | Settings;
  /** The path of a worksheet with answers, in place of the one that the settings name. */
  readonly worksheet?: string;
  /** Whether to list the fate of every source value. */
  readonly ledger?: boolean;
  /** The date, as YYYY-MM-DD, by which embargoes are judged. The default is today's in UTC. */
  readonly today?: string;
}

const optionsSchema = z.strictObject({
  to: z.array(z.string()).optional(),
  config: z.unknown().optional(),
  worksheet: z.string().optional(),
  ledger: z.boolean().optional(),
  today: z.iso.date('must be a date as text, such as "2026-03-31".').optional(),
} satisfies Record<keyof ConverterOptions, z.ZodType>);

/** JavaScript callers have no types to stop them, and a wrong `today` would lift embargoes. */
export function checkOptions(options: ConverterOptions): void {
  checked(options, optionsSchema, new Place('The options'));
}
