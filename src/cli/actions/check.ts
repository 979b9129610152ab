import { once } from 'node:events';
import { checkTask } from '../../convert/check-task.js';
import { openInputs } from '../../jobs/inputs.js';
import { runAll } from '../../jobs/run-all.js';
import { hasPassed, isUnchecked } from '../../mapping/profile/result.js';
import { plural } from '../../model/plural.js';
import { FORMATS } from '../../report/check/formats.js';
import type { SettingsFlags } from '../options.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';
import { commonOptions } from './open-pipeline.js';

export interface CheckFlags extends SettingsFlags {
  readonly profile?: string[];
  readonly format: keyof typeof FORMATS;
  readonly threads?: number;
}

export async function check(inputs: readonly string[], flags: CheckFlags, terminal: Terminal): Promise<ExitStatus> {
  const task = checkTask({ ...commonOptions(flags), profiles: flags.profile });
  for (const warning of task.warnings ?? []) say(terminal, `Warning: ${warning}`);
  const results = runAll(task, openInputs(inputs, { stdin: terminal.stdin, env: terminal.env }), flags);
  const format = FORMATS[flags.format]();
  const print = async (text = ''): Promise<void> => {
    if (!terminal.stdout.write(text)) await once(terminal.stdout, 'drain');
  };

  let status: ExitStatus = EXIT.ok;
  let unchecked = 0;
  await print(format.start);
  for await (const result of results) {
    if (!hasPassed(result)) status = EXIT.notReady;
    if (isUnchecked(result)) unchecked += 1;
    await print(format.record(result));
  }
  await print(format.end?.());
  if (unchecked > 0)
    say(terminal, `${plural(unchecked, 'record')} declared no profile. Choose one with --profile; --help lists them.`);
  return status;
}
