import { createHash } from 'node:crypto';
import type { Manifest, ManifestEntry } from './manifest.js';

type Identity = Pick<ManifestEntry, 'id' | 'home' | 'occurrence'>;

const LONGEST = 100;
const SAFE = /^[a-z\d](?:[\w.-]*[\w-])?$/i;
/** Windows keeps these for devices, whatever their extension, and `index` is the folder's own page. */
const RESERVED = /^((con|prn|aux|nul|com\d|lpt\d)(\.|$)|index$)/i;

const hashOf = (text: string): string => createHash('sha1').update(text).digest('hex').slice(0, 8);
const keyOf = ({ id, home, occurrence }: Identity): string => JSON.stringify([id, home, occurrence]);

/** A file name for any identifier that is legal everywhere. One that had to be changed gets a hash, to stay distinct. */
export function safeName(id: string): string {
  if (SAFE.test(id) && id.length <= LONGEST && !RESERVED.test(id)) return id;
  const words = id
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/gi) ?? ['record'];
  return `${words.join('-').slice(0, LONGEST)}~${hashOf(id)}`;
}

/** Gives each record of a run a name that no other record has, and the same one that it had last time. */
export class Names {
  readonly #known: ReadonlyMap<string, string>;
  readonly #claimed = new Set<string>();
  readonly #occurrences = new Map<string, number>();

  /** `mayReturn` says whether the record of an earlier entry may yet come in this run, and so still has a right to its name. */
  constructor(
    private readonly manifest: Manifest,
    private readonly mayReturn: (entry: ManifestEntry) => boolean,
  ) {
    this.#known = new Map(manifest.entries.map((entry) => [keyOf(entry), entry.name]));
  }

  isClaimed(name: string): boolean {
    return this.#claimed.has(name.toLowerCase());
  }

  /** `fallback` names a record that has no identifier. */
  claim(id: string | null, home: string, fallback: string): Identity & { name: string } {
    const first = keyOf({ id, home, occurrence: 1 });
    const identity = { id, home, occurrence: (this.#occurrences.get(first) ?? 0) + 1 };
    this.#occurrences.set(first, identity.occurrence);

    const known = this.#known.get(keyOf(identity));
    const name = known !== undefined && !this.isClaimed(known) ? known : this.#newName(identity, fallback);
    this.#claimed.add(name.toLowerCase());
    return { ...identity, name };
  }

  /** A record whose file was moved or renamed takes over its old name. */
  #newName(identity: Identity, fallback: string): string {
    const { id } = identity;
    const plain = safeName(id ?? fallback);
    const holder = this.manifest.get(plain);
    const earlier = id === null && holder?.id === null ? [holder] : this.manifest.withId(id);
    const left = earlier.find((entry) => !this.isClaimed(entry.name) && !this.mayReturn(entry));
    return left?.name ?? (holder || this.isClaimed(plain) ? `${plain}~${hashOf(keyOf(identity))}` : plain);
  }
}
