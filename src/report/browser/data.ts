/** Splits a flat list into groups of `size`. */
function grouped(list, size) {
  return Array.from({ length: list.length / size }, (_, index) => list.slice(index * size, (index + 1) * size));
}

/** One record's result in one target. Its lists stay packed until something asks for them. */
class Result {
  #block;
  #packed;

  constructor([target, isReady, file, fits, losses, findings, disagreements], block) {
    this.target = block.texts[target];
    this.isReady = isReady === 1;
    this.file = file;
    this.#block = block;
    this.#packed = { fits, losses, findings, disagreements };
  }

  /** `1`, `2` or `3`; `s` if the concept was only supplied; `-` if the record lacks it. */
  fitOf(concept) {
    return this.#packed.fits[this.#block.numbers.get(concept)] ?? '-';
  }

  get losses() {
    const { concepts, texts } = this.#block;
    return grouped(this.#packed.losses, 3).map(([concept, reason, values]) => ({
      concept: concepts[concept][0],
      reason: texts[reason],
      values,
    }));
  }

  get findings() {
    const { texts } = this.#block;
    return grouped(this.#packed.findings, 4).map(([severity, rule, message, line]) => ({
      severity: texts[severity],
      rule: texts[rule],
      message: texts[message],
      line,
    }));
  }

  get disagreements() {
    const { texts } = this.#block;
    return grouped(this.#packed.disagreements, 2).map(([concept, text]) => ({
      concept: texts[concept],
      text: texts[text],
    }));
  }
}

/** Reads the blocks that src/report/html/record-index.ts wrote. */
export function readRun() {
  const run = { records: [], targets: new Set(), concepts: new Map() };
  for (const element of document.querySelectorAll('script.records')) {
    const block = JSON.parse(element.textContent);
    block.numbers = new Map(block.concepts.map(([name], number) => [name, number]));
    for (const [name, spiral] of block.concepts) run.concepts.set(name, spiral);
    const named = (numbers) => numbers.map((number) => block.concepts[number][0]);

    for (const [source, id, title, error, packed, paths] of block.records) {
      const results = packed.map((result) => new Result(result, block));
      for (const { target } of results) run.targets.add(target);
      run.records.push({
        number: run.records.length + 1,
        source,
        id,
        title,
        error,
        results,
        paths: paths && { dialect: block.texts[paths[0]], found: named(paths[1]), different: named(paths[2]) },
      });
    }
  }
  return { ...run, targets: [...run.targets] };
}

/** A record's ledger and paths, which the summary form of the report does not have. */
export async function readDetail({ number }) {
  const element = document.getElementById(`detail-${number}`);
  if (!element) return undefined;
  const bytes = Uint8Array.from(atob(element.textContent), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).json();
}

export const resultIn = (record, name) => record.results.find(({ target }) => target === name);
export const resultsIn = ({ records }, target) => records.flatMap((record) => resultIn(record, target) ?? []);

/** The value under a key, which is made if there is none yet. */
export function entryOf(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return map.get(key);
}
