import type { WrittenValue } from '../../../audit/written.js';
import { entryOf, groupBy } from '../../../model/lists.js';
import type { Fate, SourceValue, TargetDetail } from '../../html/detail.js';
import { h, pathText, small, type Content } from '../parts/dom.js';
import { mark, ownerAndRemedy, type State } from '../parts/marks.js';
import { captionOf, isIsoPath } from './outline.js';
import type { PaneRow } from './pane.js';

const MOST_PARTNERS = 3;
const LONGEST_QUOTE = 120;

const remark = (text: string): Content => h('i', { class: 'faint' }, text);
const quoted = (text: string): Content =>
  h('q', {}, text.length > LONGEST_QUOTE ? `${Array.from(text).slice(0, LONGEST_QUOTE).join('')}…` : text);

/** Which source value became which output value in one target, and the words for each pair. */
export class Pairing {
  readonly #outputs = new Map<number, number[]>();

  constructor(
    private readonly values: readonly SourceValue[],
    private readonly target: TargetDetail,
  ) {
    target.written.forEach(({ from = [] }, position) => {
      for (const source of from) entryOf(this.#outputs, source, () => []).push(position);
    });
  }

  outputsOf(source: number): readonly number[] {
    return this.#outputs.get(source) ?? [];
  }

  sourcesOf(output: number): readonly number[] {
    return this.target.written[output]?.from ?? [];
  }

  /** `only` is `lost` or `changed`, or empty for all. */
  sourceRows(only: string | undefined): PaneRow[] {
    const isShown = ({ fate, reason }: Fate): boolean => !only || (only === 'lost' ? Boolean(reason) : fate === only);
    return this.values.flatMap(({ path, value }, position) => {
      const fate = this.target.fates[position];
      if (!fate || !isShown(fate)) return [];
      return { ...captionOf(path), position, state: fate.fate, text: value || remark('withheld') };
    });
  }

  outputRows(): PaneRow[] {
    return this.target.written.flatMap((written, position) => {
      const { path, value } = written;
      const state = this.#stateOf(written);
      // ISO's code lists and identifiers of elements are syntax, which the ledger leaves out of the source too.
      if (state === 'fixed' && isIsoPath(path) && /\/@(?!codeListValue)[^/]+$/.test(path)) return [];
      const text = this.#isWithheld(written) ? remark('withheld') : (value ?? remark(this.#textlessRemark()));
      // XML's root is the same in every path.
      const inner = !isIsoPath(path) && this.#hasRoot ? path.replace(/^\/[^/]+(?=\/)/, '') : path;
      return { ...captionOf(inner, value === undefined), position, state, text };
    });
  }

  accountOfSource(position: number): Content {
    const [source, fate] = [this.values[position], this.target.fates[position]];
    if (!source || !fate) return undefined;
    const outputs = this.outputsOf(position).flatMap((one) => this.target.written[one] ?? []);
    // A code is written twice, as an attribute and as text, and is quoted once.
    const distinct = Array.from(groupBy(outputs, ({ value }) => value).values(), ([first]) => first);
    return [
      h('p', {}, mark(fate.fate), ' ', this.#sourceText(source), ' ', h('span', { class: 'faint' }, placeOf(source))),
      lossOf(fate),
      few(distinct, (written) => ['→ ', this.#outputText(written)]),
    ];
  }

  accountOfOutput(position: number): Content {
    const written = this.target.written[position];
    if (!written) return undefined;
    const state = this.#stateOf(written);
    const sources = this.sourcesOf(position).flatMap((one) => this.values[one] ?? []);
    const narrowed = this.sourcesOf(position).find((one) => this.target.fates[one]?.reason);
    const fate = this.target.fates[narrowed ?? -1];
    return [
      h('p', {}, mark(state), ' ', this.#outputText(written)),
      fate && lossOf(fate),
      few(sources, (source) => ['← ', this.#sourceText(source), ' ', h('span', { class: 'faint' }, placeOf(source))]),
      written.supplied && h('p', {}, `Not from the record, but from the ${written.supplied.join(' and the ')}.`),
      state === 'fixed' && h('p', {}, 'The mapping writes this itself. It stands for no one value of the record.'),
    ];
  }

  get #hasRoot(): boolean {
    const [first, last] = [this.target.written.at(0), this.target.written.at(-1)].map((one) => one?.path.split('/')[1]);
    return first === last;
  }

  #textlessRemark(): string {
    return this.target.hasOwnText ? 'implied by the element' : 'text not in this report';
  }

  #isWithheld({ from = [] }: WrittenValue): boolean {
    return from.some((position) => this.values[position]?.value === '');
  }

  #stateOf({ value, from = [], supplied }: WrittenValue): State {
    if (from.length === 0) return supplied ? 'supplied' : 'fixed';
    const tidy = (text = ''): string => text.replace(/\s+/g, ' ');
    // Without the output's own text, the ledger's word must be taken.
    const isCarried = (position: number): boolean =>
      this.target.fates[position]?.fate === 'carried' &&
      (!this.target.hasOwnText || tidy(this.values[position]?.value) === tidy(value));
    return from.some(isCarried) ? 'carried' : 'changed';
  }

  #sourceText({ value }: SourceValue): Content {
    return value ? quoted(value) : remark('A withheld value');
  }

  #outputText(written: WrittenValue): Content {
    const { path, value } = written;
    const text = value === undefined ? remark(this.#textlessRemark()) : quoted(value);
    const short = isIsoPath(path) ? `…/${path.split('/').slice(-3).join('/')}` : path;
    return [this.#isWithheld(written) ? remark('A withheld value') : text, ' at ', pathText(short)];
  }
}

const lossOf = (fate: Fate): Content => fate.reason && h('p', {}, fate.reason, ' ', ownerAndRemedy(fate));

const placeOf = ({ line, concept }: SourceValue): string => [`line ${line}`, concept].filter(Boolean).join(' · ');

function few<Item>(items: readonly Item[], textOf: (item: Item) => Content): Content {
  const more = items.length - MOST_PARTNERS;
  return [items.slice(0, MOST_PARTNERS).map((item) => h('p', {}, textOf(item))), more > 0 && small(`and ${more} more`)];
}
