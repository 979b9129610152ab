import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { STATE_FOLDER } from '../../io/document.js';
import { readDataFile } from '../../syntax/data/files.js';

export const WORKSHEET_STATE_FILE = `${STATE_FOLDER}/worksheet.json`;

/** A digest of what a person had typed for each question. A key that is no `questionKey` shows a damaged file. */
const typed = z.record(
  z.string().refine((key) => z.array(z.string().nullable()).safeParse(JSON.parse(key)).success),
  z.string(),
);

const stateSchema = z.object({
  format: z.literal(1),
  csv: typed,
  /** A digest of the CSV file, if it was written with nothing typed in it. */
  blankCsv: z.string().optional(),
  workbook: z
    .object({
      typed,
      /** Digests of the file, and of the rows that it was made from. */
      bytes: z.string(),
      rows: z.string(),
      stamp: z.string().optional(),
      hasOtherTabs: z.boolean().optional(),
    })
    .optional(),
});

/** How the last run left the two forms of the worksheet, which shows what has been changed in each since. */
export type WorksheetState = z.infer<typeof stateSchema>;
export type Typed = z.infer<typeof typed>;

export function readWorksheetState(folder: string): WorksheetState {
  const file = join(folder, WORKSHEET_STATE_FILE);
  try {
    if (existsSync(file)) return stateSchema.parse(JSON.parse(readDataFile(file)));
  } catch {
    // Without it, every answer in either form counts as new, so none is lost.
  }
  return { format: 1, csv: {} };
}
