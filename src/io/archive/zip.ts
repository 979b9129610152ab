import crc32 from 'crc-32';
import { getFileNameLowLevel, openPromise, type Entry, type ZipFile } from 'yauzl';
import { InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { isHidden, RECORD_FILE, type Content, type InputDocument } from '../document.js';
import { readWhole } from '../read-whole.js';
import { Twins, xmlFirst } from '../twins.js';
import { unpackingFailure, UNPACKS_TOO_LARGE } from './archive.js';
import { isTemplate, mefRecords } from './mef.js';

export interface ZipOptions {
  /** Whether the run takes the member at this path. It is asked about every record in the archive. */
  readonly isWanted: (path: string, leader: string) => boolean;
}

/** Metadata packs to a thirtieth of its size at best. */
const MOST_PACKING = 100;

/** The records of a ZIP archive, which is named like a folder. Nothing is written, and one member is in memory at a time. */
export async function* readZip(
  { source, home }: InputDocument,
  { isWanted }: ZipOptions,
): AsyncGenerator<InputDocument> {
  let zip: ZipFile | undefined;
  try {
    // Names are never used as paths, so an odd one need not cost the whole archive.
    zip = await openPromise(home, { autoClose: false, decodeStrings: false });
    const members = await membersOf(zip);
    const records = mefRecords([...members.keys()].sort(xmlFirst));
    const twins = new Twins([...records.keys()]);
    if (records.size === 0) throw new InputError('The archive has no .xml or .json files.');

    for (const [path, infoPath] of records) {
      if (!isWanted(path, twins.leaderOf(path))) continue;
      const [info] = members.get(infoPath ?? '') ?? [];
      if (info && isTemplate(await unpack(zip, info))) continue;
      for (const entry of members.get(path) ?? []) {
        const content = await unpack(zip, entry);
        if (content.kind !== 'bytes' || !twins.isRepeat(path, () => content.bytes))
          yield { source: `${source}/${path}`, home: `${home}/${path}`, content };
      }
    }
  } catch (error) {
    yield { source, home, content: unpackingFailure(error) };
  } finally {
    zip?.close();
  }
}

/** The files that may be records, by path. An archive can hold two of one name. */
async function membersOf(zip: ZipFile): Promise<Map<string, Entry[]>> {
  const members = new Map<string, Entry[]>();
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    const name = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
    const steps = name.split('/').filter((step) => !/^\.{0,2}$/.test(step));
    if (!RECORD_FILE.test(name) || steps.some(isHidden)) continue;
    const namesakes = members.get(steps.join('/'));
    if (namesakes) namesakes.push(entry);
    else members.set(steps.join('/'), [entry]);
    if (entry.uncompressedSize <= LIMITS.bytes) size += entry.uncompressedSize;
  }
  if (size > LIMITS.bytes && size > zip.fileSize * MOST_PACKING)
    throw new InputError(`It unpacks to more than ${MOST_PACKING} times its size, as no set of records does.`);
  return members;
}

/** yauzl stops a member that turns out larger than it was listed, but leaves its checksum to the caller. */
async function unpack(zip: ZipFile, entry: Entry): Promise<Content> {
  try {
    if (entry.isEncrypted()) throw new InputError('It needs a password. Unpack the archive first.');
    // After a read at an impossible place, yauzl would wait for ever on the next.
    if (entry.relativeOffsetOfLocalHeader > zip.fileSize)
      throw new InputError('It is damaged: it is not where it is listed.');
    const bytes = entry.uncompressedSize <= LIMITS.bytes && (await readWhole(await zip.openReadStreamPromise(entry)));
    if (!bytes) throw new InputError(UNPACKS_TOO_LARGE);
    if (crc32.buf(bytes) >>> 0 !== entry.crc32) throw new InputError('It is damaged: its checksum is wrong.');
    return { kind: 'bytes', bytes };
  } catch (error) {
    return unpackingFailure(error);
  }
}
