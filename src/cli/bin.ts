#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { causeOf, codeOf } from '../model/errors.js';
import { main } from './main.js';
import { EXIT, say } from './terminal.js';

// Left alone, V8 lets a heap grow to four times what is live before it collects, in every thread.
setFlagsFromString('--heap-growing-percent=100');

process.stdout.on('error', (error) => {
  // A reader such as `head` may stop early, which is no fault.
  if (codeOf(error) === 'EPIPE') process.exit();
  say(process, `Standard output cannot be written: ${causeOf(error)}.`);
  process.exit(EXIT.usage);
});

process.exitCode = await main(process.argv.slice(2), process);
