import { createReadStream, existsSync } from 'node:fs';
import { GZIP_FILE, readGzip, ZIP_FILE } from '../io/archive/archive.js';
import { readInputFile, type Content, type InputDocument } from '../io/document.js';
import { exclusionOf, type Exclusion } from '../io/exclusion.js';
import { FileList, type ListedFile } from '../io/file-list.js';
import type { Environment } from '../io/http/policy.js';
import { readWhole } from '../io/read-whole.js';
import { isInShard, type Shard } from '../io/shard.js';
import { Twins, xmlFirst } from '../io/twins.js';
import { causeOf } from '../model/errors.js';
import { TOO_LARGE } from '../model/limits.js';
import type { Confirmer } from './harvest/absences.js';
import type { KeptReplies } from './harvest/kept-replies.js';

export interface InputOptions {
  readonly stdin?: AsyncIterable<Uint8Array>;
  readonly shard?: Shard;
  /** Globs of files to pass over. */
  readonly exclude?: readonly string[];
  /** The run's output folder, which is never read. */
  readonly out?: string;
  /** Records that earlier runs fetched. */
  readonly replies?: KeptReplies;
  /** Gives the proxies and timeouts for URLs. The default is `process.env`. */
  readonly env?: Environment;
}

export interface Inputs {
  readonly documents: AsyncIterable<InputDocument>;
  /** How many documents there are, if that is known before they are read. */
  readonly count: number | undefined;
}

/** What the inputs are known to hold. For archives and servers, it is complete only once their documents have been read. */
export interface Holdings {
  /** The homes of the files and archives that the run reads. */
  readonly files: ReadonlySet<string>;
  /** The homes of the records in those archives, even if the run does not take them. */
  readonly members: ReadonlySet<string>;
  readonly folders: FileList['folders'];
  readonly emptyFolders: FileList['emptyFolders'];
  /** The lists that have all their server's records, by name. */
  readonly wholeLists: ReadonlyMap<string, Confirmer>;
}

/** Any scheme counts, so that an address that cannot be fetched is never shown, password and all, as a missing file. */
const ADDRESS = /^[a-z][a-z\d+.-]+:\/\//i;

/** Lists files and folders at once, in a fixed order. Their content, archives, standard input and URLs are read on demand. */
export function openInputs(inputs: readonly string[], options: InputOptions = {}): Inputs & { holdings: Holdings } {
  const { shard, replies, env = process.env } = options;
  const isExcluded = exclusionOf(options.exclude);
  const list = new FileList(isExcluded, options.out);
  const entries = [...new Set(inputs)].flatMap<ListedFile | string>((input) =>
    isLocal(input) ? list.filesIn(input) : input,
  );
  const files = taken(
    entries.filter((entry) => typeof entry !== 'string'),
    shard,
  );
  const [members, wholeLists] = [new Set<string>(), new Map<string, Confirmer>()];
  const fetched = new Set<string>();

  async function* documents(): AsyncGenerator<InputDocument> {
    for (const entry of entries) {
      if (entry === '-') yield { source: '-', home: '-', content: await readPipe(options.stdin ?? process.stdin) };
      else if (typeof entry === 'string') yield* harvest(entry);
      else if (!files.has(entry)) continue;
      else if (isFile(entry, ZIP_FILE)) yield* unzip(entry, members, isExcluded, shard);
      else yield { source: entry.source, home: entry.home, content: await contentOf(entry) };
    }
  }

  /** Passes over the records that an earlier address gave, as when two sets of one server overlap. */
  async function* harvest(address: string): AsyncGenerator<InputDocument> {
    const { fetchDocuments } = await import('./harvest/fetch-documents.js');
    const earlier = new Set(fetched);
    const onWholeList = (name: string, confirm: Confirmer): void => void wholeLists.set(name, confirm);
    for await (const document of fetchDocuments(address, { shard, replies, env, isExcluded, onWholeList })) {
      if (document.content.kind !== 'failed') {
        if (earlier.has(document.home)) continue;
        fetched.add(document.home);
      }
      yield document;
    }
  }

  const isKnown = !entries.some((entry) => (typeof entry === 'string' ? entry !== '-' : isFile(entry, ZIP_FILE)));
  return {
    documents: documents(),
    count: isKnown ? files.size + Number(inputs.includes('-')) : undefined,
    holdings: {
      files: new Set([...files].map(({ home }) => home)),
      members,
      folders: list.folders,
      emptyFolders: list.emptyFolders,
      wholeLists,
    },
  };
}

/** Leaves out the JSON twins of XML records, and the files of other shards. Every shard hears of a failure, and opens every ZIP. */
function taken(files: readonly ListedFile[], shard: Shard | undefined): Set<ListedFile> {
  const homes = files.map(({ home }) => home);
  const twins = new Twins(homes);
  const repeats = new Set(homes.sort(xmlFirst).filter((home) => twins.isRepeat(home, () => readInputFile(home))));
  const isOurs = (file: ListedFile): boolean =>
    file.content.kind === 'failed' || isFile(file, ZIP_FILE) || isInShard(file.name, shard);
  return new Set(files.filter((file) => !repeats.has(file.home) && isOurs(file)));
}

async function* unzip(
  archive: InputDocument,
  members: Set<string>,
  isExcluded: Exclusion,
  shard: Shard | undefined,
): AsyncGenerator<InputDocument> {
  const { readZip } = await import('../io/archive/zip.js');
  yield* readZip(archive, {
    isWanted(path, leader) {
      members.add(`${archive.home}/${path}`);
      return !isExcluded(path, `${archive.source}/${path}`) && isInShard(leader, shard);
    },
  });
}

function isFile({ home, content }: InputDocument, ending: RegExp): boolean {
  return content.kind === 'file' && ending.test(home);
}

export function isMissing(input: string): boolean {
  return isLocal(input) && !existsSync(input);
}

function isLocal(input: string): boolean {
  return input !== '-' && !ADDRESS.test(input);
}

function contentOf(file: ListedFile): Promise<Content> | Content {
  if (file.isPipe) return readPipe(createReadStream(file.source));
  return isFile(file, GZIP_FILE) ? readGzip(file.home) : file.content;
}

async function readPipe(stream: AsyncIterable<Uint8Array>): Promise<Content> {
  try {
    const bytes = await readWhole(stream);
    return bytes ? { kind: 'bytes', bytes } : { kind: 'failed', message: TOO_LARGE };
  } catch (error) {
    return { kind: 'failed', message: `It cannot be read: ${causeOf(error)}.` };
  }
}
