import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { causeOf, InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Content } from '../document.js';
import { readWhole } from '../read-whole.js';

export const ZIP_FILE = /\.(zip|mef)$/i;
export const GZIP_FILE = /\.t?gz$/i;

export const UNPACKS_TOO_LARGE = `It unpacks to more than the limit of ${LIMITS.bytes / 2 ** 20} MB for one document.`;

export function unpackingFailure(error: unknown): Content {
  const message = error instanceof InputError ? error.message : `It cannot be unpacked: ${causeOf(error)}.`;
  return { kind: 'failed', message };
}

/** The one document in a `.gz` file. Unpacking stops as soon as it passes the limit. */
export async function readGzip(path: string): Promise<Content> {
  try {
    // A failure of either stream is thrown to the reader.
    const bytes = await readWhole(pipeline(createReadStream(path), createGunzip(), () => undefined));
    if (!bytes) throw new InputError(UNPACKS_TOO_LARGE);
    if (bytes.toString('latin1', 257, 262) === 'ustar')
      throw new InputError('It is a tar archive, which isowalk does not open. Unpack it, or use a .zip file.');
    return { kind: 'bytes', bytes };
  } catch (error) {
    return unpackingFailure(error);
  }
}
