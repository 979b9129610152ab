import { mapJoined } from '../../model/lists.js';
import type { MetadataRecord } from '../../model/record.js';
import { byRule, type Value } from '../../model/value.js';
import type { TableRow } from '../../syntax/data/table.js';
import type { Settings } from '../settings/schema.js';
import { enclosingBox } from './enclosing-box.js';
import { loadGcmd } from './gcmd.js';
import { loadStandardNames } from './standard-names.js';
import { loadSystemNames } from './system-names.js';

const FROM_STANDARD_NAME = "NERC places one of the record's CF standard names under this P02 term";
const FROM_GCMD = "acceptGcmd takes this term for one of the record's GCMD keywords, by a model-labelled table";

/** Adds what a record already says in other words, each by a rule that the report names. */
export type Derive = (record: MetadataRecord) => MetadataRecord;

export function loadDerivations(settings: Settings): Derive {
  const withEpsgCode = loadSystemNames();
  const parametersOf = loadStandardNames();
  const acceptsGcmd = [true, 'true'].some((yes) => settings.targets?.medin?.acceptGcmd === yes);
  const gcmdMatches = acceptsGcmd ? loadGcmd() : () => [];

  function impliedTerms(record: MetadataRecord): Value[] {
    const rules = new Map<TableRow, string>();
    for (const term of parametersOf(record)) rules.set(term, FROM_STANDARD_NAME);
    for (const term of mapJoined(gcmdMatches(record.keywords), ({ terms }) => terms))
      if (!rules.has(term)) rules.set(term, FROM_GCMD);
    if (rules.size === 0) return [];

    const stated = new Set(mapJoined(record.keywords, ({ terms }) => terms).map(({ text }) => text.toLowerCase()));
    return Array.from(rules).flatMap(([{ label = '', uri = '' }, rule]) =>
      stated.has(label.toLowerCase()) ? [] : { ...byRule(label, rule), link: byRule(uri, rule) },
    );
  }

  return (record) => ({
    ...record,
    referenceSystems: record.referenceSystems.map(withEpsgCode),
    enclosingBox: record.boxes.length > 0 ? undefined : enclosingBox(shapesOf(record)),
    impliedTerms: impliedTerms(record),
  });
}

function shapesOf({ polygons, lines, points }: MetadataRecord): Parameters<typeof enclosingBox>[0] {
  return [...[...polygons, ...lines].map((shape) => shape.points), ...points.map((point) => [point])];
}
