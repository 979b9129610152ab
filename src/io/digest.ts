import { createHash } from 'node:crypto';

/** A short name for some content, to tell whether it has changed. */
export function digest(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest().toString('base64url', 0, 18);
}
