import { Withheld } from '../audit/withheld.js';
import { builtInProfiles, loadProfile, type Converted, type Profile } from '../mapping/profile/profile.js';
import { profileResult, type CheckResult, type Provisional } from '../mapping/profile/result.js';
import { UsageError } from '../model/errors.js';
import type { Reading } from '../model/reading.js';
import { loadSettings } from '../supply/settings/load.js';
import { withoutPersonalDetails } from '../supply/settings/personal-details.js';
import { withFiles } from '../syntax/data/files.js';
import { parseXml } from '../syntax/xml/parse.js';
import { checkOptions, type CheckerOptions, type CommonOptions } from './options.js';
import { Pipeline, todayInUtc } from './pipeline.js';
import { mapRecords, type NamedRecord, type Task } from './task.js';
import { uniquenessWatch } from './uniqueness.js';

/** Loads and checks every file that the profiles need. The task itself touches none. */
export function checkTask(options: CheckerOptions): Task<Provisional, CheckResult> {
  checkOptions(options, 'check');
  const { profiles: names, today = todayInUtc(), ...common } = options;
  const { personalDetails } = withFiles(options.files, () => loadSettings(options.config)).data;
  const checks = withFiles(options.files, () => {
    const profiles = names ? loadChosen(names) : loadDeclarable();
    return profiles.map((profile) => ({
      profile,
      convert: profile.target === undefined ? undefined : openTarget(profile.target, { ...common, today }),
    }));
  });

  function check(record: NamedRecord): Provisional {
    const { source, element, reading } = record;
    const withheld = withheldIn(personalDetails === 'omit' ? withoutPersonalDetails(reading) : reading);
    const outcomes = checks.flatMap(({ profile, convert }) => {
      const declared = profile.isDeclaredBy(element, today);
      if (!names && !declared) return [];
      return [{ name: profile.name, declared, ...profile.inspect(element, today, convert?.(record)) }];
    });
    const results = outcomes.map(
      ({ name, declared, findings }) => [name, profileResult(declared, withheld.hideInFindings(findings))] as const,
    );
    return {
      result: {
        source,
        id: reading.record.metadata?.id?.text ?? null,
        error: null,
        profiles: Object.fromEntries(results),
      },
      claims: outcomes.flatMap(({ name, claims }) => claims.map((claim) => ({ ...claim, profile: name }))),
    };
  }

  return {
    order: { kind: 'check', options: { ...options, today } },
    warnings: checks.flatMap(({ profile }) => profile.warnings),
    itemsOf: (document) => mapRecords(document, check, failed),
    startRun: uniquenessWatch,
  };
}

/** A rule's message may quote any text of the record. */
function withheldIn({ setAside }: Reading): Withheld {
  const withheld = [...setAside].filter(([, { cause }]) => cause === 'withheld').map(([origin]) => origin);
  return new Withheld(withheld.filter((origin) => origin.kind === 'source'));
}

function loadDeclarable(): Profile[] {
  return builtInProfiles()
    .map((name) => loadProfile(name))
    .filter(({ isDeclarable }) => isDeclarable);
}

function loadChosen(names: readonly string[]): Profile[] {
  const profiles = [...new Set(names)].map((name) => loadProfile(name));
  if (profiles.length === 0)
    throw new UsageError('Name at least one profile, or leave out --profile to use those that each record declares.');
  const twin = profiles.find(({ name }, index) => profiles.findIndex((other) => other.name === name) !== index);
  if (twin) throw new UsageError(`Two profiles are called "${twin.name}". Rename the file of one.`);
  return profiles;
}

/** Prepares the conversion for a profile that judges a target's output. */
function openTarget(target: string, options: CommonOptions): (record: NamedRecord) => Converted {
  const pipeline = new Pipeline({ ...options, to: [target] }, { selectsAll: true });
  if (pipeline.targets.some(({ mapping }) => mapping.writer !== 'xml'))
    throw new UsageError(`A profile's target must write XML, and "${target}" does not.`);
  return (record) => {
    const [output] = Object.values(pipeline.convert(record).conversion.targets);
    return { root: parseXml(output?.text ?? ''), findings: output?.findings ?? [] };
  };
}

function failed(source: string, error: string): Provisional {
  return { result: { source, id: null, error, profiles: {} }, claims: [] };
}
