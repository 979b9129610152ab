import type { ReferenceSystem } from '../../model/record.js';
import { byRule } from '../../model/value.js';
import { vocabulary } from '../../syntax/data/table.js';

const RULE = 'the reference system has exactly the name of this EPSG code';

/** `WGS84` is the same name as `WGS 84`. */
const spelling = (name: string): string => name.toLowerCase().replace(/\s+/g, '');

let codes: ReadonlyMap<string, string> | undefined;

/** Loads a function that adds the EPSG code to a system that is given by its name alone. */
export function loadSystemNames(): (system: ReferenceSystem) => ReferenceSystem {
  const known = (codes ??= new Map(
    vocabulary('epsg-names')?.rows.flatMap(({ code = '', names = '' }) =>
      names.split('|').map((name) => [spelling(name), code] as const),
    ),
  ));
  return (system) => {
    const { code: name, epsg, uri } = system;
    // A link names the system more exactly than its label does.
    const code = name && !epsg && !uri ? known.get(spelling(name.text)) : undefined;
    return code === undefined ? system : { ...system, epsg: byRule(code, RULE, name) };
  };
}
