import { basename, dirname, extname, resolve } from 'node:path';
import { UsageError } from '../model/errors.js';
import { suggestion } from '../model/suggest.js';
import { packaged } from '../syntax/data/files.js';
import { readYamlFile, type Placed } from '../syntax/data/yaml-file.js';
import { host } from '../syntax/host/node.js';
import { mappingSchema, partSchema, type MappingSpec, type PartSpec } from './schema.js';

/** A target's mapping as written, with its variant and whatever it extends applied. */
export interface MappingFiles {
  readonly name: string;
  /** The built-in target that this is or extends. Its settings and its `only` rows apply. */
  readonly variant: string;
  readonly family: string;
  readonly header: Placed<MappingSpec>;
  /** In the order in which their rows run and their definitions replace each other. */
  readonly parts: readonly Part[];
}

export interface Part extends Placed<PartSpec> {
  /** The main file of the mapping that this is a part of. */
  readonly owner: string;
}

/** Marks an included file as one of those shipped under `mappings/`, so that a copy of a mapping still finds it. */
const SHIPPED = 'isowalk:';

const mainFileOf = (family: string): string => packaged('mappings', family, 'mapping.yaml');

export function isPath(name: string): boolean {
  return /[/\\]|\.ya?ml$/i.test(name);
}

/** The built-in mappings. Each is a folder under `mappings/` with a `mapping.yaml`. */
export function builtInFamilies(): string[] {
  return host
    .namesIn(packaged('mappings'))
    .filter((family) => host.exists(mainFileOf(family)))
    .sort();
}

export function builtInTargets(): string[] {
  return builtInFamilies().flatMap((family) => [
    family,
    ...Object.keys(readYamlFile(mainFileOf(family), mappingSchema).data.variants ?? {}),
  ]);
}

/** Finds a target by its name, or by the path of a user's own mapping. */
export function findMapping(target: string): MappingFiles {
  if (isPath(target)) return readOwnMapping(target);

  const family = builtInFamilies().find((name) => target === name || target.startsWith(`${name}-`));
  const files = family === undefined ? undefined : readMapping(mainFileOf(family), family);
  const variant = files?.header.data.variants?.[target];
  if (!files || (target !== family && !variant)) {
    throw new UsageError(`There is no target "${target}". ${suggestion(target, builtInTargets())}`);
  }
  return {
    ...files,
    name: target,
    variant: target,
    header: { ...files.header, data: { ...files.header.data, ...variant } },
  };
}

/** A built-in target's name stands for its standard, in an output folder and to `isowalk serve`. */
function readOwnMapping(file: string): MappingFiles {
  const files = readMapping(file, basename(file, extname(file)));
  const { data, place } = files.header;
  const namesake = builtInTargets().find((name) => name === files.name.toLowerCase());
  if (namesake !== undefined && (data.extends === undefined || !namesake.startsWith(files.family)))
    throw place
      .at('name')
      .error(`Its outputs would replace those of the target "${namesake}". Give it another "name".`);
  return files;
}

function readMapping(file: string, defaultName: string): MappingFiles {
  const { data, place } = readYamlFile(file, mappingSchema);
  if (data.extends !== undefined && isPath(data.extends))
    throw place.at('extends').error('A mapping can extend only a built-in target.');

  const base = data.extends === undefined ? undefined : findMapping(data.extends);
  const name = data.name ?? defaultName;
  const included = (data.include ?? [])
    .map((part) =>
      part.startsWith(SHIPPED) ? packaged('mappings', part.slice(SHIPPED.length)) : resolve(dirname(file), part),
    )
    .map((part) => readYamlFile(part, partSchema));
  const own = [...included, { data, place }].map((part) => ({ ...part, owner: file }));
  const namespaces = { ...base?.header.data.namespaces, ...data.namespaces };
  return {
    name,
    variant: base?.variant ?? name,
    family: base?.family ?? name,
    header: { data: { ...base?.header.data, ...data, namespaces }, place },
    parts: [...(base?.parts ?? []), ...own],
  };
}
