import { mapDefined, mapJoined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord, Party } from '../../model/record.js';
import type { TableRow } from '../../syntax/data/table.js';
import { isSilentOnAccess } from '../access/evidence.js';
import { worksheetFields, type Field } from './fields.js';

type Has = (record: MetadataRecord, field: Field, reading: Reading, today: string) => unknown;

const isNamed = (party: Party): boolean => (party.person ?? party.organisation) !== undefined;

/** Whether a record has a value, for each kind of field that a group's row may fill. Even one that no target can use counts. */
const HAS: Partial<Record<Field['sets'], Has>> = {
  title: ({ title }) => title,
  abstract: ({ abstract }) => abstract,
  kind: ({ types, service }) => types.length > 0 || service,
  publicationDate: ({ dates }) => dates.some(({ type }) => type?.text === 'publication' || type?.text === 'released'),
  metadataDate: ({ metadata }) => metadata?.updated,
  metadataLanguage: ({ metadata }) => metadata?.language,
  metadataContact: ({ metadata }) => metadata?.contacts.some(isNamed),
  fallbackEmail: ({ fallbackEmail }) => fallbackEmail,
  lineage: ({ lineage }) => lineage?.statements.length,
  frequency: ({ maintenance }) => maintenance?.frequencies.length,
  serviceType: ({ service }) => service?.type,
  operatesOn: ({ service }) => service?.operatesOn.length,
  referenceSystems: ({ referenceSystems }) => referenceSystems.length,
  periods: ({ periods }) => periods.some(({ start, end }) => start?.date ?? end?.date),
  boxes: ({ boxes, enclosingBox }) => boxes.length > 0 || enclosingBox,
  representations: ({ representations }) => representations.length,
  languages: ({ languages }) => languages.length,
  formats: ({ formats }) => formats.length,
  distributions: ({ distributions }) => distributions.length,
  characterSets: ({ characterSets }) => characterSets.length,
  conformity: ({ conformity }, { citedAs }) =>
    conformity.some(({ specification, pass }) => pass && citedAs?.test(specification?.title?.text ?? '')),
  access: ({ access }, _, reading, today) => Boolean(access?.statements.length) || !isSilentOnAccess(reading, today),
  use: ({ licences, use }, _, { terms }) => terms.hasOwn || licences.length + (use?.statements.length ?? 0) > 0,
  parties: ({ parties }, { name, roles = [name] }) =>
    parties.some(
      (party) => isNamed(party) && (roles.includes(party.role?.text ?? '') || party.listedAs?.text === name),
    ),
  places: ({ places }, { table }) => places.some(({ code }) => table?.exact(code?.link?.text ?? '')),
  topics: (record, field) => record.topics.length > 0 || follows(record, field),
  keywords: (record, field) =>
    termsOf(record, field).length > 0 || follows(record, field) || (field.unless && hasFullVerticalExtent(record)),
};

/** Whether one answer can be given for many records. What names a resource, or lets it be published, cannot. */
export function takesGroupAnswers({ sets }: Field): boolean {
  return sets in HAS;
}

/** Whether a record lacks a field that it could have. Only then does a group's answer reach it. */
export function lacks(reading: Reading, field: Field, today: string): boolean {
  const { record } = reading;
  const kind = record.kind?.text ?? '';
  const applies = (field.onlyFor?.includes(kind) ?? true) && !field.notFor?.includes(kind);
  return applies && takesGroupAnswers(field) && !HAS[field.sets]?.(record, field, reading, today);
}

function hasFullVerticalExtent({ verticalExtents }: MetadataRecord): boolean {
  return verticalExtents.some(({ minimum, maximum, system }) => minimum && maximum && system?.epsg);
}

/** The record's terms from a field's vocabulary: by their links, or by their labels under a thesaurus of that name. */
function termsOf({ keywords, impliedTerms }: MetadataRecord, { table, citedAs }: Field): TableRow[] {
  const linked = [...mapJoined(keywords, ({ terms }) => terms), ...impliedTerms].flatMap(({ link }) => link ?? []);
  const named = keywords.filter(({ vocabulary }) => citedAs?.test(vocabulary?.title?.text ?? '') ?? true);
  return mapDefined([...linked, ...mapJoined(named, ({ terms }) => terms)], ({ text }) => table?.exact(text));
}

/** Whether the terms of another field give this one, as P02 terms give a theme. */
function follows(record: MetadataRecord, { name, followsFrom = '' }: Field): boolean {
  const other = worksheetFields().get(followsFrom.toLowerCase());
  return other !== undefined && termsOf(record, other).some((term) => term[name]);
}
