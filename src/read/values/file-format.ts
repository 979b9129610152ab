import type { Format } from '../../model/record.js';
import { composed, supplied, type Value } from '../../model/value.js';
import { vocabulary, type TableRow } from '../../syntax/data/table.js';

/** What a link's address shows of the file that it leads to. `tern.csv.gz` has both a content and an archive. */
export interface FileType {
  readonly extension: string;
  readonly content: TableRow | undefined;
  readonly archive: TableRow | undefined;
}

const FORMATS = vocabulary('formats');
const wordsIn = (cell = ''): string[] => cell.split(' ').filter(Boolean);
const KNOWN = (FORMATS?.rows ?? []).map((row) => ({
  row,
  pattern: new RegExp(row.pattern ?? '', 'i'),
  extensions: [...wordsIn(row.extensions), ...wordsIn(row.alsoIn)],
}));
const BY_EXTENSION = new Map(KNOWN.flatMap(({ row }) => wordsIn(row.extensions).map((one) => [one, row] as const)));
const MEDIA_TYPE =
  /(?:^|media-types\/|\(|(?:MimeType|DOWNLOAD): ?)((?:application|audio|image|model|text|video)\/[\w.+-]+)(?:\)|;|$)/;

export const isArchive = (row: TableRow | undefined): boolean => row?.holds === 'files';

/** The file is named at the end of the path or, as GeoNetwork does it, in a parameter. */
export function fileTypeOf(url: string): FileType | undefined {
  const path = /^[^:/]+:\/\/[^/?#]*(\/[^?#]*)/.exec(url)?.[1];
  const parameter = /[?&](?:fname|file_?name|file)=([^&#]*)/i.exec(url)?.[1];
  for (const name of [path, parameter]) {
    const [last = '', before = ''] = (name?.split('/').at(-1) ?? '').toLowerCase().split('.').slice(1).reverse();
    const [outer, inner] = [BY_EXTENSION.get(last), BY_EXTENSION.get(before)];
    if (!outer) continue;
    return isArchive(outer)
      ? { extension: last, content: isArchive(inner) ? undefined : inner, archive: outer }
      : { extension: last, content: outer, archive: undefined };
  }
  return undefined;
}

export function mediaTypeIn(value: Value | undefined): Value | undefined {
  const mediaType = value && MEDIA_TYPE.exec(value.text)?.[1];
  if (!value || !mediaType) return undefined;
  return composed(mediaType, [value], value.text.endsWith(mediaType) ? undefined : 'Only the media type was kept.');
}

/** The table's entry for a format, by its media type or else its name. */
export function entryOf({ mediaType, name }: Format): TableRow | undefined {
  const find = (value: Value | undefined): TableRow | undefined =>
    value && (FORMATS?.exact(value.text) ?? FORMATS?.nearest(value.text));
  return find(mediaType) ?? find(name);
}

/**
 * Whether a file cannot have a format. An archive can hold anything, a name such as "CSV or PDF" allows each format in
 * it, and a name that the table does not know is believed.
 */
export function contradicts(format: Format, { extension, archive }: FileType): boolean {
  if (archive) return false;
  const texts = [format.name, format.mediaType].flatMap((value) => value?.text ?? []);
  const named = KNOWN.filter(({ row, pattern }) => texts.some((text) => text === row.mediaType || pattern.test(text)));
  return named.length > 0 && !named.some(({ extensions }) => extensions.includes(extension) || extensions[0] === '*');
}

export function formatByExtension({ content, archive }: FileType): Format {
  return formatFrom(content ?? archive, (text) =>
    supplied(text, 'rule', "the format follows from the file's extension"),
  );
}

/** A protocol may be a media type or end in a format, as `WWW:DOWNLOAD:text/csv` and `WWW:DOWNLOAD:CSV` do. */
export function formatByProtocol(protocol: Value): Format | undefined {
  const stated = (text: string): Value =>
    composed(
      text,
      [protocol, supplied(text, 'rule', "the format follows from the link's protocol")],
      'Only the format was kept.',
    );
  const mediaType = mediaTypeIn(protocol);
  if (mediaType) return { mediaType: stated(mediaType.text) };
  const row = FORMATS?.nearest(protocol.text.split(/:|--/).at(-1) ?? '');
  return row?.name ? formatFrom(row, stated) : undefined;
}

function formatFrom(row: TableRow | undefined, stated: (text: string) => Value): Format {
  return {
    name: row?.name ? stated(row.name) : undefined,
    mediaType: row?.mediaType ? stated(row.mediaType) : undefined,
  };
}
