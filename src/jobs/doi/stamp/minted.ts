import { readDataFile } from '../../../syntax/data/files.js';
import { DATACITE_DOI, isUnder } from '../holds.js';
import { entriesIn } from '../log/entry.js';

/**
 * The DOIs under a prefix that the log shows to exist, by the file identifier in lower case. At one service the latest
 * link replaces the earlier ones, so a record has several only if services disagree.
 */
export function mintedDois(path: string, prefix: string): Map<string, string[]> {
  const links = new Map<string, { readonly id: string; readonly doi: string }>();
  const owners = new Map<string, string>();
  const restoring = new Set<string>();
  for (const entry of entriesIn(readDataFile(path, String), path)) {
    const { service, doi } = entry;
    const [id, doiKey] = [entry.id.toLowerCase(), `${service} ${doi.toLowerCase()}`];
    const isRestore = restoring.delete(doiKey) && entry.event === 'accepted';
    if (entry.event === 'sending' && entry.restoring) restoring.add(doiKey);
    const isConfirmed = (entry.event === 'accepted' && !isRestore) || entry.event === 'found';
    if (!isConfirmed || !isUnder(prefix, doi) || !DATACITE_DOI.test(doi)) continue;

    // A DOI that another record has adopted is no longer its first record's.
    const former = owners.get(doiKey) ?? '';
    if (links.get(former)?.doi.toLowerCase() === doi.toLowerCase()) links.delete(former);
    owners.set(doiKey, `${service} ${id}`);
    links.set(`${service} ${id}`, { id, doi });
  }

  const byRecord = new Map<string, string[]>();
  for (const { id, doi } of links.values()) {
    const others = byRecord.get(id)?.filter((other) => other.toLowerCase() !== doi.toLowerCase()) ?? [];
    byRecord.set(id, [...others, doi]);
  }
  return byRecord;
}
