import { BLANK_CITATION } from '../../model/blank.js';
import type { MetadataRecord, Service } from '../../model/record.js';
import { plain } from '../../model/value.js';
import { identifierOf } from '../../read/iso/citation.js';
import { classified } from '../../read/values/distribution-kind.js';
import { asDoi } from '../../read/values/links.js';
import { findEpsgCode } from '../../read/values/reference-system.js';
import { toUri } from '../../syntax/uri.js';
import { AnswerError, type Answer } from './answer.js';

/** Gives the fields of a record that an answer changes. */
export type Setter = (answer: Answer, record: MetadataRecord) => Partial<MetadataRecord>;

/** Keeps the setters' names in the type, without the whole of the model in the type of each. */
const byName = <Name extends string>(setters: Record<Name, Setter>): Record<Name, Setter> => setters;

const BLANK_SERVICE: Service = { versions: [], operations: [], operatesOn: [] };

const doi: Setter = (answer, { dois, identifiers }) => {
  if (/^none$/i.test(answer.text) && dois.length === 0) return { mentionedDois: [] };
  const chosen = asDoi(answer.value());
  if (!chosen)
    throw new AnswerError(
      dois.length > 0 ? 'is not a DOI, and the record has one.' : 'is neither a DOI nor the word none.',
    );
  const isChosen = (text: string | undefined): boolean => text?.toLowerCase() === chosen.text.toLowerCase();
  if (dois.length > 0 && !dois.some(({ text }) => isChosen(text)))
    throw new AnswerError('is not the DOI that the record gives as its own.');
  return {
    dois: [dois.find(({ text }) => isChosen(text)) ?? chosen],
    mentionedDois: [],
    identifiers: identifiers.filter((identifier) => !identifier.doi || isChosen(identifier.doi.text)),
  };
};

/** Whether the answer may stand is for `decideAccess` to say. */
const access: Setter = (answer, record) => {
  const own = record.access ?? { codes: [], statements: [], classifications: [] };
  return { access: { ...own, statements: [answer.knownTerm() ?? answer.value(), ...own.statements] } };
};

const referenceSystems: Setter = (answer, record) => {
  const epsg = findEpsgCode(answer.value(), 'EPSG');
  if (!epsg) throw new AnswerError('is not an EPSG code, such as EPSG:4326.');
  return { referenceSystems: [...record.referenceSystems, { code: answer.value(`EPSG:${epsg.text}`), epsg }] };
};

const periods: Setter = (answer, record) => {
  const [start, end, extra] = answer
    .split(/\s+to(?:\s+|$)|\s+[-–]\s+|(?<=\d{4}(?:-\d\d){0,2})\/(?=\d{4}|$)/i)
    .map((part) => part.date());
  if (!start || extra) throw new AnswerError('is not of the form 2019-01-15 to 2019-03-02.');
  if (end && end.text < start.text.slice(0, end.text.length)) throw new AnswerError('ends before it starts.');
  return {
    periods: [...record.periods, { start: { date: start, exact: start }, end: end && { date: end, exact: end } }],
  };
};

/** The answer takes the place of what the record says about the same specification. */
const conformity: Setter = (answer, record) => {
  const { scheme = '', citedAs, choices } = answer.field;
  const pass = answer.value(String(answer.choice().text === choices?.[0]));
  const others = record.conformity.filter(({ specification }) => !citedAs?.test(specification?.title?.text ?? ''));
  return { conformity: [...others, { specification: { ...BLANK_CITATION, title: plain(scheme) }, pass }] };
};

/** These take the place of the record's own value, so a record can have only one answer for each. */
export const REPLACING = byName({
  doi,
  conformity,
  title: (answer) => ({ title: answer.value() }),
  abstract: (answer) => ({ abstract: answer.value() }),
  kind: (answer) => ({ kind: answer.choice(), types: [] }),
  publicationDate: (answer, { dates }) => ({
    dates: [
      ...dates.filter(({ type }) => type?.text !== 'publication'),
      { date: answer.date(), type: plain('publication') },
    ],
  }),
  metadataDate: (answer, { metadata }) => ({ metadata: { contacts: [], ...metadata, updated: answer.date() } }),
  metadataLanguage: (answer, { metadata }) => ({
    metadata: { contacts: [], ...metadata, language: answer.language() },
  }),
  publish: (answer, { metadata }) => ({ metadata: { contacts: [], ...metadata, publish: answer.choice() } }),
  fallbackEmail: (answer) => ({ fallbackEmail: answer.email() }),
  lineage: (answer, { lineage }) => ({ lineage: { steps: [], sources: [], ...lineage, statements: [answer.value()] } }),
  frequency: (answer, { maintenance }) => ({
    maintenance: { notes: [], ...maintenance, frequencies: [answer.choice()] },
  }),
  serviceType: (answer, { service }) => ({ service: { ...BLANK_SERVICE, ...service, type: answer.choice() } }),
});

export const SETTERS = byName({
  ...REPLACING,
  access,
  referenceSystems,
  periods,
  identifiers: (answer, { identifiers }) => ({ identifiers: [...identifiers, identifierOf(answer.value())] }),
  metadataContact: (answer, { metadata }) => ({
    metadata: { ...metadata, contacts: [answer.party('pointOfContact'), ...(metadata?.contacts ?? [])] },
  }),
  parties: (answer, { parties }) => ({
    parties: [...parties, ...answer.split().map((one) => one.party(answer.field.name))],
  }),
  keywords: (answer, { keywords }) => ({
    keywords: [
      ...keywords,
      {
        terms: answer.terms(),
        vocabulary: { ...BLANK_CITATION, title: plain(answer.field.scheme ?? answer.field.name) },
      },
    ],
  }),
  places: (answer, { places }) => ({ places: [...places, ...answer.terms().map((term) => identifierOf(term))] }),
  topics: (answer, { topics }) => ({ topics: [...topics, ...answer.terms()] }),
  languages: (answer, { languages }) => ({ languages: [...languages, ...answer.split().map((one) => one.language())] }),
  boxes: (answer, { boxes }) => ({ boxes: [...boxes, answer.box()] }),
  representations: (answer, { representations }) => ({
    // What a person says comes before what a rule made of the record.
    representations: [
      ...representations.filter(({ origins }) => origins[0]?.kind !== 'rule'),
      ...answer.split().map((one) => one.choice()),
    ],
  }),
  characterSets: (answer, { characterSets }) => ({ characterSets: [...characterSets, answer.choice()] }),
  formats: (answer, { formats }) => ({
    formats: [...formats, ...answer.split().map((one) => ({ name: one.knownTerm() ?? one.value() }))],
  }),
  use: (answer, { use, licences }) =>
    toUri(answer.text) === undefined || /\s/.test(answer.text)
      ? { use: { codes: [], ...use, statements: [...(use?.statements ?? []), answer.value()] } }
      : { licences: [...licences, { url: answer.link(), statement: answer.value() }] },
  distributions: (answer, { distributions }) => ({
    distributions: [...distributions, classified({ url: answer.link() })],
  }),
  operatesOn: (answer, { service = BLANK_SERVICE }) => ({
    service: {
      ...service,
      operatesOn: [...service.operatesOn, ...answer.split(/[|\n]/).map((one) => ({ url: one.link() }))],
    },
  }),
});
