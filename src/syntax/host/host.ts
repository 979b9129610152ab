import type * as SheetJs from '@e965/xlsx';
import type * as FastXmlParser from 'fast-xml-parser';
import type Iconv from 'iconv-lite';
import type * as Jsonc from 'jsonc-parser';
import type * as N3 from 'n3';
import type * as Synckit from 'synckit';
import type * as XmlBuilder from 'xmlbuilder2';

/** Libraries that are slow to load, and that many runs never need. */
export interface Libraries {
  // This build knows only .xlsx and its like, and loads in a sixth of the time.
  '@e965/xlsx/dist/xlsx.mini.min.js': typeof SheetJs;
  'fast-xml-parser': typeof FastXmlParser;
  'iconv-lite': typeof Iconv;
  'jsonc-parser': typeof Jsonc;
  // The whole of n3, with its streams and its store, takes several times as long to load as these parts.
  'n3/lib/N3DataFactory.js': { default: typeof N3.DataFactory };
  'n3/lib/N3Parser.js': { default: typeof N3.Parser };
  'n3/lib/N3Writer.js': { default: typeof N3.Writer };
  synckit: typeof Synckit;
  xmlbuilder2: typeof XmlBuilder;
}

/**
 * All that the stages up to `convert` ask of the place where they run. They import the one in `node.ts`, and the build
 * of `isowalk/core` puts the one in `portable.ts` in its place.
 */
export interface Host {
  /** The folder that holds `mappings/` and `package.json`. */
  readonly packageRoot: string;
  readFile(path: string): Buffer;
  exists(path: string): boolean;
  namesIn(folder: string): string[];
  library<Name extends keyof Libraries>(name: Name): Libraries[Name];
  sha1(data: Uint8Array | string): Buffer;
  isUtf8(bytes: Uint8Array): boolean;
}
