import { HttpClient, type ClientOptions } from '../../io/http/client.js';
import { InputError } from '../../model/errors.js';
import type { Address } from './address.js';
import type { Probe } from './harvest.js';
import { Site } from './site.js';

/**
 * Asks a server after records that its list lacks. For each home that may still be there, it gives the reason to think so.
 * `listed` are homes that the list did have.
 */
export type Confirmer = (homes: readonly string[], listed: readonly string[]) => Promise<Map<string, string>>;

interface Server {
  readonly address: Address;
  readonly options: ClientOptions;
  readonly probe: Probe;
}

/** A listed record may have been deleted since, so a few are tried. */
const MOST_WITNESSES = 3;

/** A "no" counts only from a server that says "yes" to a record that it has just listed. */
export async function confirmAbsences(
  { address, options, probe }: Server,
  homes: readonly string[],
  listed: readonly string[],
): Promise<Map<string, string>> {
  const client = new HttpClient(options);
  const site = new Site(client, address);
  const ask = (home: string): Promise<boolean | InputError> =>
    probe(site, home).catch((error: unknown) => {
      if (error instanceof InputError) return error;
      throw error;
    });

  try {
    const answers = await Promise.all(homes.map(ask));
    const witnesses = listed.slice(0, MOST_WITNESSES);
    const isReliable =
      witnesses.length === 0 || !answers.includes(false) || (await Promise.all(witnesses.map(ask))).includes(true);
    const doubts = new Map<string, string>();
    for (const [index, home] of homes.entries()) {
      const answer = answers[index];
      if (answer === true) doubts.set(home, 'It is no longer listed, but the server still has it.');
      else if (answer)
        doubts.set(home, `It is no longer listed, but its absence could not be confirmed. ${answer.message}`);
      else if (!isReliable)
        doubts.set(home, 'It is no longer listed, but the server also denies having the records that it lists.');
    }
    return doubts;
  } finally {
    await client.close();
  }
}
