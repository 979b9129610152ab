import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ifReadable, replaceFile, writing } from '../../io/atomic-file.js';
import { digest } from '../../io/digest.js';
import { STATE_FOLDER } from '../../io/document.js';
import type { Validators } from '../../io/http/reply.js';

/** A record as a server last sent it. `place` is a digest of where it came from, after any redirects. */
export interface KeptReply {
  readonly place: string;
  readonly validators: Validators;
  readonly charset: string | undefined;
  readonly bytes: Buffer;
}

const FORMAT = 1;

/**
 * The records that were fetched with an `ETag` or a `Last-Modified`, so that their server need only say that they have not
 * changed. Each is a gzip file with a line of JSON before the reply's bytes. Addresses may hold keys, so only digests are kept.
 */
export class KeptReplies {
  readonly #used = new Set<string>();
  readonly #folder: string;

  constructor(
    out: string,
    private readonly mode: { readonly isFresh: boolean; readonly isDryRun: boolean },
  ) {
    this.#folder = join(out, STATE_FOLDER, 'fetched');
  }

  get(url: URL): KeptReply | undefined {
    const file = this.#fileFor(url);
    if (this.mode.isFresh) return undefined;
    try {
      const content = gunzipSync(readFileSync(file));
      const end = content.indexOf('\n');
      const { format, ...head } = JSON.parse(content.toString('utf8', 0, end)) as KeptReply & { format: unknown };
      return format === FORMAT ? { ...head, bytes: content.subarray(end + 1) } : undefined;
    } catch {
      // It is missing or damaged, so it is fetched again.
      return undefined;
    }
  }

  keep(url: URL, { bytes, ...head }: KeptReply): void {
    if (this.mode.isDryRun) return;
    const content = Buffer.concat([Buffer.from(`${JSON.stringify({ format: FORMAT, ...head })}\n`), bytes]);
    replaceFile(this.#fileFor(url), gzipSync(content, { level: 1 }), dirname(this.#folder));
  }

  /** Forgets the records that this run did not ask for. */
  removeUnused(): void {
    const files = (ifReadable(() => readdirSync(this.#folder)) ?? []).map((name) => join(this.#folder, name));
    for (const file of files) if (!this.#used.has(file)) writing(file, () => rmSync(file, { force: true }));
  }

  #fileFor({ href }: URL): string {
    const file = join(this.#folder, `${digest(href)}.gz`);
    this.#used.add(file);
    return file;
  }
}
