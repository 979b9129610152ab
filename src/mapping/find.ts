import { basename, dirname, extname, resolve } from 'node:path';
import { UsageError } from '../model/errors.js';
import { suggestion } from '../model/suggest.js';
import { packaged } from '../syntax/data/files.js';
import { readYamlFile, type Place, type Placed } from '../syntax/data/yaml-file.js';
import { host } from '../syntax/host/node.js';
import { mappingSchema, partSchema, type MappingSpec, type PartSpec } from './schema.js';

/** A target's mapping as written, with its variant and whatever it extends applied. */
export interface MappingFiles {
  readonly name: string;
  /** The built-in target that this is or extends. Its settings and its `only` rows apply. */
  readonly variant: string;
  readonly family: string;
  readonly header: Placed<MappingSpec>;
  /** Where a key of the header was given, which may be in a mapping that this one extends. */
  placeOf(key: keyof MappingSpec): Place;
  /** In the order in which their rows run and their definitions replace each other. */
  readonly parts: readonly Part[];
}

export interface Part extends Placed<PartSpec> {
  /** The main file of the mapping that this is a part of. */
  readonly owner: string;
  readonly isExtension: boolean;
}

/** Marks an included file as one of those shipped under `mappings/`, so that a copy of a mapping still finds it. */
const SHIPPED = 'isowalk:';

const WITH_VARIANT = /^(.*\.ya?ml)#([\w.-]+)$/i;

const mainFileOf = (family: string): string => packaged('mappings', family, 'mapping.yaml');

export function isPath(name: string): boolean {
  return /[/\\]|\.ya?ml$/i.test(name) || WITH_VARIANT.test(name);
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
    ...Object.keys(readYamlFile(mainFileOf(family), mappingSchema, { kind: 'mapping' }).data.variants ?? {}),
  ]);
}

/** Finds a target by its name, or by the path of a user's own mapping. `own.yaml#name` is one of its variants. */
export function findMapping(target: string, extending: readonly string[] = []): MappingFiles {
  if (isPath(target)) return readOwnMapping(target, extending);

  const family = builtInFamilies().find((name) => target === name || target.startsWith(`${name}-`));
  const files = family === undefined ? undefined : readMapping(mainFileOf(family), family, extending);
  const chosen = target === family ? files : files && variantOf(files, target);
  if (!chosen) throw new UsageError(`There is no target "${target}". ${suggestion(target, builtInTargets())}`);
  return { ...chosen, name: target };
}

export function variantOf(files: MappingFiles, name: string): MappingFiles | undefined {
  const { data, place } = files.header;
  const variant = data.variants && Object.hasOwn(data.variants, name) ? data.variants[name] : undefined;
  return variant && { ...files, variant: name, header: { place, data: { ...data, ...variant } } };
}

function readOwnMapping(target: string, extending: readonly string[]): MappingFiles {
  const [, file = target, variant] = WITH_VARIANT.exec(target) ?? [];
  const files = readMapping(file, basename(file, extname(file)), extending);
  const { data, place } = files.header;
  // A built-in target's name stands for its standard, in an output folder and to `isowalk serve`.
  const namesake = builtInTargets().find((name) => name === files.name.toLowerCase());
  if (namesake !== undefined && (data.extends === undefined || !`${namesake}-`.startsWith(`${files.family}-`)))
    throw place
      .at('name')
      .error(`Its outputs would replace those of the target "${namesake}". Give it another "name".`);
  if (variant === undefined) return files;

  const chosen = variantOf(files, variant);
  if (chosen) return chosen;
  const known = Object.keys(data.variants ?? {});
  throw place.at('variants').error(`There is no variant "${variant}". ${suggestion(variant, known)}`);
}

function readMapping(file: string, defaultName: string, extending: readonly string[]): MappingFiles {
  const { data, place } = readYamlFile(file, mappingSchema, { kind: 'mapping' });
  if (extending.includes(resolve(file))) throw place.at('extends').error('This mapping ends up extending itself.');

  const base =
    data.extends === undefined ? undefined : findMapping(besideFile(data.extends, file), [...extending, resolve(file)]);
  const name = data.name ?? defaultName;
  const inBase = new Set(base?.parts.map((part) => part.place.file));
  const included = (data.include ?? []).flatMap((part) => {
    if (!part.startsWith(SHIPPED)) return [resolve(dirname(file), part)];
    const shipped = packaged('mappings', part.slice(SHIPPED.length));
    return inBase.has(shipped) ? [] : [shipped];
  });
  const own = [...included.map((part) => readYamlFile(part, partSchema, { kind: 'mapping-part' })), { data, place }];
  const namespaces = { ...base?.header.data.namespaces, ...data.namespaces };
  return {
    name,
    variant: base?.variant ?? name,
    family: base?.family ?? name,
    header: { data: { ...base?.header.data, ...data, namespaces }, place },
    placeOf: (key) => (base && data[key] === undefined ? base.placeOf(key) : place.at(key)),
    parts: [...(base?.parts ?? []), ...own.map((part) => ({ ...part, owner: file, isExtension: base !== undefined }))],
  };
}

/** A name as it is, and a path from the folder of the file that gives it. */
export function besideFile(nameOrPath: string, file: string): string {
  return isPath(nameOrPath) ? resolve(dirname(file), nameOrPath) : nameOrPath;
}
