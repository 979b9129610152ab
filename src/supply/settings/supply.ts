import { BLANK_PARTY } from '../../model/blank.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord, Party } from '../../model/record.js';
import { plain, supplied, type Value } from '../../model/value.js';
import { findLanguage, readLanguage } from '../../read/values/language.js';
import { findEpsgCode } from '../../read/values/reference-system.js';
import { addressesOf } from './addresses.js';
import { SUPPLIED_ROLES, type OrganisationSetting, type Settings } from './schema.js';
import { statementFrom } from './statement.js';

/** The codes for data without words, and for a language that is not known. */
const NO_LANGUAGE = new Set(['zxx', 'und']);

const isNamed = (party: Party): boolean => (party.person ?? party.organisation) !== undefined;

/** Fills a record's gaps from the settings. What the record says always wins, even where it could not be used. */
export function supply(reading: Reading, settings: Settings): MetadataRecord {
  const { record } = reading;
  const setting = (key: 'fallbackEmail' | 'characterSet' | 'updateFrequency' | 'referenceSystem'): Value[] => {
    const text = settings[key];
    return text === undefined ? [] : [supplied(text, 'setting', key)];
  };
  const orElse = <T>(own: readonly T[] | undefined, fallback: readonly T[]): readonly T[] =>
    own?.length ? own : fallback;

  const code = usualLanguage(reading, settings);
  // One for each use, so that each has its own fate.
  const language = (): Value[] => (code === undefined ? [] : [supplied(code, 'setting', 'language')]);
  const contacts = record.metadata?.contacts ?? [];
  return {
    ...record,
    ...addressesOf(record, settings),
    use: withUseConditions(reading, settings),
    metadata: {
      ...record.metadata,
      language: record.metadata?.language ?? language()[0],
      contacts: contacts.some(isNamed)
        ? contacts
        : [...contacts, ...partyFrom(settings.metadataContact, 'metadataContact', 'pointOfContact')],
    },
    parties: [
      ...record.parties,
      ...SUPPLIED_ROLES.filter((role) => !hasRole(record, role)).flatMap((role) =>
        partyFrom(settings[role], role, role),
      ),
      ...owners(record, settings),
    ],
    funding: withFunder(record, settings),
    catalogue: settings.catalogue && catalogueFrom(settings.catalogue),
    fallbackEmail: record.fallbackEmail ?? setting('fallbackEmail')[0],
    languages: orElse(record.languages, language()),
    characterSets: orElse(record.characterSets, setting('characterSet')),
    referenceSystems: orElse(
      record.referenceSystems,
      setting('referenceSystem').map((system) => ({ code: system, epsg: findEpsgCode(system) })),
    ),
    maintenance: {
      notes: record.maintenance?.notes ?? [],
      frequencies: orElse(record.maintenance?.frequencies, setting('updateFrequency')),
    },
  };
}

/** A party under the distributors is one, whatever role it is given there. */
function hasRole({ parties }: MetadataRecord, role: string): boolean {
  return parties.some((party) => isNamed(party) && (party.role?.text === role || party.listedAs?.text === role));
}

/** A record that names several funders leaves its awards without one too, but they are not the usual funder's. */
function withFunder({ funding }: MetadataRecord, settings: Settings): MetadataRecord['funding'] {
  if (!settings.funder || funding.some(({ funder }) => funder && isNamed(funder))) return funding;
  return funding.map((entry) =>
    entry.award ? { ...entry, funder: partyFrom(settings.funder, 'funder', 'funder')[0] } : entry,
  );
}

function catalogueFrom({ title, homepage }: NonNullable<Settings['catalogue']>): MetadataRecord['catalogue'] {
  return {
    title: supplied(title, 'setting', 'catalogue'),
    homepage: homepage === undefined ? undefined : supplied(homepage, 'setting', 'catalogue'),
  };
}

export function partyFrom(organisation: OrganisationSetting | undefined, key: string, role: string): Party[] {
  if (!organisation) return [];
  const value = (text: string | undefined): Value | undefined =>
    text === undefined ? undefined : supplied(text, 'setting', key);
  const [email, ror] = [value(organisation.email), value(organisation.ror)];
  return [
    {
      ...BLANK_PARTY,
      role: plain(role),
      organisation: { name: value(organisation.name), ror },
      emails: email ? [email] : [],
    },
  ];
}

/** The settings' owner only stands in where a target demands one. That it holds the rights is a claim of its own. */
function owners(record: MetadataRecord, settings: Settings): Party[] {
  if (hasRole(record, 'owner')) return [];
  const standIns = partyFrom(settings.owner, 'owner', 'owner').map((party) => ({
    ...party,
    listedAs: plain('stand-in'),
  }));
  return hasRole(record, 'rightsHolder')
    ? standIns
    : [...standIns, ...partyFrom(settings.rightsHolder, 'rightsHolder', 'rightsHolder')];
}

/** The settings' language, unless anything in the record points to another. */
function usualLanguage({ record, findings }: Reading, settings: Settings): string | undefined {
  const code = readLanguage(settings.language ?? '')?.code;
  // A language that could not be read is still not the organisation's usual one.
  if (code === undefined || findings.some(({ rule }) => rule === 'language')) return undefined;
  const isUsual = (language: Value | undefined): boolean => findLanguage(language?.text ?? '') === findLanguage(code);
  const stated = [record.metadata?.language, ...record.languages].filter((one) => one && !NO_LANGUAGE.has(one.text));
  // A title that is translated into a language is not written in it.
  const isTranslated =
    !record.metadata?.language && record.title?.translations?.some(({ language }) => isUsual(language));
  return stated.every(isUsual) && !isTranslated ? code : undefined;
}

function withUseConditions(
  { record: { use, licences }, terms }: Reading,
  { useConditions }: Settings,
): MetadataRecord['use'] {
  const isAnswered = licences.length > 0 || (use?.statements.length ?? 0) > 0;
  if (!useConditions || terms.hasOwn || isAnswered) return use;
  return { codes: use?.codes ?? [], statements: [statementFrom(useConditions, 'useConditions')] };
}
