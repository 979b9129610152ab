import { besideFile, builtInFamilies, findMapping, isPath } from '../mapping/find.js';
import { compileMapping, type Mapping } from '../mapping/mapping.js';
import { MODEL_MAPPING } from '../mapping/model-target.js';
import { loadProfile, type Profile } from '../mapping/profile/profile.js';
import { UsageError } from '../model/errors.js';
import { likelySlip, suggestion } from '../model/suggest.js';
import type { Settings } from '../supply/settings/schema.js';
import { withContents } from '../syntax/data/files.js';
import type { Placed } from '../syntax/data/yaml-file.js';
import { WRITERS, type Writer } from '../syntax/writers.js';
import { compileSelect, type Selection } from './selection.js';
import { stampField, type StampField } from './stamp.js';

/** Everything needed to produce one kind of output. */
export interface Target {
  readonly name: string;
  /** The built-in target that this is or extends, or else its own name. */
  readonly variant: string;
  readonly extension: string;
  readonly mapping: Mapping;
  readonly writer: Writer;
  /** The rules that the output must pass to be ready, beside the mapping's own. */
  readonly profile: Profile | undefined;
  /** Whether the folder of ready outputs gets an index page for harvesters. */
  readonly hasIndex: boolean;
  /** Any other record is skipped. */
  readonly selects: Selection;
  readonly stamp?: StampField;
  /** The content of the user's own files that it was loaded from. */
  readonly ownFiles: readonly Uint8Array[];
}

export const DEFAULT_TARGETS = ['datacite', 'medin', 'dcat'] as const;

const MODEL: Omit<Target, 'selects' | 'ownFiles'> = {
  name: 'model',
  variant: 'model',
  extension: 'json',
  mapping: MODEL_MAPPING,
  writer: WRITERS.json({}),
  profile: undefined,
  hasIndex: false,
};

/** The output folder has other uses for these. */
const RESERVED_NAME = /^(incomplete|(report|worksheet|catalog|manifest)\b.*)$/i;

export function loadTargets(names: readonly string[], settings: Placed<Settings>): Target[] {
  const targets = [...new Set(names)].map((name) => targetFor(name, settings));
  if (targets.length === 0) throw new UsageError('Name at least one target.');

  const twin = targets.find(
    ({ name }, index) => targets.findIndex((other) => other.name.toLowerCase() === name.toLowerCase()) !== index,
  );
  if (twin) throw new UsageError(`Two targets are called "${twin.name}". Give one of the mappings another "name".`);

  const known = new Set([...builtInFamilies(), ...targets.map(({ name }) => name)]);
  for (const name of Object.keys(settings.data.targets ?? {})) {
    // It may be for a mapping of the user's own that is not in this run, so only a near miss is refused.
    if (!known.has(name) && likelySlip(name, known) !== undefined)
      throw settings.place.at('targets', name).error(`There is no target "${name}". ${suggestion(name, known)}`);
  }
  return targets;
}

/** The last of each built-in target, with the settings that it was made for. */
const builtIn = new Map<string, { readonly key: string; readonly target: Target }>();

/** Compiling takes far longer than converting a record, so a program that makes many converters does it once. */
function targetFor(name: string, settings: Placed<Settings>): Target {
  const [key, known] = [JSON.stringify(settings.data), builtIn.get(name)];
  if (known?.key === key) return known.target;
  const { loaded, contents } = withContents(() => loadTarget(name, settings));
  const target = { ...loaded, ownFiles: contents };
  if (!isPath(name)) builtIn.set(name, { key, target });
  return target;
}

function loadTarget(nameOrPath: string, { data: settings, place }: Placed<Settings>): Omit<Target, 'ownFiles'> {
  if (nameOrPath === MODEL.name) return { ...MODEL, selects: compileSelect([MODEL.name], { data: settings, place }) };
  const files = findMapping(nameOrPath);
  const { name, family, header } = files;
  const { extension, namespaces = {}, profile, stamp, index = false } = header.data;
  if (RESERVED_NAME.test(name))
    throw header.place.at('name').error(`A target cannot be called "${name}". Give it another "name".`);

  const options = Object.entries(settings.targets?.[family] ?? {}).flatMap(([option, value]) =>
    typeof value === 'string' || typeof value === 'boolean' ? [[option, String(value)] as const] : [],
  );
  const mapping = compileMapping(files, { data: Object.fromEntries(options), place: place.at('targets', family) });
  if (profile !== undefined && mapping.writer !== 'xml')
    throw header.place.at('profile').error('Only XML output can be checked against a profile.');

  const writer = WRITERS[mapping.writer](namespaces);
  return {
    name,
    variant: files.variant,
    extension: extension ?? writer.extension,
    mapping,
    writer,
    profile: profile === undefined ? undefined : loadProfile(besideFile(profile, files.placeOf('profile').file)),
    hasIndex: index,
    stamp: stamp === undefined ? undefined : stampField(stamp, files.placeOf('stamp')),
    selects: compileSelect([name, files.variant, family], { data: settings, place }),
  };
}
