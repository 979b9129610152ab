import { BLANK_PARTY } from '../../model/blank.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord, Party } from '../../model/record.js';
import { plain, supplied, type Value } from '../../model/value.js';
import { accessLevel } from '../../read/values/access.js';
import { readLanguage } from '../../read/values/language.js';
import { findEpsgCode } from '../../read/values/reference-system.js';
import { isSilentOnAccess } from '../access.js';
import { addressesOf } from './addresses.js';
import { SUPPLIED_ROLES, type OrganisationSetting, type Settings, type StatementSetting } from './schema.js';

const isNamed = (party: Party): boolean => (party.person ?? party.organisation) !== undefined;

/** Fills a record's gaps from the settings. What the record says always wins, even where it could not be used. */
export function supply(reading: Reading, settings: Settings, today: string): MetadataRecord {
  const { record } = reading;
  const setting = (key: 'fallbackEmail' | 'characterSet' | 'updateFrequency' | 'referenceSystem'): Value[] => {
    const text = settings[key];
    return text === undefined ? [] : [supplied(text, 'setting', key)];
  };
  const orElse = <T>(own: readonly T[] | undefined, fallback: readonly T[]): readonly T[] =>
    own?.length ? own : fallback;

  // A language that could not be read is still not the organisation's usual one.
  const code = reading.findings.some(({ rule }) => rule === 'language')
    ? undefined
    : readLanguage(settings.language ?? '')?.code;
  // One for each use, so that each has its own fate.
  const language = (): Value[] => (code === undefined ? [] : [supplied(code, 'setting', 'language')]);
  const contacts = record.metadata?.contacts ?? [];
  return {
    ...record,
    ...addressesOf(record, settings),
    ...supplyTerms(reading, settings, today),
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

function supplyTerms(reading: Reading, settings: Settings, today: string): Pick<MetadataRecord, 'access' | 'use'> {
  let { access, use } = reading.record;
  if (settings.access && isSilentOnAccess(reading, today)) {
    access = { codes: [], classifications: [], ...access, statements: [statementFrom(settings.access, 'access')] };
    access = { ...access, level: accessLevel(access) };
  }
  const statesUse =
    reading.record.licences.length > 0 ||
    (use && (use.statements.length > 0 || use.codes.some(({ text }) => text !== 'otherRestrictions')));
  if (settings.useConditions && !statesUse)
    use = { codes: use?.codes ?? [], statements: [statementFrom(settings.useConditions, 'useConditions')] };
  return { access, use };
}

function statementFrom({ statement, link }: StatementSetting, key: string): Value {
  return {
    ...supplied(statement, 'setting', key),
    link: link === undefined ? undefined : supplied(link, 'setting', key),
  };
}
