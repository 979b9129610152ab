import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { z } from 'zod';
import { packaged } from '../data/files.js';
import { formatOne } from '../data/format.js';
import { suggestion } from '../data/suggest.js';
import { readYamlFile } from '../data/yaml-file.js';
import { Run } from '../mapping/context.js';
import { Definitions } from '../mapping/definitions.js';
import { isPath } from '../mapping/find.js';
import { compileRule } from '../mapping/rules.js';
import { definitions, ruleSchema } from '../mapping/schema.js';
import { UsageError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import type { XmlElement } from '../xml/element.js';
import { XmlContext } from './xml-context.js';

const part = { ...definitions, rules: z.array(ruleSchema).optional() };

export const profileSchema = z.strictObject({
  format: formatOne,
  title: z.string(),
  include: z.array(z.string()).optional().describe('Files with further tables, conditions and rules.'),
  ...part,
});

/** A set of rules about an ISO record's XML. */
export interface Profile {
  readonly name: string;
  readonly title: string;
  check(root: XmlElement, today: string): Finding[];
}

const builtInFile = (name: string): string => packaged('mappings', 'profiles', name, 'profile.yaml');

export function builtInProfiles(): string[] {
  return readdirSync(packaged('mappings', 'profiles'))
    .filter((name) => existsSync(builtInFile(name)))
    .sort();
}

/** Loads a profile by its name, or by the path of a user's own. */
export function loadProfile(name: string): Profile {
  if (!isPath(name) && !builtInProfiles().includes(name)) {
    throw new UsageError(`There is no profile "${name}". ${suggestion(name, builtInProfiles())}`);
  }
  const file = isPath(name) ? name : builtInFile(name);
  const main = readYamlFile(file, profileSchema);
  const parts = [
    ...(main.data.include ?? []).map((included) =>
      readYamlFile(resolve(dirname(file), included), z.strictObject(part)),
    ),
    main,
  ];

  const context = new XmlContext(parts.reduce((all, next) => all.add(next), new Definitions(main.data.title)));
  const rules = parts.flatMap(({ data, place }) =>
    (data.rules ?? []).map((rule, index) => compileRule(rule, context, place.at('rules', index))),
  );
  return {
    name: isPath(name) ? basename(name, extname(name)) : name,
    title: main.data.title,
    check(root, today) {
      const run = new Run(root, today);
      for (const rule of rules) rule(run.scope);
      return run.findings;
    },
  };
}
