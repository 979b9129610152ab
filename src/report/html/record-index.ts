import type { FileReport, ReportLine } from '../report-line.js';
import { disagreementText } from '../wording.js';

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
 * them by number. `../browser/data.ts` unpacks them.
 */
export class RecordIndex {
  readonly #texts = new Dictionary();
  readonly #concepts = new Dictionary();
  #spirals: string[] = [];
  #records: unknown[] = [];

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
      paths && [
        this.#texts.numberOf(paths.title),
        numbersOf(paths.concepts.filter(({ corrected }) => corrected)),
        numbersOf(paths.concepts.filter(({ difference }) => difference)),
      ],
    ]);
  }

  takeBlock(): object {
    const concepts = this.#concepts.take().map((name, number) => [name, this.#spirals[number]]);
    const block = { concepts, texts: this.#texts.take(), records: this.#records };
    this.#spirals = [];
    this.#records = [];
    return block;
  }

  #concept({ concept, spiral }: { concept: string; spiral: string }): number {
    const number = this.#concepts.numberOf(concept);
    this.#spirals[number] = spiral;
    return number;
  }

  #pack(name: string, { status, file, concepts, findings, disagreements = [] }: FileReport): unknown[] {
    const texts = this.#texts;
    // One character for each concept: its fit, `s` if it was only supplied, or `-`.
    const fits: (string | number | undefined)[] = [];
    const losses: number[] = [];
    for (const entry of concepts) {
      const number = this.#concept(entry);
      fits[number] = entry.fit ?? (entry.supplied ? 's' : '-');
      for (const { reason, values } of entry.lost ?? []) losses.push(number, texts.numberOf(reason), values);
    }
    return [
      texts.numberOf(name),
      Number(status === 'ready'),
      file ?? '',
      Array.from(fits, (fit) => fit ?? '-').join(''),
      losses,
      findings.flatMap(({ severity, rule, message, line = 0 }) => [
        texts.numberOf(severity),
        texts.numberOf(rule),
        texts.numberOf(message),
        line,
      ]),
      disagreements.flatMap((one) => [texts.numberOf(one.concept), texts.numberOf(disagreementText(one))]),
    ];
  }
}
