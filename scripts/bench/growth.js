// Shows how the time for one record grows with ten times the keywords, parties or links.
import { createConverter } from '../../dist/index.js';
import { aligned } from '../../dist/report/terminal-text.js';
import { packaged } from '../../dist/syntax/data/files.js';
import { isoRecord, keywords, link, party, transfer } from '../../test/support/records.js';

const SIZES = [300, 3000];
const RUNS = 5;

const numbers = (count) => Array.from({ length: count }, (_, n) => n);
const RECORDS = {
  keywords: (count) =>
    isoRecord({
      subjects: keywords(
        numbers(count).map((n) => [`term ${n}`, `https://example.org/terms/${n}`]),
        'Terms',
      ),
    }),
  parties: (count) =>
    isoRecord({
      parties: numbers(count)
        .map((n) =>
          party(n % 2 ? 'author' : 'custodian', {
            person: n % 3 ? `Person ${n}` : undefined,
            organisation: `Unit ${n}`,
            email: n % 5 < 2 ? `p${n}@example.org` : undefined,
          }),
        )
        .join(''),
    }),
  links: (count) =>
    isoRecord({
      distribution: numbers(count)
        .map((n) =>
          transfer(
            link(`https://example.org/${n}.zip`, { name: `File ${n}`, purpose: n % 2 ? 'download' : 'information' }),
          ),
        )
        .join(''),
    }),
};

const converter = createConverter({ config: packaged('samples', 'isowalk.config.yaml'), ledger: true });

function milliseconds(xml) {
  const times = numbers(RUNS).map(() => {
    const start = performance.now();
    const [{ error }] = converter.convert(xml);
    if (error) throw new Error(error);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
}

const rows = Object.entries(RECORDS).map(([name, recordWith]) => {
  // The large one goes first, so that both are measured on warm code.
  const [large, small] = SIZES.toReversed().map((size) => milliseconds(recordWith(size)));
  return [name, small.toFixed(0), large.toFixed(0), (large / small).toFixed(1)];
});
console.log(aligned([['', ...SIZES.map((size) => `${size} (ms)`), 'Ratio'], ...rows]));
