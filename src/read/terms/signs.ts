import * as z from 'zod';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { readYamlFile } from '../../syntax/data/yaml-file.js';
import { expand, once, wordsOf } from './patterns.js';

const KINDS = [
  'reassurance',
  'limit',
  'hint',
  'request',
  'reversal',
  'condition',
  'organisation',
  'denial',
  'retraction',
  'thirdParty',
  'afterLicence',
  'licenceWord',
  'useWord',
  'pointer',
  'aboutUse',
  'aboutAccess',
  'aboutSupply',
] as const;

/** `mappings/access/signs.yaml` says what each is for. */
export type SignKind = (typeof KINDS)[number];

const schema = z.strictObject({
  format: formatOne,
  signs: z.record(z.enum(KINDS), z.array(z.string())),
  draftUntilPublished: z.array(z.string()),
});

const loaded = once(() => {
  const { signs, draftUntilPublished } = readYamlFile(packaged('mappings', 'access', 'signs.yaml'), schema).data;
  const patterns = Object.fromEntries(KINDS.map((kind) => [kind, new RegExp(`(?:^| )${expand(signs[kind])}`)]));
  return {
    patterns: patterns as Record<SignKind, RegExp>,
    reassurances: new RegExp(`(?:^| )${expand(signs.reassurance)}`, 'g'),
    draftProfile: new RegExp(expand(draftUntilPublished), 'i'),
  };
});

/** The first of some kinds of sign that a text has, with the words that show it. */
export function findSign<Kind extends SignKind>(
  text: string,
  ...kinds: Kind[]
): { kind: Kind; words: string } | undefined {
  const { patterns, reassurances } = loaded();
  const words = wordsOf(text).replace(reassurances, '');
  for (const kind of kinds) {
    const found = patterns[kind].exec(words);
    if (!found) continue;
    const end = words.indexOf(' ', found.index + found[0].length);
    return { kind, words: words.slice(found.index, end === -1 ? undefined : end).trim() };
  }
  return undefined;
}

export function hasSign(text: string, ...kinds: SignKind[]): boolean {
  return findSign(text, ...kinds) !== undefined;
}

export function mentionsUse(text: string): boolean {
  return hasSign(text, 'useWord');
}

/** Whether this is the title or address of a profile under which a record is a draft until its publication date. */
export function isDraftingProfile(text: string): boolean {
  return loaded().draftProfile.test(text);
}
