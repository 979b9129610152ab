import {
  alternateIdentifiersOf,
  fileIdentifiersOf,
  objectsIn,
  textIn,
  textsIn,
  type Attributes,
} from './attributes.js';
import type { Sendable } from './candidates.js';
import { pageKey, wordsKey } from './likeness.js';
import { namesRecord } from './ownership.js';
import type { StoredDoi } from './registry.js';
import type { Note } from './step.js';

const EVIDENCE = ['file identifier', 'landing page', 'title'] as const;
type Evidence = (typeof EVIDENCE)[number];
type Signs = Readonly<Record<Evidence, readonly string[]>>;

/** A shorter identifier, such as 417, may end an address or a DOI by chance. */
const SHORTEST_EMBEDDED = 8;
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
const MOST_NAMED = 5;
const AND = new Intl.ListFormat('en-GB');

/** The DOIs under a prefix, indexed by whatever may show that one was made for a record. */
export class ExistingDois {
  readonly #bySign = new Map<string, Set<string>>();

  constructor(private readonly dois: ReadonlyMap<string, StoredDoi>) {
    for (const [doi, { attributes }] of dois) {
      for (const [, sign] of entriesOf(signsOfDoi(doi, attributes)))
        this.#bySign.set(sign, (this.#bySign.get(sign) ?? new Set<string>()).add(doi));
    }
  }

  get(doi: string): StoredDoi | undefined {
    return this.dois.get(doi.toLowerCase());
  }

  /** The hold for a record that may have another DOI already. `exists` says whether the one in hand does. */
  duplicatesOf(record: Sendable, exists: boolean): Note[] {
    if (record.isMatched || (exists && !record.isProposed)) return [];
    const found = new Map<string, Set<Evidence>>();
    for (const [evidence, sign] of entriesOf(signsOfRecord(record))) {
      for (const doi of this.#bySign.get(sign) ?? [])
        found.set(doi, (found.get(doi) ?? new Set<Evidence>()).add(evidence));
    }
    const matches = [...found]
      .filter(([doi]) => this.#isInDoubt(doi, record, exists))
      .sort(([, first], [, second]) => second.size - first.size)
      .map(([doi, evidence]) => ({ doi, evidence: `the same ${AND.format(evidence)}` }));
    if (matches.length === 0) return [];

    const named = matches.slice(0, MOST_NAMED).map(({ doi, evidence }) => `${doi} has ${evidence}`);
    const more = matches.length > MOST_NAMED ? `; ${matches.length - MOST_NAMED} more match too` : '';
    const message = `It may have a DOI already: ${named.join('; ')}${more}. Answer "same" or "different" in the sheet of --matches.`;
    return [{ rule: 'possible-duplicate', message, matches }];
  }

  #isInDoubt(doi: string, record: Sendable, exists: boolean): boolean {
    if (doi === record.doi.toLowerCase() || record.distinctFrom?.includes(doi)) return false;
    const attributes = this.get(doi)?.attributes ?? {};
    if (namesRecord(attributes, record.id)) return true;
    // A record that gives its own DOI has answered the question, and so have two records that each have one.
    return record.isProposed && !(exists && fileIdentifiersOf(attributes).length > 0);
  }
}

function entriesOf(signs: Signs): [Evidence, string][] {
  return EVIDENCE.flatMap((evidence) =>
    signs[evidence].filter(Boolean).map((sign): [Evidence, string] => [evidence, `${evidence}\n${sign}`]),
  );
}

function signsOfDoi(doi: string, attributes: Attributes): Signs {
  const page = pageKey(textIn(attributes, 'url') ?? '');
  const identifiers = textsIn(alternateIdentifiersOf(attributes), 'alternateIdentifier');
  const embedded = [doi, page].flatMap((address) => [...endingsOf(address), ...(address.match(UUID) ?? [])]);
  return {
    'file identifier': [...identifiers.map(idKey), page, ...embedded.filter((id) => id.length >= SHORTEST_EMBEDDED)],
    'landing page': [page, ...identifiers.filter(isPage).map(pageKey)],
    title: textsIn(attributes.titles, 'title').map(wordsKey),
  };
}

/** Alternative titles are left out, since whole series share them. */
function signsOfRecord({ id, attributes, usualPage }: Sendable): Signs {
  const identifiers = textsIn(alternateIdentifiersOf(attributes), 'alternateIdentifier');
  const titles = objectsIn(attributes.titles).filter(({ titleType }) => !titleType || titleType === 'TranslatedTitle');
  return {
    'file identifier': [idKey(id)],
    'landing page': [textIn(attributes, 'url') ?? '', usualPage ?? '', ...identifiers].filter(isPage).map(pageKey),
    title: textsIn(titles, 'title').map(wordsKey),
  };
}

const isPage = (text: string): boolean => /^https?:\/\//i.test(text);
const idKey = (id: string): string => pageKey(id).replace(/^urn:uuid:|^\{|\}$/g, '');

/** What follows each `/`, `=` or `#`, as in `show.php?id=GB/NERC/BAS/PDC/01103&tab=2`. */
function endingsOf(address: string): string[] {
  return Array.from(address.matchAll(/[/=#]/g), ({ index }) => address.slice(index + 1).split('&')[0] ?? '');
}
