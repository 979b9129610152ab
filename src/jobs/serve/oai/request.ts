import { excerpt } from '../../../model/finding.js';
import { datestampOf, METADATA_PREFIX, OaiError } from './protocol.js';

type Argument = 'identifier' | 'metadataPrefix' | 'from' | 'until' | 'set' | 'resumptionToken';

interface Signature {
  readonly required: readonly Argument[];
  readonly optional: readonly Argument[];
}

const LIST: Signature = { required: ['metadataPrefix'], optional: ['from', 'until', 'set', 'resumptionToken'] };

const VERBS = {
  Identify: { required: [], optional: [] },
  ListMetadataFormats: { required: [], optional: ['identifier'] },
  ListSets: { required: [], optional: ['resumptionToken'] },
  GetRecord: { required: ['identifier', 'metadataPrefix'], optional: [] },
  ListIdentifiers: LIST,
  ListRecords: LIST,
} satisfies Record<string, Signature>;

export type Verb = keyof typeof VERBS;
export type OaiRequest = { readonly verb: Verb } & Readonly<Partial<Record<Argument, string>>>;

const isVerb = (text: string): text is Verb => Object.hasOwn(VERBS, text);
const badArgument = (message: string): OaiError => new OaiError('badArgument', message);

/** Checks a request's form, and throws `badVerb` or `badArgument`. Whether there is anything to give is for later. */
export function parseRequest(form: URLSearchParams): OaiRequest {
  const [verb = '', secondVerb] = form.getAll('verb');
  if (!isVerb(verb) || secondVerb !== undefined)
    throw new OaiError('badVerb', `Give exactly one verb, out of ${Object.keys(VERBS).join(', ')}.`);

  const { required, optional }: Signature = VERBS[verb];
  const allowed = new Set<string>(['verb', ...required, ...optional]);
  for (const [name, value] of form) {
    if (!allowed.has(name)) throw badArgument(`${verb} does not take the argument "${excerpt(name)}".`);
    if (form.getAll(name).length > 1) throw badArgument(`The argument ${name} is given more than once.`);
    if (value === '') throw badArgument(`The argument ${name} is empty.`);
  }

  const request: OaiRequest = { ...Object.fromEntries(form), verb };
  if (request.resumptionToken !== undefined) {
    if (form.size > 2) throw badArgument('A resumptionToken cannot be given with other arguments.');
    return request;
  }
  const missing = required.filter((name) => !form.has(name));
  if (missing.length > 0) throw badArgument(`${verb} needs ${missing.join(' and ')}.`);
  checkValues(request);
  return request;
}

function checkValues({ metadataPrefix, set, from, until }: OaiRequest): void {
  if (metadataPrefix !== undefined && !METADATA_PREFIX.test(metadataPrefix))
    throw badArgument('The metadataPrefix has a character that is not allowed.');
  if (set?.split(':').some((part) => !METADATA_PREFIX.test(part)))
    throw badArgument('The set has a character that is not allowed.');
  for (const [name, date] of Object.entries({ from, until })) {
    if (date !== undefined && !isUtcDate(date))
      throw badArgument(`The argument ${name} must be a date, as 2024-03-31 or 2024-03-31T12:00:00Z.`);
  }
  if (from === undefined || until === undefined) return;
  if (from.length !== until.length) throw badArgument('Give from and until both as days, or both with times.');
  if (from > until) throw badArgument('The from date is later than the until date.');
}

/** Writing the date out again catches one such as 30 February, which `Date` rolls over. */
function isUtcDate(text: string): boolean {
  if (!/^(?!0000)\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?$/.test(text)) return false;
  const time = new Date(text);
  return !Number.isNaN(time.getTime()) && datestampOf(time).startsWith(text);
}
