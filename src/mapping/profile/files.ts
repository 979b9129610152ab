import { basename, dirname, extname, resolve, sep } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { suggestion } from '../../model/suggest.js';
import { packaged } from '../../syntax/data/files.js';
import { readYamlFile, type Placed } from '../../syntax/data/yaml-file.js';
import { host } from '../../syntax/host/node.js';
import { isPath } from '../find.js';
import { partSchema, profileSchema, type ProfilePart, type ProfileRuleSpec, type ProfileSpec } from './schema.js';

/** A profile as written, with whatever it extends and includes applied. */
export interface ProfileFiles {
  readonly name: string;
  readonly header: Placed<ProfileSpec>;
  /** In the order in which their definitions replace each other. */
  readonly parts: readonly Placed<ProfilePart>[];
  readonly rules: readonly Placed<ProfileRuleSpec>[];
}

const FOLDER = packaged('mappings', 'profiles');
const builtInFile = (name: string): string => resolve(FOLDER, name, 'profile.yaml');

export function isBuiltIn(file: string): boolean {
  return resolve(file).startsWith(resolve(FOLDER) + sep);
}

export function builtInProfiles(): string[] {
  return host
    .namesIn(FOLDER)
    .filter((name) => host.exists(builtInFile(name)))
    .sort();
}

/** Finds a profile by its name, or by the path of a user's own. */
export function findProfile(name: string): ProfileFiles {
  if (isPath(name)) return readProfile(name);
  if (builtInProfiles().includes(name)) return readProfile(builtInFile(name));
  throw new UsageError(`There is no profile "${name}". ${suggestion(name, builtInProfiles())}`);
}

function readProfile(file: string): ProfileFiles {
  const main = readYamlFile(file, profileSchema, { kind: 'profile' });
  const { data, place } = main;
  const base = baseOf(main);
  const own = [
    ...(data.include ?? []).map((part) =>
      readYamlFile(resolve(dirname(file), part), partSchema, { kind: 'profile-part' }),
    ),
    main,
  ];

  const rules = new Map(base?.rules.map((rule) => [rule.data.rule, rule]));
  for (const [index, name] of (data.without ?? []).entries()) {
    if (!rules.delete(name))
      throw place.at('without', index).error(`No rule "${name}" is inherited. ${suggestion(name, rules.keys())}`);
  }
  for (const rule of rulesIn(own)) rules.set(rule.data.rule, rule);

  const { target, findings } = base?.header.data ?? {};
  if (rules.size === 0 && (data.target ?? target) === undefined)
    throw place.error('The profile has no rules, so every record would pass. Add some under "rules".');
  return {
    name: nameOf(file),
    header: { data: { target, findings, ...data }, place },
    parts: [
      ...(base?.parts ?? [readYamlFile(resolve(FOLDER, 'iso.yaml'), partSchema, { kind: 'profile-part' })]),
      ...own,
    ],
    rules: [...rules.values()],
  };
}

function baseOf({ data, place }: Placed<ProfileSpec>): ProfileFiles | undefined {
  if (data.extends === undefined) return undefined;
  if (builtInProfiles().includes(data.extends)) return findProfile(data.extends);
  throw place
    .at('extends')
    .error(`A profile can extend only a built-in one. ${suggestion(data.extends, builtInProfiles())}`);
}

function rulesIn(parts: readonly Placed<ProfilePart>[]): Placed<ProfileRuleSpec>[] {
  const names = new Set<string>();
  return parts.flatMap((part) =>
    (part.data.rules ?? []).map((data, index) => {
      const place = part.place.at('rules', index);
      if (names.has(data.rule)) throw place.error(`Two rules are called "${data.rule}". Give each its own name.`);
      names.add(data.rule);
      return { data, place };
    }),
  );
}

/** A file called `profile.yaml` is known by its folder. */
function nameOf(file: string): string {
  const name = basename(file, extname(file));
  return name === 'profile' ? basename(dirname(resolve(file))) : name;
}
