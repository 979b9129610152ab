// Fails if a profile passes a record that its Schematron fails, or is stricter by a rule that does not say why.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { todayInUtc } from '../dist/convert/pipeline.js';
import { loadProfile } from '../dist/mapping/profile/profile.js';
import { parseDocument, recordsIn } from '../dist/read/document.js';
import { variantsOf } from './variants.js';

const SHARED = '../shared';
const FILES_PER_CALL = 4000;
const work = process.argv[2];

const xmlIn = (folder) =>
  readdirSync(join(SHARED, folder), { recursive: true })
    .filter((file) => file.endsWith('.xml'))
    .sort()
    .map((file) => join(SHARED, folder, file));
const recordIn = (path) => recordsIn(parseDocument(readFileSync(path)))[0].read();

function kept(name, compute) {
  const file = join(work, `${name}.json`);
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(compute()));
  return JSON.parse(readFileSync(file, 'utf8'));
}

function writeVariants(example) {
  const folder = join(work, basename(example, '.xml'));
  mkdirSync(folder, { recursive: true });
  return Array.from(variantsOf(readFileSync(example, 'utf8')), ({ label, xml }, index) => {
    const file = join(folder, `${index}.xml`);
    writeFileSync(file, xml);
    return { file, label };
  });
}

/** The Schematrons are slow. So a change other than a removal is tried only the first time that its path comes up. */
function thinned(variants) {
  const seen = new Set();
  return variants.filter(({ label }) => label.endsWith(' removed') || (!seen.has(label) && seen.add(label)));
}

/** Adds the Schematron's first complaint, if it has one, to each case. */
function judged(profile, cases) {
  const complaints = new Map();
  for (let start = 0; start < cases.length; start += FILES_PER_CALL) {
    const files = cases.slice(start, start + FILES_PER_CALL).map(({ file }) => file);
    const { stdout, stderr } = spawnSync('bash', [join(SHARED, 'judge/judge'), 'validate', profile, ...files], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (!/\d+ valid, \d+ invalid\n$/.test(stdout)) throw new Error(`The judge did not finish: ${stderr}`);
    for (const [file, complaint] of stdout.split('\n').map((line) => line.split('\t')))
      if (!complaints.has(file)) complaints.set(file, complaint);
  }
  return cases.map((entry) => ({ ...entry, complaint: complaints.get(entry.file) }));
}

function compare(profile, title, cases) {
  const counts = { 'both pass': 0, 'both fail': 0, 'only isowalk fails': 0, 'only the Schematron fails': 0 };
  const stricter = new Map();
  for (const { file, label = '', complaint } of cases) {
    const { findings } = profile.inspect(recordIn(file).element, todayInUtc());
    const broken = new Set(findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule));
    const failing = broken.size > 0 ? ['only isowalk fails', 'both fail'] : ['both pass', 'only the Schematron fails'];
    counts[failing[Number(complaint !== undefined)]] += 1;
    if (complaint !== undefined && broken.size === 0) fail(`${profile.name} passes ${file} ${label}: ${complaint}`);
    if (complaint === undefined)
      for (const rule of broken) stricter.set(rule, [...(stricter.get(rule) ?? []), `${file} ${label}`]);
  }
  const figures = Object.entries(counts).map(([name, count]) => `${name} ${count}`);
  console.log(`${profile.name}, ${cases.length} ${title}: ${figures.join(', ')}`);
  for (const [name, found] of stricter) {
    console.log(`  stricter by ${name}: ${found.length}`);
    if (!profile.rules.find(({ rule }) => rule === name).stricter)
      fail(`${name} has no "stricter" note, but alone fails ${found[0]}`);
  }
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

mkdirSync(work, { recursive: true });
const corpus = xmlIn('corpus/open').filter((file) => !/\/19115\/-[13]\//.test(recordIn(file).element.namespace));
const medinExamples = xmlIn('standards/medin/examples');
const examples = {
  medin: medinExamples,
  // MEDIN builds on GEMINI, and has the only official example of a series.
  gemini: [...xmlIn('standards/gemini/examples'), ...medinExamples.filter((file) => file.includes('series'))],
};
const asCases = (files) => files.map((file) => ({ file }));

for (const [name, files] of Object.entries(examples)) {
  const sets = {
    'corpus records': () => asCases(corpus),
    'official examples': () => asCases(files),
    'altered examples': () => thinned(files.flatMap((file) => kept(basename(file), () => writeVariants(file)))),
  };
  for (const [title, casesOf] of Object.entries(sets)) {
    const cases = kept(`${name} ${title}`, () => judged(name, casesOf()));
    compare(loadProfile(name), title, cases);
  }
}
