// Part of the build. Parsing the shipped mappings' YAML would take a fifth of the time to convert one record, so it is
// done here once. An entry is found by a hash of its text, so an edited file is simply parsed afresh.
import { readdirSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packaged, readDataFile } from '../dist/data/files.js';
import { keyOf, PREPARSED_FILE } from '../dist/data/preparsed.js';

const files = readdirSync(packaged('mappings'), { recursive: true }).filter((file) => file.endsWith('.yaml'));
const entries = files.sort().flatMap((file) => {
  const text = readDataFile(packaged('mappings', file));
  try {
    return [[keyOf(text), parse(text)]];
  } catch {
    // The fault is reported, with its line, when the file is used.
    return [];
  }
});
writeFileSync(PREPARSED_FILE, JSON.stringify(Object.fromEntries(entries)));
