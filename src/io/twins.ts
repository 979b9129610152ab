type Bytes = Uint8Array | string;

const FILE_IDENTIFIER = /<(?:[\w.-]+:)?fileIdentifier>\s*<[^<>]+>([^<]+)</;
const ENOUGH_TO_TELL = 16 * 1024;

const isJson = (path: string): boolean => /\.json$/i.test(path);
const stemOf = (path: string): string => path.replace(/^.*[\\/]|\.\w+$/gs, '');

/** An order of paths in which each XML file comes before any twin. */
export function xmlFirst(a: string, b: string): number {
  return Number(isJson(a)) - Number(isJson(b)) || (a < b ? -1 : 1);
}

/**
 * BAS offers each record as JSON, and as the XML that is made from it. Files of one name and one identifier, in any
 * folders, are that one record, and the XML stands for it.
 */
export class Twins {
  readonly #jsonStems: ReadonlySet<string>;
  readonly #xmlPaths = new Map<string, string>();
  readonly #met = new Set<string>();

  constructor(paths: readonly string[]) {
    this.#jsonStems = new Set(paths.filter(isJson).map(stemOf));
    for (const path of paths)
      if (!isJson(path) && this.#jsonStems.has(stemOf(path))) this.#xmlPaths.set(stemOf(path), path);
  }

  /** The path by which a file goes to a shard, so that twins meet. */
  leaderOf(path: string): string {
    return (isJson(path) ? this.#xmlPaths.get(stemOf(path)) : undefined) ?? path;
  }

  /** Whether a file is the JSON of an XML file that was asked about earlier. Only a file with a namesake is read. */
  isRepeat(path: string, read: () => Bytes): boolean {
    const stem = stemOf(path);
    if (!this.#xmlPaths.has(stem)) return false;
    const id = identifierIn(path, read);
    if (id === undefined) return false;
    if (isJson(path)) return this.#met.has(`${stem}/${id}`);
    this.#met.add(`${stem}/${id}`);
    return false;
  }
}

/** A glance is enough. If it fails, both files are read in full, and any fault or shared identifier is reported then. */
function identifierIn(path: string, read: () => Bytes): string | undefined {
  try {
    const bytes = Buffer.from(read());
    if (!isJson(path)) return FILE_IDENTIFIER.exec(bytes.toString('utf8', 0, ENOUGH_TO_TELL))?.[1]?.trim();
    const { file_identifier: id } = JSON.parse(bytes.toString().trimStart()) as { file_identifier?: unknown };
    return typeof id === 'string' ? id : undefined;
  } catch {
    return undefined;
  }
}
