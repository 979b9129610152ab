import { resolve } from 'node:path';
import { sha1 } from '@noble/hashes/legacy';
import { UsageError } from '../../model/errors.js';
import type { Host, Libraries } from './host.js';

/** The text of each shipped file, by its path within the package. The build supplies it. */
declare const SHIPPED_FILES: Readonly<Record<string, string>>;
/** The bundler includes each library that is named here in full, and runs it on first use. */
declare function require(name: string): never;

const packageRoot = '/isowalk';
const files = new Map(Object.entries(SHIPPED_FILES).map(([path, text]) => [`${packageRoot}/${path}`, text]));

const LOADERS: { readonly [Name in keyof Libraries]?: () => Libraries[Name] } = {
  'fast-xml-parser': () => require('fast-xml-parser'),
  'iconv-lite': () => require('iconv-lite'),
  'jsonc-parser': () => require('jsonc-parser'),
  'n3/lib/N3DataFactory.js': () => require('n3/lib/N3DataFactory.js'),
  'n3/lib/N3Writer.js': () => require('n3/lib/N3Writer.js'),
  xmlbuilder2: () => require('xmlbuilder2'),
};

/** A host with no disk, whose only files are those that ship with isowalk. */
export const host: Host = {
  packageRoot,
  readFile(path) {
    const text = files.get(resolve(path));
    if (text === undefined) throw new Error('there is no disk here. Pass its content in the option "files"');
    return Buffer.from(text);
  },
  exists: (path) => files.has(resolve(path)),
  namesIn(folder) {
    const start = `${resolve(folder)}/`;
    const inside = [...files.keys()].filter((path) => path.startsWith(start));
    return [...new Set(inside.map((path) => path.slice(start.length).replace(/\/.*/, '')))];
  },
  library(name) {
    const load = LOADERS[name];
    if (!load) throw new UsageError(`This needs ${name}, which isowalk/core leaves out. Use isowalk in its place.`);
    return load();
  },
  sha1: (data) => Buffer.from(sha1(data)),
  isUtf8(bytes) {
    try {
      new TextDecoder('utf-8', { fatal: true }).decode(bytes);
      return true;
    } catch {
      return false;
    }
  },
};
