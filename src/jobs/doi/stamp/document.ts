import { loadProfile } from '../../../mapping/profile/profile.js';
import { InputError } from '../../../model/errors.js';
import { parseDocument, recordsIn } from '../../../read/document.js';
import { visitElements, type XmlElement } from '../../../syntax/xml/element.js';
import { jsonInsertion } from './json.js';
import { RawText, type Insertion } from './text.js';
import { spansOf, xmlInsertion, type Form } from './xml.js';

export interface StampResult {
  readonly source: string;
  readonly doi?: string;
  /** A record is `unchanged` if it has its DOI already, and `skipped` if the log has none for it. */
  readonly action: 'stamped' | 'unchanged' | 'skipped' | 'held' | 'failed';
  readonly message?: string;
}

/** Puts DOIs into documents by adding bytes, so that comments, quotes, line ends and the encoding all stay. */
export class Stamper {
  readonly #profiles = new Map(['uk-pdc', 'medin', 'magic-v1', 'magic-v2'].map((name) => [name, loadProfile(name)]));
  /** The first record to be given each DOI. */
  readonly #holders = new Map<string, { readonly source: string; readonly title: string | undefined }>();

  constructor(
    private readonly minted: ReadonlyMap<string, readonly string[]>,
    private readonly today: string,
  ) {}

  /** Throws an `InputError` if the document cannot be read or stamped. */
  stamp(bytes: Buffer, file: string): { bytes: Buffer; results: StampResult[] } {
    const document = parseDocument(bytes);
    const raw = new RawText(bytes);
    const { text } = raw;
    const isJson = /^[^<{]*\{/.test(text);
    let spans: ReturnType<typeof spansOf> | undefined;
    const insertions: Insertion[] = [];

    const results = recordsIn(document).map(({ position, read }) => {
      const { element, reading } = read();
      const { metadata, title, dois } = reading.record;
      const source = position === undefined ? file : `${file}#${position}`;
      const result = this.#decide(
        source,
        metadata?.id?.text,
        title?.text,
        dois.map((doi) => doi.text),
      );
      if (result.action !== 'stamped' || result.doi === undefined) return result;
      if (isJson) insertions.push(jsonInsertion(text, result.doi));
      else {
        spans ??= spansOf(document.root, text);
        insertions.push(xmlInsertion({ text, spans }, element, result.doi, this.#formFor(element)));
      }
      return result;
    });
    if (insertions.length === 0) return { bytes, results };

    const stamped = raw.with(insertions);
    if (givesItsDois(stamped, results)) return { bytes: stamped, results };
    throw new InputError('With the DOI put in, it would not give that as its own. Add the DOI by hand.');
  }

  #decide(source: string, id: string | undefined, title: string | undefined, own: readonly string[]): StampResult {
    const [doi, another] = this.minted.get(id?.toLowerCase() ?? '') ?? [];
    if (doi === undefined) return { source, action: own.length > 0 ? 'unchanged' : 'skipped', doi: own[0] };
    const held = (message: string): StampResult => ({ source, doi, action: 'held', message });
    if (own.some((one) => [doi, another].some((logged) => logged?.toLowerCase() === one.toLowerCase())))
      return { source, doi: own[0], action: 'unchanged' };
    if (own[0] !== undefined) return held(`It gives another DOI as its own, ${own[0]}. A record has only one.`);
    if (another !== undefined)
      return held(`The log also has ${another} for it, at another service. Add the right one by hand.`);

    // One record may be kept in two forms, but two resources must not share a DOI.
    const holder = this.#holders.get(doi) ?? { source, title };
    this.#holders.set(doi, holder);
    if (holder.title === title) return { source, doi, action: 'stamped' };
    return held(
      `Its file identifier is also that of ${holder.source}, which has another title and was given this DOI. Check which of them it is for.`,
    );
  }

  /** Where no profile says, a record that has no anchors gets none, since its schemas may not allow them. */
  #formFor(record: XmlElement): Form {
    const declares = (name: string): boolean => this.#profiles.get(name)?.isDeclaredBy(record, this.today) ?? false;
    const [isPdc, isMedin, isMagic] = [declares('uk-pdc'), declares('medin'), ['magic-v1', 'magic-v2'].some(declares)];
    const names = new Set<string>();
    visitElements(record, ({ name }) => names.add(name));
    return {
      isAnchor: isPdc || isMedin || isMagic || names.has('Anchor'),
      isTitled: isPdc,
      hasCodeSpace: !isPdc || isMedin || isMagic,
      isAddress: isPdc || isMagic,
    };
  }
}

/** The reader is the judge of the result, so a form that isowalk did not foresee cannot spoil a record. */
function givesItsDois(bytes: Buffer, results: readonly StampResult[]): boolean {
  try {
    const records = recordsIn(parseDocument(bytes));
    return results.every(({ action, doi }, index) => {
      const dois = action === 'stamped' && records[index]?.read().reading.record.dois;
      return dois === false || dois?.map(({ text }) => text.toLowerCase()).join() === doi?.toLowerCase();
    });
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
