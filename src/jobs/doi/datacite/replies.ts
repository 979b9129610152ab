import * as z from 'zod';
import type { FinalReply } from '../../../io/http/client.js';
import { statusText } from '../../../io/http/failure.js';
import { isTemporary } from '../../../io/http/policy.js';
import { RegistryError, type History, type StoredDoi } from '../registry.js';
import { STATES } from '../states.js';

export type Operation = 'list' | 'find' | 'validate' | 'create' | 'update';

const state = z.enum(STATES);
const itemSchema = z.object({ attributes: z.looseObject({ doi: z.string(), state }) });
const doiSchema = z.object({ data: itemSchema });
const meta = z.object({ total: z.number() });
const pageSchema = z.object({
  data: z.array(itemSchema),
  meta,
  links: z.object({ next: z.string().nullish() }).nullish(),
});
/** A creation gives the first state, and a change gives the states before and after. */
const changesSchema = z.object({ aasm_state: z.union([state, z.array(state.nullable())]).nullish() });
const historySchema = z.object({
  data: z.array(z.object({ attributes: z.object({ action: z.string(), changes: changesSchema.nullish() }) })),
  meta,
});
const errorsSchema = z.object({ errors: z.array(z.object({ source: z.unknown().optional(), title: z.string() })) });

const CHECK_CREDENTIALS =
  'Check DATACITE_USERNAME and DATACITE_PASSWORD. The test and production services each have their own.';
const CHECK_ENDPOINT = "Check that --endpoint is the address of DataCite's REST API.";
const LONGEST_COMPLAINT = 600;

function jsonOf({ bytes }: FinalReply): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** The DOI in a successful reply. */
export function storedDoiIn(reply: FinalReply, doi: string): StoredDoi {
  const attributes = doiSchema.safeParse(jsonOf(reply)).data?.data.attributes;
  if (attributes?.doi.toLowerCase() === doi.toLowerCase()) return { state: attributes.state, attributes };
  throw new RegistryError('unexpected-reply', `The reply does not describe this DOI. ${CHECK_ENDPOINT}`, true);
}

/** One page of a list: its DOIs, how many the whole list has, and where the next page starts. */
export function pageIn(reply: FinalReply): { dois: [string, StoredDoi][]; total: number; cursor: string | undefined } {
  const page = pageSchema.safeParse(jsonOf(reply)).data;
  if (!page) throw new RegistryError('unexpected-reply', `The reply is not a list of DOIs. ${CHECK_ENDPOINT}`, false);
  return {
    dois: page.data.map(({ attributes }) => [attributes.doi.toLowerCase(), { state: attributes.state, attributes }]),
    total: page.meta.total,
    cursor: new URLSearchParams(page.links?.next?.split('?')[1]).get('page[cursor]') ?? undefined,
  };
}

export function historyIn(reply: FinalReply): History {
  const history = historySchema.safeParse(jsonOf(reply)).data;
  const activities = history?.data.map(({ attributes }) => attributes).reverse() ?? [];
  const states = activities.flatMap(({ changes }) => [changes?.aasm_state].flat()).filter((one) => one != null);
  const hasStart = states[0] === 'draft' || activities[0]?.action === 'create';
  return { states, isWhole: hasStart && activities.length === history?.meta.total };
}

/** What DataCite says is wrong, if its reply lists any errors. */
export function complaintIn(reply: FinalReply): string {
  const errors = errorsSchema.safeParse(jsonOf(reply)).data?.errors ?? [];
  return errors.map(({ source, title }) => (typeof source === 'string' ? `${source}: ${title}` : title)).join('; ');
}

/** Explains a reply that is not a success. `redact` takes any credentials out of the server's words. */
export function refusalOf(operation: Operation, reply: FinalReply, redact: (text: string) => string): RegistryError {
  const { status, isRepeat } = reply;
  const complaint = complaintIn(reply);
  const answer = `DataCite answered ${statusText(status)}`;
  const quoted = complaint ? `: "${redact(complaint).slice(0, LONGEST_COMPLAINT)}"` : '';
  const refusal = (rule: RegistryError['rule'], message: string): RegistryError =>
    new RegistryError(rule, message, isRepeat || status >= 500 || status === 408);

  if (status === 401) return refusal('credentials', `${answer}. ${CHECK_CREDENTIALS}`);
  if (status === 200 && operation === 'list')
    return refusal('credentials', `DataCite did not accept the credentials. ${CHECK_CREDENTIALS}`);
  if (status === 404 && operation === 'create')
    return refusal(
      'credentials',
      `${answer}, as it does when a DOI is created with a wrong password. ${CHECK_CREDENTIALS}`,
    );
  if (status === 403) {
    const message = `${answer}: the prefix or the DOI is not this account's. The test and production services give different prefixes.`;
    return refusal('forbidden', message);
  }
  if (operation === 'create' && (status === 409 || (status === 422 && /already been taken/i.test(complaint))))
    return refusal('taken', 'DataCite says that this DOI exists, but does not show it to this account.');
  if (status === 422 || status === 200) return refusal('invalid', `DataCite refuses the metadata${quoted}.`);
  if (isTemporary(status)) return refusal('unavailable', `${answer}${quoted}. It is safe to run the sync again.`);
  const advice = status >= 300 && status < 400 ? ' Credentials never follow a redirect, so check --endpoint.' : '';
  return refusal('unexpected-reply', `${answer}${quoted}.${advice}`);
}
