import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.ts';
import { packaged } from '../../src/syntax/data/files.ts';

export const SAMPLES = packaged('samples', 'records');
export const SAMPLE_SETTINGS = packaged('samples', 'isowalk.config.yaml');
/** For tests that need a real process. `npm test` builds it first. */
export const BIN = packaged('dist', 'command', 'bin.js');

/** Runs the command line in this process. */
export async function isowalk(args, { stdin = '', env = {} } = {}) {
  const output = { stdout: '', stderr: '' };
  const collect = (name) =>
    new Writable({
      write(chunk, _, done) {
        output[name] += chunk;
        done();
      },
    });
  const status = await main(args, {
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: collect('stdout'),
    stderr: collect('stderr'),
    env,
  });
  return { status, ...output };
}

/** A folder that lasts for one test, with some files in it. */
export function workspace(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'isowalk-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (...steps) => join(root, ...steps);
  const folder = {
    path,
    read: (file) => readFileSync(path(file), 'utf8'),
    jsonLines: (file) => parseJsonLines(folder.read(file)),
    remove: (file) => rmSync(path(file), { recursive: true }),
    write(file, content) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), content);
      return path(file);
    },
    /** The files under a folder, at any depth, in order. */
    list: (under = '.') =>
      readdirSync(path(under), { recursive: true })
        .filter((file) => statSync(path(under, file)).isFile())
        .map((file) => file.replaceAll('\\', '/'))
        .sort(),
  };
  for (const [file, content] of Object.entries(files)) folder.write(file, content);
  return folder;
}

export const parseJsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
