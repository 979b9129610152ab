import * as z from 'zod';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { vocabulary, type TableRow } from '../../syntax/data/table.js';
import { readYamlFile } from '../../syntax/data/yaml-file.js';
import { expand, once, punctuated } from './patterns.js';

/** A licence that a text names or links to. */
export interface Mention {
  /** As written, or else from the table. A name without a version has none. */
  readonly url?: string;
  readonly isNamed: boolean;
  /** Whether it is offered to everybody. */
  readonly isPublic: boolean;
  readonly spdx?: string;
  /** The same for every version of a licence. Unknown for an address that is not in the table. */
  readonly family?: string;
}

const patterns = z.array(z.string());
const schema = z.strictObject({
  format: formatOne,
  phrases: z.record(z.string(), z.string()),
  names: patterns,
  spellings: z.array(z.tuple([z.string(), z.string()])),
  addresses: patterns,
  otherAddresses: patterns,
});

const VERSION = /\d(?:\.\d)?$|(?<= )\d\.\d/;

const loaded = once(() => {
  const { data } = readYamlFile(packaged('mappings', 'access', 'licences.yaml'), schema);
  const spellings = data.spellings.map(([from, to]) => [new RegExp(`\\b${expand([from])}\\b`, 'g'), to] as const);
  /** The words of a name in one spelling and order. */
  const keyOf = (name: string): string => {
    const spaced = name
      .toLowerCase()
      .replace(/[\s_/,–—-]+/g, ' ')
      .replace(/(?<=[a-z])(?<!cc)(?=\d)/g, ' ')
      .replace(/ (\d)$/, ' $1.0');
    const words = spellings.reduce((text, [from, to]) => text.replace(from, to), spaced).split(' ');
    return words.filter(Boolean).sort().join(' ');
  };
  const table = vocabulary('licences');
  const byKey = new Map<string, TableRow>();
  for (const row of table?.rows ?? []) {
    for (const name of [row.spdx, row.name, ...(row.aliases?.split('|') ?? [])])
      if (name && (name === row.spdx || VERSION.test(name))) byKey.set(keyOf(name), row);
  }
  return {
    table,
    keyOf,
    byKey,
    names: new RegExp(`\\b${punctuated(expand(data.names, data.phrases), String.raw`[\s_/–—-]`)}\\b`, 'gi'),
    publicAddress: new RegExp(expand(data.addresses), 'i'),
    otherAddress: new RegExp(expand(data.otherAddresses), 'i'),
  };
});

const withoutVersion = (key: string): string => key.replace(/\d\.\d ?/, '');

function identityOf({ spdx = '' }: TableRow): Pick<Mention, 'spdx' | 'family'> {
  return { spdx, family: withoutVersion(loaded().keyOf(spdx)) };
}

/** The licence at an address, if it is the address of a well-known one. */
export function licenceAt(url: string): Mention | undefined {
  const { table, publicAddress, otherAddress } = loaded();
  const isPublic = publicAddress.test(url);
  if ((!isPublic && !otherAddress.test(url)) || /\.(png|svg|gif|jpe?g)$/i.test(url)) return undefined;
  const row = table?.nearest(url) ?? table?.exact(/spdx\.org\/licenses\/(.+?)(?:\.html)?$/i.exec(url)?.[1] ?? '');
  return { url, isNamed: false, isPublic, ...(row && identityOf(row)) };
}

/** Replaces each name of a public licence in a text. */
export function replaceLicenceNames(text: string, replace: (mention: Mention, at: number) => string): string {
  const { names, keyOf, byKey } = loaded();
  return text.replace(names, (name: string, at: number) => {
    const key = keyOf(name);
    const row = byKey.get(key);
    const identity = row ? { url: row.url, ...identityOf(row) } : { family: withoutVersion(key) };
    return replace({ isNamed: true, isPublic: true, ...identity }, at);
  });
}

/** Whether two mentions cannot be of one licence. A name without a version agrees with each version of itself. */
export function differ(a: Mention, b: Mention): boolean {
  if (a.spdx !== undefined && b.spdx !== undefined) return a.spdx !== b.spdx;
  if (a.family === undefined || b.family === undefined) return false;
  // The elements of Creative Commons are what tell its licences apart; other names vary too much to compare.
  const elements = ({ family = '' }: Mention): string => family.match(/\b(by|nc|nd|sa|cc0|ogl)\b/g)?.join() ?? '';
  return elements(a) !== '' && elements(b) !== '' && elements(a) !== elements(b);
}
