import { createRequire } from 'node:module';
import type * as FastXmlParser from 'fast-xml-parser';

// The CommonJS build is one file, and loads several times faster than the ES module.
// The validator is deprecated in favour of a separate package, but the pinned version still has it.
// eslint-disable-next-line @typescript-eslint/no-deprecated
export const { XMLParser, XMLValidator } = createRequire(import.meta.url)('fast-xml-parser') as typeof FastXmlParser;
