// Times whole processes on a folder of records, beside OWSLib. docs/reference/measurements.md explains the rows.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { wholeNumber } from '../../dist/cli/options.js';
import { parseDocument } from '../../dist/read/document.js';
import { aligned } from '../../dist/report/terminal-text.js';
import { packaged } from '../../dist/syntax/data/files.js';

const program = new Command('npm run bench --')
  .argument('<folder>', 'records; those with a gmd:MD_Metadata root are used, since OWSLib reads no others')
  .option('--copies <n>', 'how many times to repeat them, with distinct identifiers', wholeNumber(1, 1000), 1)
  .option('--runs <n>', 'how many runs to take the median of', wholeNumber(1, 99), 3)
  .option('--tenfold', 'also convert ten times as many, once')
  .parse();
const { copies, runs, tenfold } = program.opts();

const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const work = mkdtempSync(join(tmpdir(), 'isowalk-bench-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));

function readRecords(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.xml$/i.test(file));
  return files
    .sort()
    .map((file) => readFileSync(join(folder, file)))
    .filter((bytes) => {
      try {
        const { root } = parseDocument(bytes);
        return root.name === 'MD_Metadata' && root.namespace === 'http://www.isotc211.org/2005/gmd';
      } catch {
        return false;
      }
    });
}

function replicate(records, times, name) {
  const folder = join(work, name);
  mkdirSync(folder);
  for (let number = 0; number < records.length * times; number += 1) {
    const text = records[number % records.length].toString('latin1');
    writeFileSync(
      join(folder, `${number}.xml`),
      text.replace(/(fileIdentifier[^>]*>\s*<[^>]*>\s*)/, `$1${number}-`),
      'latin1',
    );
  }
  return folder;
}

let outputs = 0;
const node = (...args) => [process.execPath, '--import', import.meta.resolve('./peak-memory.js'), ...args];
const convert = (input, targets, out) => () =>
  node(
    packaged('dist', 'command', 'bin.js'),
    'convert',
    input,
    '--to',
    targets,
    '--config',
    packaged('samples', 'isowalk.config.yaml'),
    '--out',
    out ?? join(work, `out-${(outputs += 1)}`),
  );

/** Converts again into a folder that an earlier case has filled, after an edit to the title of every hundredth record. */
const reconvert = (input, targets, out) => () => {
  for (const name of readdirSync(input).filter((_, index) => index % 100 === 0)) {
    const file = join(input, name);
    const text = readFileSync(file, 'latin1');
    writeFileSync(file, text.replace(/identificationInfo[^]*?title[^>]*>\s*<[^>]*>/, '$&Revised: '), 'latin1');
  }
  return convert(input, targets, out)();
};

/** A first run to all targets, and then a rerun in its folder. */
function firstAndRerun(input, count) {
  const out = `${input}-out`;
  const first = () => {
    rmSync(out, { recursive: true, force: true });
    return convert(input, ALL, out)();
  };
  return [
    [`isowalk, ${count} to all three`, first],
    [`isowalk, ${count} to all three, rerun with 1% changed`, reconvert(input, ALL, out)],
  ];
}

function measure(commandOf) {
  const [command, ...args] = commandOf();
  const start = performance.now();
  const { output, stderr, status } = spawnSync(command, args, {
    cwd: packaged(),
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status > 1 || !output?.[3]?.length) throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  return { seconds, megabytes: Number(output[3]) / 1024 };
}

const records = readRecords(program.args[0]);
if (records.length === 0) program.error('The folder has no gmd:MD_Metadata records.');
const [input, count, ALL] = [replicate(records, copies, 'records'), records.length * copies, 'datacite,medin,dcat'];
const hasOwslib = spawnSync(PYTHON, ['-c', 'import owslib']).status === 0;
if (!hasOwslib)
  console.error(`${PYTHON} has no OWSLib, so there is no comparison. Install python3-owslib, or set PYTHON.`);

const cases = [
  ...(hasOwslib
    ? [[`OWSLib, parsing ${count}`, () => [PYTHON, packaged('scripts', 'bench', 'owslib_parse.py'), input]]]
    : []),
  [`isowalk, ${count} to DCAT`, convert(input, 'dcat')],
  ...firstAndRerun(input, count),
  [
    'Node, importing the XML libraries',
    () => node('--input-type=module', '-e', "import 'fast-xml-parser'; import 'xmlbuilder2';"),
  ],
  ['isowalk, 1 to DataCite', convert(join(input, '0.xml'), 'datacite')],
  ['isowalk, 1 to all three', convert(join(input, '0.xml'), ALL)],
];
// The cases take turns, so that a busy moment on the machine does not fall on one of them.
const rounds = Array.from({ length: runs }, () => cases.map(([, commandOf]) => measure(commandOf)));
const results = cases.map(([name], index) => [
  name,
  rounds.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)],
]);
if (tenfold)
  for (const [name, commandOf] of firstAndRerun(replicate(records, copies * 10, 'tenfold'), count * 10))
    results.push([name, measure(commandOf)]);

console.log(`${availableParallelism()} cores, ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log(
  aligned([
    ['', 'Seconds', 'Peak MB'],
    ...results.map(([name, { seconds, megabytes }]) => [name, seconds.toFixed(2), megabytes.toFixed(0)]),
  ]),
);
