import { once } from 'node:events';
import { createChecker, type Convert, type NamedRecord } from '../../convert/checker.js';
import { todayInUtc } from '../../convert/pipeline.js';
import { failureMessage, fileNameOf, readDocument, type InputDocument } from '../../io/document.js';
import { openInputs, type Inputs } from '../../jobs/inputs.js';
import { withUniqueness } from '../../jobs/uniqueness.js';
import { hasPassed, isUnchecked, type Provisional } from '../../mapping/profile/result.js';
import { UsageError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import { FORMATS } from '../../report/check/formats.js';
import { loadSettings } from '../../supply/settings/load.js';
import { parseXml } from '../../syntax/xml/parse.js';
import type { SettingsFlags } from '../options.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';
import { openPipeline } from './open-pipeline.js';

export interface CheckFlags extends SettingsFlags {
  readonly profile?: string[];
  readonly format: keyof typeof FORMATS;
}

type CheckRecord = (record: NamedRecord) => Provisional;

export async function check(inputs: readonly string[], flags: CheckFlags, terminal: Terminal): Promise<ExitStatus> {
  // Most profiles never use the settings, but a wrong --config should not go unnoticed.
  loadSettings(flags.config);
  const checkRecord = createChecker({
    profiles: flags.profile,
    today: todayInUtc(),
    openTarget: (target) => openTarget(target, flags),
  });
  const results = withUniqueness(
    checkAll(openInputs(inputs, { stdin: terminal.stdin, env: terminal.env }), checkRecord),
  );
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

function openTarget(target: string, flags: SettingsFlags): Convert {
  const pipeline = openPipeline(flags, { to: [target] });
  if (pipeline.targets.some(({ mapping }) => mapping.writer !== 'xml'))
    throw new UsageError(`A profile's target must write XML, and "${target}" does not.`);
  return ({ reading, source, file }) => {
    const [output] = Object.values(pipeline.convert(reading, source, file).conversion.targets);
    return { root: parseXml(output?.text ?? ''), findings: output?.findings ?? [] };
  };
}

async function* checkAll({ documents }: Inputs, checkRecord: CheckRecord): AsyncGenerator<Provisional> {
  for await (const document of documents) yield* checkDocument(document, checkRecord);
}

/** A record that fails gives an error in its place. */
function* checkDocument(document: InputDocument, checkRecord: CheckRecord): Generator<Provisional> {
  for (const found of readDocument(document)) {
    try {
      yield found.error === undefined
        ? checkRecord({ ...found, file: fileNameOf(document) })
        : unreadable(found.source, found.error);
    } catch (error) {
      yield unreadable(found.source, failureMessage(found.source, error));
    }
  }
}

function unreadable(source: string, error: string): Provisional {
  return { result: { source, id: null, error, profiles: {} }, claims: [] };
}
