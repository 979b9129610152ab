import { builtInProfiles, loadProfile, type Converted, type Profile } from '../mapping/profile/profile.js';
import { profileResult, type Provisional } from '../mapping/profile/result.js';
import { UsageError } from '../model/errors.js';
import type { FoundRecord } from '../read/document.js';

/** A record with its name in reports, and the name by which the worksheet knows its file. */
export type NamedRecord = FoundRecord & { readonly source: string; readonly file: string };
export type Convert = (record: NamedRecord) => Converted;

export interface CheckerOptions {
  /** Names, or paths of the user's own. Without any, each record is checked against the built-in ones that it declares. */
  readonly profiles: readonly string[] | undefined;
  readonly today: string;
  /** Prepares the conversion for a profile that names a target. */
  readonly openTarget: (target: string) => Convert;
}

/** Loads and checks every file that the profiles need. The function that it returns touches none. */
export function createChecker({
  profiles: names,
  today,
  openTarget,
}: CheckerOptions): (record: NamedRecord) => Provisional {
  const profiles = names
    ? loadChosen(names)
    : builtInProfiles()
        .map(loadProfile)
        .filter(({ isDeclarable }) => isDeclarable);
  const checks = profiles.map((profile) => ({
    profile,
    convert: profile.target === undefined ? undefined : openTarget(profile.target),
  }));

  return (record) => {
    const { source, element, reading } = record;
    const outcomes = checks.flatMap(({ profile, convert }) => {
      const declared = profile.isDeclaredBy(element, today);
      if (!names && !declared) return [];
      return [{ name: profile.name, declared, ...profile.inspect(element, today, convert?.(record)) }];
    });
    const results = outcomes.map(({ name, declared, findings }) => [name, profileResult(declared, findings)] as const);
    return {
      result: {
        source,
        id: reading.record.metadata?.id?.text ?? null,
        error: null,
        profiles: Object.fromEntries(results),
      },
      claims: outcomes.flatMap(({ name, claims }) => claims.map((claim) => ({ ...claim, profile: name }))),
    };
  };
}

function loadChosen(names: readonly string[]): Profile[] {
  const profiles = [...new Set(names)].map(loadProfile);
  if (profiles.length === 0)
    throw new UsageError('Name at least one profile, or leave out --profile to use those that each record declares.');
  const twin = profiles.find(({ name }, index) => profiles.findIndex((other) => other.name === name) !== index);
  if (twin) throw new UsageError(`Two profiles are called "${twin.name}". Rename the file of one.`);
  return profiles;
}
