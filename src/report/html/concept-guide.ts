import * as z from 'zod';
import { loadDialects } from '../../audit/paths/dialects.js';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { readYamlFile } from '../../syntax/data/yaml-file.js';

/** Where one dialect keeps one concept, by the ESIP tables. */
export interface DialectPaths {
  readonly dialect: string;
  readonly title: string;
  readonly published: readonly string[];
  readonly corrected?: readonly string[];
  readonly reason?: string;
}

export interface ConceptEntry {
  readonly definition: string;
  /** Whether the definition restates one of ESIP's. */
  readonly isEsips: boolean;
  readonly paths: readonly DialectPaths[];
}

/** What each concept means and where to find it, whatever the record. */
export type ConceptGuide = Readonly<Record<string, ConceptEntry>>;

/** The dialects that isowalk reads or writes. */
const DIALECT_FILES = ['iso.yaml', 'iso-1.yaml', 'datacite.yaml', 'dcat.yaml'];
const definitions = z.record(z.string(), z.string());
const definitionsSchema = z.strictObject({ format: formatOne, esip: definitions, ours: definitions });

export function loadConceptGuide(): ConceptGuide {
  const { esip, ours } = readYamlFile(packaged('mappings', 'concepts', 'definitions.yaml'), definitionsSchema).data;
  const dialects = loadDialects(undefined, DIALECT_FILES);
  const pathsOf = (name: string): DialectPaths[] =>
    dialects.flatMap(({ name: dialect, title, concepts }) =>
      concepts
        .filter(({ concept }) => concept === name)
        .map(({ published, correction }) => ({
          dialect,
          title,
          published,
          corrected: correction?.paths,
          reason: correction?.reason,
        })),
    );
  const entries = Object.entries({ ...esip, ...ours }).map(
    ([name, definition]) => [name, { definition, isEsips: name in esip, paths: pathsOf(name) }] as const,
  );
  return Object.fromEntries(entries);
}
