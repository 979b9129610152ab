import type { PlacedRow } from '../../mapping/edits.js';
import { besideFile, findMapping, variantOf, type MappingFiles } from '../../mapping/find.js';
import { compileMapping, type Mapping } from '../../mapping/mapping.js';
import { loadProfile } from '../../mapping/profile/profile.js';
import { UsageError } from '../../model/errors.js';
import { suggestion } from '../../model/suggest.js';
import type { Placed } from '../../syntax/data/yaml-file.js';
import { WRITERS } from '../../syntax/writers.js';
import { recordOf } from './example-record.js';
import { examplesFileFor, readExamples, type Example } from './examples-file.js';
import { unmet } from './expectations.js';
import { unreachedRows } from './unreached.js';

export interface ExampleResults {
  /** An example has passed if it has no faults. */
  readonly examples: readonly { readonly name: string; readonly faults: readonly string[] }[];
  readonly unreached: readonly PlacedRow[];
  readonly warnings: readonly string[];
}

/** Runs the examples that are kept beside a mapping. */
export function runExamples(nameOrPath: string, today: string): ExampleResults {
  const files = findMapping(nameOrPath);
  const examples = readExamples(files);
  const { file } = files.header.place;
  if (examples.length === 0) throw new UsageError(`${file}: It has no examples. Put some in ${examplesFileFor(file)}.`);

  const { profile: profileName, namespaces = {} } = files.header.data;
  const profile = profileName && loadProfile(besideFile(profileName, files.placeOf('profile').file));
  const written = new Set<string>();
  const mappings = new Map<string, Mapping>();

  function mappingFor(example: Placed<Example>): Mapping {
    const { variant, options = {} } = example.data;
    const key = JSON.stringify([variant, options]);
    const chosen = { data: options, place: example.place.at('options') };
    const mapping =
      mappings.get(key) ?? compileMapping(filesFor(example, files), chosen, (row) => written.add(row.key));
    mappings.set(key, mapping);
    return mapping;
  }

  const results = examples.map((example) => {
    const mapping = mappingFor(example);
    const { tree, findings } = mapping.run(recordOf(example, today), today);
    const { text, root } = WRITERS[mapping.writer](namespaces).write(tree);
    const breaches = root && profile ? profile.check(root, today) : [];
    const faults = unmet(example, tree, [...findings, ...breaches, ...(mapping.validate?.(text) ?? [])]);
    return { name: example.data.name, faults };
  });
  const warnings = new Set([...mappings.values()].flatMap((mapping) => mapping.warnings));
  return { examples: results, unreached: unreachedRows(files, written), warnings: [...warnings] };
}

function filesFor({ data: { variant }, place }: Placed<Example>, files: MappingFiles): MappingFiles {
  if (variant === undefined) return files;
  const chosen = variantOf(files, variant);
  if (chosen) return chosen;
  const known = Object.keys(files.header.data.variants ?? {});
  throw place.at('variant').error(`There is no variant "${variant}". ${suggestion(variant, known)}`);
}
