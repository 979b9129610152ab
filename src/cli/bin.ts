#!/usr/bin/env node
import { Writable } from 'node:stream';
import { causeOf, codeOf } from '../model/errors.js';
import { tuneEngine } from './engine.js';
import { main } from './main.js';
import { EXIT, say } from './terminal.js';

tuneEngine();

let hasReader = true;
process.stdout.on('error', (error) => {
  hasReader = false;
  if (codeOf(error) === 'EPIPE') return;
  say(process, `Standard output cannot be written: ${causeOf(error)}.`);
  process.exit(EXIT.usage);
});
// There is nowhere left to complain.
process.stderr.on('error', () => undefined);

/** A reader such as `head` may stop early. The command then runs to its end unheard, so that its status is still true. */
const stdout = new Writable({
  write(chunk: Buffer, _, done) {
    const mustWait: boolean = hasReader && !process.stdout.write(chunk, () => mustWait && done());
    if (!mustWait) done();
  },
});

process.exitCode = await main(process.argv.slice(2), {
  // Standard input is opened only if it is read.
  get stdin() {
    return process.stdin;
  },
  stdout,
  stderr: process.stderr,
  env: process.env,
});
