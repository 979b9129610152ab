import { mapJoined } from '../../model/lists.js';
import type { MetadataRecord } from '../../model/record.js';
import { foldersIn } from './row-key.js';

/** All that decides which rows of a worksheet are about a record. It is plain data, so a run can keep it. */
export interface About {
  /** The file identifier, or nothing. */
  readonly record: string;
  /** The file's name, which tells apart records that share an identifier. */
  readonly file: string;
  /** The folders in the path by which its file was found, outermost first. */
  readonly folders: readonly string[];
  readonly parent?: string;
  readonly types: readonly string[];
  readonly keywords: readonly string[];
  /** These two are known only once it is converted: its doubtful statements on access, and whether a finding quotes a line. */
  readonly wordings?: readonly string[];
  readonly hasBadAnswer?: boolean;
  /** Likewise, the fields that a group's answer would fill. */
  readonly gaps?: readonly string[];
}

export function describe(record: MetadataRecord, source: string, file: string): About {
  const types = record.kind ? [record.kind, ...record.types] : record.types;
  return {
    record: record.metadata?.id?.text ?? '',
    file,
    folders: file ? foldersIn(source).slice(0, -1) : [],
    parent: record.parent?.code?.text,
    types: [...new Set(types.map(({ text }) => text))],
    keywords: mapJoined(record.keywords, ({ terms }) => terms).map(({ text }) => text),
  };
}

/** The groups that follow from where a record is kept and what it is, the likeliest to be alike first. */
export function familiesOf({ parent, folders, types }: About): string[] {
  return [
    ...(parent === undefined ? [] : [`parent:${parent}`]),
    ...folders.toReversed().map((folder) => `folder:${folder}`),
    ...types.map((type) => `type:${type}`),
  ];
}

/** Every group that a record is in. A folder may be named with those around it, as in `cruises/2019`. */
export function groupsOf(about: About): string[] {
  const { folders, keywords } = about;
  const paths = folders.flatMap((_, last) => folders.slice(0, last).map((__, first) => folders.slice(first, last + 1)));
  return [
    ...familiesOf(about),
    ...paths.map((steps) => `folder:${steps.join('/')}`),
    ...keywords.map((keyword) => `keyword:${keyword}`),
  ];
}
