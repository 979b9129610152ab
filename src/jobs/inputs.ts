import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { RECORD_FILE, type Content, type InputDocument } from '../io/document.js';
import type { Environment } from '../io/http/policy.js';
import { isInShard, type Shard } from '../io/shard.js';
import { causeOf } from '../model/errors.js';
import { LIMITS, TOO_LARGE } from '../model/limits.js';

export interface InputOptions {
  readonly stdin?: AsyncIterable<Uint8Array>;
  readonly shard?: Shard;
  /** A folder to pass over, so that a run never reads its own output. */
  readonly exclude?: string;
  /** Gives the proxies and timeouts for URLs. The default is `process.env`. */
  readonly env?: Environment;
}

export interface Inputs {
  readonly documents: AsyncIterable<InputDocument>;
  /** How many documents there are, if that is known before they are read. */
  readonly count: number | undefined;
}

/** Any scheme counts, so that an address that cannot be fetched is never shown, password and all, as a missing file. */
const ADDRESS = /^[a-z][a-z\d+.-]+:\/\//i;
/** Marks a folder that isowalk wrote. */
export const STATE_FOLDER = '.isowalk';

/** Lists files and folders at once, in a fixed order. Their content, standard input and URLs are read on demand. */
export function openInputs(inputs: readonly string[], options: InputOptions = {}): Inputs {
  const seen = new Set(options.exclude === undefined ? [] : [realPathOf(options.exclude)]);
  const listed = [...new Set(inputs)].map((input) => (isLocal(input) ? listPath(input, seen, options.shard) : input));

  async function* documents(): AsyncGenerator<InputDocument> {
    const fetched = new Set<string>();
    for (const entry of listed) {
      if (typeof entry !== 'string') yield* entry;
      else if (entry === '-') yield { source: '-', home: '-', content: await readStream(options.stdin) };
      else yield* fetchAddress(entry, fetched, options);
    }
  }
  const isKnown = !inputs.some((input) => ADDRESS.test(input));
  return { documents: documents(), count: isKnown ? listed.flat().length : undefined };
}

/** Passes over the records that an earlier address gave, as when two sets of one server overlap. */
async function* fetchAddress(
  address: string,
  fetched: Set<string>,
  { shard, env = process.env }: InputOptions,
): AsyncGenerator<InputDocument> {
  const { fetchDocuments } = await import('./harvest/fetch-documents.js');
  const earlier = new Set(fetched);
  for await (const document of fetchDocuments(address, { shard, env })) {
    if (document.content.kind !== 'failed') {
      if (earlier.has(document.home)) continue;
      fetched.add(document.home);
    }
    yield document;
  }
}

function listPath(input: string, seen: Set<string>, shard: Shard | undefined): InputDocument[] {
  const found: InputDocument[] = [];
  let files = 0;

  function visit(path: string, isGiven: boolean): void {
    const add = (content: Content): void => void found.push({ source: sourceOf(path), home: resolve(path), content });
    try {
      const stats = statSync(path);
      const isWanted = isGiven || stats.isDirectory() || (stats.isFile() && RECORD_FILE.test(path));
      if (!isWanted) return;
      if (!stats.isDirectory()) files += 1;
      // A link can lead to a folder that holds it, or to a file that is listed anyway.
      const real = realPathOf(path);
      if (seen.has(real)) return void (files += Number(isGiven));
      seen.add(real);

      if (stats.isDirectory()) {
        const names = readdirSync(path).sort();
        if (!isGiven && names.includes(STATE_FOLDER)) return;
        for (const name of names) if (!name.startsWith('.') && name !== 'node_modules') visit(join(path, name), false);
      } else if (isInShard(portable(relative(input, path) || input), shard)) {
        add({ kind: 'file', path });
      }
    } catch (error) {
      add({ kind: 'failed', message: `It cannot be read: ${causeOf(error)}.` });
    }
  }

  visit(input, true);
  const isEmpty = files === 0 && found.length === 0;
  return isEmpty
    ? [
        {
          source: sourceOf(input),
          home: resolve(input),
          content: { kind: 'failed', message: 'The folder has no .xml or .json files.' },
        },
      ]
    : found;
}

export function isMissing(input: string): boolean {
  return isLocal(input) && !existsSync(input);
}

function isLocal(input: string): boolean {
  return input !== '-' && !ADDRESS.test(input);
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

const portable = (path: string): string => path.split(sep).join('/');
const sourceOf = (path: string): string => portable(join(path));

async function readStream(stream: AsyncIterable<Uint8Array> = process.stdin): Promise<Content> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.bytes) return { kind: 'failed', message: TOO_LARGE };
    chunks.push(chunk);
  }
  return { kind: 'bytes', bytes: Buffer.concat(chunks) };
}
