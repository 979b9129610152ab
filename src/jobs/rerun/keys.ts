import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Pipeline } from '../../convert/pipeline.js';
import { ifReadable } from '../../io/atomic-file.js';
import { digest } from '../../io/digest.js';
import { readInputFile, type Content, type InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import { packaged } from '../../syntax/data/files.js';
import type { XmlElement } from '../../syntax/xml/element.js';

/** The code counts as well as its version, since it can be built from any commit. */
const SHIPPED = ['mappings', join('dist', 'command')];
let shipped: string | undefined;

/** Changes with anything that bears on every record. The date and the answers are weighed for each record. */
export function runKey({ options, settings, targets }: Pipeline): string {
  shipped ??= digest(
    readFileSync(packaged('package.json')),
    ...SHIPPED.flatMap((folder) => contentsOf(packaged(folder))),
  );
  const unweighed = { today: undefined, worksheet: undefined, files: undefined };
  return digest(
    JSON.stringify([process.version, { ...options, ...unweighed }, { ...settings, ...unweighed }]),
    shipped,
    ...targets.flatMap(({ ownFiles }) => ownFiles),
  );
}

function contentsOf(folder: string): (string | Buffer)[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return [entry.name, ...(entry.isDirectory() ? contentsOf(path) : [readFileSync(path)])];
    });
}

/** Changes with a document's name or content. One that has no content has no key. */
export function documentKey({ source, content }: InputDocument): string | undefined {
  try {
    const parts = partsOf(content);
    return parts && digest(source, ...parts);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Changes when a document's file is saved. */
export function versionOf({ content }: InputDocument): string | undefined {
  const stats = content.kind === 'file' ? ifReadable(() => statSync(content.path)) : undefined;
  return stats && `${stats.size} ${stats.ctimeMs}`;
}

function partsOf(content: Content): (string | Uint8Array)[] | undefined {
  if (content.kind === 'file') return [readInputFile(content.path)];
  if (content.kind === 'bytes') return [content.bytes, content.charset ?? ''];
  if (content.kind !== 'parsed') return undefined;
  const { root, ...encoding } = content.document;
  return [JSON.stringify([encoding, plainTree(root)])];
}

function plainTree({ qualifiedName, namespace, attributes, text, offset, line, children }: XmlElement): unknown[] {
  return [qualifiedName, namespace, attributes, text, offset, line, children.map(plainTree)];
}
