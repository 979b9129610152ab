import { replaceDetails } from '../model/contact-details.js';
import { excerpt, type Finding } from '../model/finding.js';
import type { Reading } from '../model/reading.js';
import { WITHHELD } from '../model/replace-any.js';
import type { Origin, SourceOrigin } from '../model/value.js';
import type { Inventory } from './concepts.js';
import type { ConceptFit } from './fit.js';
import type { LedgerEntry } from './ledger.js';
import type { Trace } from './trace.js';

/** What one conversion withheld, whether the reader, a setting or the mapping decided it. */
export function withheldIn({ setAside }: Reading, { modelled }: Inventory, trace: Trace): Withheld {
  const origins: SourceOrigin[] = [];
  for (const candidates of [setAside.keys(), modelled.keys()]) {
    for (const origin of candidates) {
      if (origin.kind === 'source' && !trace.arrivalOf(origin) && trace.lossOf(origin).cause === 'withheld')
        origins.push(origin);
    }
  }
  return origins.length > 0 ? new Withheld(origins) : Withheld.NOTHING;
}

/** Values that are kept out of an output on purpose. Reports are passed around, so their text is kept out of those too. */
export class Withheld {
  static readonly NOTHING = new Withheld([]);

  readonly #fields: ReadonlySet<Origin>;
  readonly #texts: ReadonlySet<string>;
  readonly #cut: (text: string) => string;

  constructor(readonly origins: readonly SourceOrigin[]) {
    this.#fields = new Set(origins.map((origin) => origin.whole ?? origin));
    this.#texts = new Set(origins.flatMap(({ text, whole }) => [text, excerpt(text), whole?.text ?? text]));
    this.#cut = replaceDetails([...this.#texts]);
  }

  /** A text of the source, or one that may quote some, without any that is withheld. */
  readonly hide = (text: string): string => {
    if (this.#texts.size === 0) return text;
    if (this.#texts.has(text.trim())) return WITHHELD;
    return this.#cut(text).replace(/"([^"]{1,80})"/g, (whole, quoted: string) =>
      this.#texts.has(quoted) ? `"${WITHHELD}"` : whole,
    );
  };

  hideInFindings<F extends Finding>(findings: readonly F[]): readonly F[] {
    return this.#texts.size === 0 ? findings : findings.map((one) => ({ ...one, message: this.hide(one.message) }));
  }

  hideInFits(fits: readonly ConceptFit[]): readonly ConceptFit[] {
    if (this.#texts.size === 0) return fits;
    return fits.map((fit) =>
      fit.lost ? { ...fit, lost: fit.lost.map((loss) => ({ ...loss, reason: this.hide(loss.reason) })) } : fit,
    );
  }

  /** A withheld value keeps its place and its fate. So does a field of which only a part is withheld. */
  hideInLedger(ledger: readonly LedgerEntry[], { sourceValues }: Reading): readonly LedgerEntry[] {
    if (this.#texts.size === 0) return ledger;
    return ledger.map((entry, position) => {
      const origin = sourceValues[position];
      const reason = entry.reason === undefined ? {} : { reason: this.hide(entry.reason) };
      if (origin && this.#fields.has(origin)) return { ...entry, ...reason, value: '' };
      // What is in the output as written is no secret. Other text may repeat an email address or a number.
      const mayRepeat = entry.fate !== 'carried' && /[@\d]/.test(entry.value) && !this.#texts.has(entry.value);
      return { ...entry, ...reason, value: mayRepeat ? this.#cut(entry.value) : entry.value };
    });
  }
}
