import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import * as z from 'zod';
import { STATE_FOLDER } from '../../io/document.js';
import { realPathOf } from '../../io/file-list.js';
import { UsageError } from '../../model/errors.js';
import { readDataFile } from '../../syntax/data/files.js';
import { damagedState } from './manifest.js';

const claimsSchema = z.object({ format: z.literal(1), files: z.array(z.string()) });

/** Lists the files that are about a whole run, such as reports. The manifest lists those that are about one record. */
export const CLAIMS_FILE = `${STATE_FOLDER}/run-files.json`;

export function notOurs(path: string): UsageError {
  return new UsageError(
    `${path}: isowalk did not write it, so will not replace it. Move it, or choose another folder.`,
  );
}

/** Makes sure that each of a run's own files is new or is isowalk's, and gives the next text of the claims file. */
export function claimRunFiles(folder: string, files: readonly string[]): string {
  const claimed = readClaims(join(folder, CLAIMS_FILE));
  const foreign = files.find((file) => !claimed.includes(file) && existsSync(join(folder, file)));
  if (foreign !== undefined) throw notOurs(join(folder, foreign));
  return `${JSON.stringify({ format: 1, files: [...new Set([...claimed, ...files])].sort() })}\n`;
}

function readClaims(file: string): string[] {
  if (!existsSync(file)) return [];
  const text = readDataFile(file, String);
  try {
    return claimsSchema.parse(JSON.parse(text)).files;
  } catch {
    throw damagedState(file);
  }
}

/** Records that lie where the outputs go would be passed over, or be replaced by their own conversions. */
export function refuseOverlap(folder: string, targets: readonly string[], inputs: readonly string[]): void {
  const root = realPathOf(folder);
  const written = [...targets, 'incomplete'].map((name) => realPathOf(resolve(root, name)) + sep);
  const inside = inputs.find((input) => {
    const path = realPathOf(input);
    return path === root || written.some((start) => (path + sep).startsWith(start));
  });
  if (inside !== undefined)
    throw new UsageError(`${inside}: It is both an input and a place for outputs. Give --out another folder.`);
}
