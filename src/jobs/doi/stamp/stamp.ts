import { chmodSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { todayInUtc } from '../../../convert/pipeline.js';
import { readInputFile, type InputDocument } from '../../../io/document.js';
import { exclusionOf } from '../../../io/exclusion.js';
import { FileList, realPathOf } from '../../../io/file-list.js';
import { causeOf, InputError, UsageError } from '../../../model/errors.js';
import { loadSettings } from '../../../supply/settings/load.js';
import { logPathOf } from '../log/log.js';
import { prefixFor } from '../prefix.js';
import { Stamper, type StampResult } from './document.js';
import { mintedDois } from './minted.js';

export interface StampOptions {
  readonly config?: string;
  readonly log?: string;
  /** The folder for a copy of every record that can be read. */
  readonly out?: string;
  readonly inPlace?: boolean;
}

/** Puts each DOI that the log shows under the settings' prefix into its record. */
export function* stampAll(inputs: readonly string[], options: StampOptions): Generator<StampResult> {
  const { out, inPlace = false } = options;
  if (inPlace === (out !== undefined)) throw new UsageError('Give either --out DIR or --in-place.');
  if (inputs.some((input) => input === '-' || /^[a-z][a-z\d+.-]+:\/\//i.test(input)))
    throw new UsageError('doi stamp changes files, so its inputs must be files or folders.');
  const prefix = prefixFor(loadSettings(options.config).data, false);
  const log = logPathOf(options);
  if (!existsSync(log)) throw new UsageError(`There is no log at ${log}. Name the log of your syncs with --log.`);

  const stamper = new Stamper(mintedDois(log, prefix), todayInUtc());
  // Unlike a conversion, this takes both the XML and the JSON of a record that is kept as each.
  const list = new FileList(exclusionOf([]), out);
  const documents = inputs.flatMap((input) => list.filesIn(input));
  const copies = out === undefined ? undefined : placesOfCopies(documents, inputs, out);
  for (const document of documents) {
    const { source, home, content } = document;
    try {
      if (content.kind !== 'file') throw new InputError(content.kind === 'failed' ? content.message : 'It is no file.');
      const original = readInputFile(content.path);
      const { bytes, results } = stamper.stamp(original, source);
      if (inPlace && bytes !== original) save(realPathOf(home), bytes, home);
      const copy = copies?.get(document);
      if (copy !== undefined) save(copy, bytes, home);
      yield* results;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield { source, action: 'failed', message: error.locatedIn(source) };
    }
  }
}

/** Each copy has the path that its record has inside its input. None may land on a record, or on another copy. */
function placesOfCopies(
  documents: readonly InputDocument[],
  inputs: readonly string[],
  out: string,
): Map<InputDocument, string> {
  const isInside = (path: string): boolean => path !== '' && path.split(sep)[0] !== '..' && !isAbsolute(path);
  const taken = new Map(documents.map(({ home, source }) => [realPathOf(home).toLowerCase(), source]));
  if (inputs.some((input) => realPathOf(input) === realPathOf(out)))
    throw new UsageError('--out is one of the inputs. To change the records themselves, use --in-place.');
  return new Map(
    documents.map((document) => {
      const { home, source } = document;
      const place = join(out, inputs.map((input) => relative(resolve(input), home)).find(isInside) ?? basename(home));
      const other = taken.get(realPathOf(place).toLowerCase());
      if (other !== undefined)
        throw new UsageError(`The copy of ${source} would replace ${other} or its copy. Give it another --out.`);
      taken.set(realPathOf(place).toLowerCase(), source);
      return [document, place];
    }),
  );
}

/** Replaces a file in one step, unless it has these bytes. It gets the permissions of its record, which may be private. */
function save(path: string, bytes: Buffer, record: string): void {
  const draft = join(dirname(path), `.${process.pid}.draft`);
  try {
    if (existsSync(path) && readFileSync(path).equals(bytes)) return;
    const { mode } = statSync(record);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, bytes, { mode, flush: true });
    chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError(`${path} cannot be written: ${causeOf(error)}.`);
  }
}
