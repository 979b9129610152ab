import type { Spiral } from '../../audit/concepts.js';
import type { FileReport, ReportLine } from '../report-line.js';
import { disagreementText } from '../wording.js';
import type { Block, PackedLoss, PackedRecord, PackedResult } from './packed.js';

/** Large enough for repeated texts to be shared, and small enough to take no memory to speak of. */
const BLOCK_SIZE = 500;

/** Numbers each distinct text, in order of arrival. */
class Dictionary {
  readonly #numbers = new Map<string, number>();

  numberOf(text: string): number {
    const known = this.#numbers.get(text);
    if (known !== undefined) return known;
    this.#numbers.set(text, this.#numbers.size);
    return this.#numbers.size - 1;
  }

  take(): string[] {
    const texts = [...this.#numbers.keys()];
    this.#numbers.clear();
    return texts;
  }
}

/**
 * What the page must know of every record at once, packed into blocks. Each block lists its texts once and refers to
 * them by number. `../browser/run/run.ts` unpacks them.
 */
export class RecordIndex {
  readonly #texts = new Dictionary();
  readonly #concepts = new Dictionary();
  #spirals: Spiral[] = [];
  #records: PackedRecord[] = [];

  get isFull(): boolean {
    return this.#records.length >= BLOCK_SIZE;
  }

  add({ source, id, title, error, targets, paths }: ReportLine): void {
    const numbersOf = (concepts: NonNullable<typeof paths>['concepts']): number[] =>
      concepts.map((entry) => this.#concept(entry));
    this.#records.push([
      source,
      id,
      title,
      error,
      Object.entries(targets).map(([name, report]) => this.#pack(name, report)),
      paths
        ? [
            this.#texts.numberOf(paths.title),
            numbersOf(paths.concepts.filter(({ corrected }) => corrected)),
            numbersOf(paths.concepts.filter(({ difference }) => difference)),
          ]
        : null,
    ]);
  }

  takeBlock(): Block {
    const concepts = this.#concepts.take().map((name, number) => [name, this.#spirals[number] ?? 'isowalk'] as const);
    const block = { concepts, texts: this.#texts.take(), records: this.#records };
    this.#spirals = [];
    this.#records = [];
    return block;
  }

  #concept({ concept, spiral }: { concept: string; spiral: Spiral }): number {
    const number = this.#concepts.numberOf(concept);
    this.#spirals[number] = spiral;
    return number;
  }

  #pack(name: string, { status, file, concepts, findings, disagreements = [] }: FileReport): PackedResult {
    const texts = this.#texts;
    // One character for each concept: its fit, `s` if it was only supplied, or `-`.
    const fits: (string | number | undefined)[] = [];
    const losses: PackedLoss[] = [];
    for (const entry of concepts) {
      const number = this.#concept(entry);
      fits[number] = entry.fit ?? (entry.supplied ? 's' : '-');
      for (const { reason, values, owner = '', remedy = '' } of entry.lost ?? [])
        losses.push([number, texts.numberOf(reason), values, texts.numberOf(owner), texts.numberOf(remedy)]);
    }
    return [
      texts.numberOf(name),
      status,
      file ?? '',
      Array.from(fits, (fit) => fit ?? '-').join(''),
      losses,
      findings.map(({ severity, rule, message, line = 0, ask = '' }) => [
        texts.numberOf(severity),
        texts.numberOf(rule),
        texts.numberOf(message),
        line,
        texts.numberOf(ask),
      ]),
      disagreements.map((one) => [texts.numberOf(one.concept), texts.numberOf(disagreementText(one))]),
    ];
  }
}
