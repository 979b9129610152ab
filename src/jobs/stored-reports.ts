import { createReadStream, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unreadable } from '../convert/result.js';
import { STATE_FOLDER } from '../io/document.js';
import { causeOf, codeOf, UsageError } from '../model/errors.js';
import { lineSchema } from '../report/line-schema.js';
import type { ReportLine } from '../report/report-line.js';
import { checked, Place } from '../syntax/data/yaml-file.js';

const REPORT_FILE = 'report.jsonl';
const NEWLINE = 0x0a;
/** Well within the longest string that Node can make. */
const LONGEST_LINE = 256 * 1024 * 1024;

/** The report files that some paths stand for, each once. A missing one is an error, or the whole would only seem complete. */
export function findReports(paths: readonly string[]): string[] {
  const files = new Map<string, string>();
  for (const path of paths) {
    try {
      for (const file of path === '-' ? [path] : reportsAt(path))
        files.set(file === '-' ? file : realpathSync(file), file);
    } catch (error) {
      throw unreadableFile(path, error);
    }
  }
  return [...files.values()];
}

/** A file, an output folder, or the folder that holds the shards' output folders. */
function reportsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const isOutput = (folder: string): boolean =>
    [STATE_FOLDER, REPORT_FILE].some((name) => existsSync(join(folder, name)));
  const inner = (): string[] =>
    readdirSync(path)
      .sort(new Intl.Collator('en', { numeric: true }).compare)
      .map((name) => join(path, name));
  const folders = isOutput(path) ? [path] : inner().filter(isOutput);
  if (folders.length === 0) throw new UsageError(`${path}: Neither it nor any folder in it has a ${REPORT_FILE}.`);
  return folders.map((folder) => {
    const file = join(folder, REPORT_FILE);
    if (!existsSync(file)) throw new UsageError(`${folder}: It has no ${REPORT_FILE}, so its run has not finished.`);
    return file;
  });
}

/** Streams the lines of a report. A damaged line stands for a record that could not be read. */
export async function* readReport(file: string, stdin: AsyncIterable<Uint8Array>): AsyncGenerator<ReportLine> {
  let number = 0;
  let isReport = false;
  try {
    for await (const text of linesOf(file === '-' ? stdin : createReadStream(file), file)) {
      number += 1;
      if (!text.trim()) continue;
      const line = parseLine(text, new Place(`${file}:${number}`));
      if (line instanceof UsageError && !isReport)
        throw new UsageError(
          `${line.message} The file does not seem to be a ${REPORT_FILE} that this isowalk can read.`,
        );
      isReport = true;
      yield line instanceof UsageError ? { format: 1, ...unreadable(`${file}:${number}`, line.message) } : line;
    }
  } catch (error) {
    throw unreadableFile(file, error);
  }
  // A shard may have no records, but an empty pipe means that the command before this one failed.
  if (file === '-' && !isReport) throw new UsageError('Standard input is empty.');
}

function parseLine(text: string, place: Place): ReportLine | UsageError {
  try {
    const line: unknown = JSON.parse(text);
    if (typeof line !== 'object' || line === null || !('format' in line))
      return place.error('The line is not a JSON object with a "format".');
    checked(line, lineSchema, place);
    return line as ReportLine;
  } catch (error) {
    return error instanceof UsageError ? error : place.error('The line is not valid JSON; it may have been cut short.');
  }
}

/** Node's readline will not do: later versions also break a line at U+2028, which JSON leaves bare in a title. */
async function* linesOf(chunks: AsyncIterable<Uint8Array>, file: string): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE, start)) {
      yield decoder.decode(Buffer.concat([...pieces, chunk.subarray(start, end)]));
      [pieces, length, start] = [[], 0, end + 1];
    }
    pieces.push(chunk.subarray(start));
    length += chunk.length - start;
    if (length > LONGEST_LINE) throw new UsageError(`${file}: It has a line too long for a ${REPORT_FILE}.`);
  }
  yield decoder.decode(Buffer.concat(pieces));
}

function unreadableFile(path: string, error: unknown): unknown {
  return codeOf(error) === undefined ? error : new UsageError(`${path}: It cannot be read: ${causeOf(error)}.`);
}
