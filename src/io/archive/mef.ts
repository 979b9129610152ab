import type { Content } from '../document.js';

/** Where a record lies beside its `info.xml`, in versions 2 and 1 of GeoNetwork's Metadata Exchange Format. */
const RECORD_PLACES = ['metadata/metadata.xml', 'metadata.xml'];
/** What else GeoNetwork puts there: attachments, a feature catalogue, and the same record in another schema. */
const EXTRA = /^(info\.xml$|(public|private|applschema|metadata)\/)/;

/** The paths in an archive that are records, each with that of its `info.xml` if it is part of a MEF export. */
export function mefRecords(paths: readonly string[]): Map<string, string | undefined> {
  const all = new Set(paths);
  const recordIn = (folder: string): string | undefined =>
    RECORD_PLACES.map((place) => folder + place).find((path) => all.has(path));

  const records = new Map<string, string | undefined>();
  for (const path of paths) {
    const folder = foldersAbove(path).find((above) => all.has(`${above}info.xml`) && recordIn(above) !== undefined);
    if (folder !== undefined && recordIn(folder) === path) records.set(path, `${folder}info.xml`);
    else if (folder === undefined || !EXTRA.test(path.slice(folder.length))) records.set(path, undefined);
  }
  return records;
}

/** The nearest first. Nothing lies deeper in a record's folder than an attachment's subfolder. */
function foldersAbove(path: string): string[] {
  const steps = path.split('/');
  return [1, 2, 3].map((up) => [...steps.slice(0, -up), ''].join('/'));
}

/** A template, or a shared part such as a contact, describes no resource. */
export function isTemplate(info: Content): boolean {
  return info.kind === 'bytes' && /<isTemplate>\s*(true|[yst])\s*</i.test(Buffer.from(info.bytes).toString());
}
