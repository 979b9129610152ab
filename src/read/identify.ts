import type { XmlElement } from '../syntax/xml/element.js';
import { endOfPrologue } from '../syntax/xml/well-formed.js';

const BINARY_SIGNS: readonly (readonly [string, string])[] = [
  ['%PDF', 'a PDF'],
  ['PK\x03\x04', 'a ZIP archive or an Office file'],
  ['\x1F\x8B', 'a gzip archive'],
  ['\x89PNG', 'a PNG image'],
  ['\xFF\xD8\xFF', 'a JPEG image'],
  ['\xD0\xCF\x11\xE0', 'an Office file'],
];

/** Matched against the root's namespace, a space and its name. */
const XML_KINDS: readonly (readonly [RegExp, string])[] = [
  [/datacite\.org/, 'a DataCite record'],
  [/ html$/i, 'an HTML page'],
  [/ RDF$/, 'RDF/XML'],
  [/ DIF$/, 'a DIF record'],
  [/ eml$/, 'an EML record'],
  [/ mods$/, 'a MODS record'],
  [/^ metadata$/, 'an FGDC or ArcGIS record'],
  [/ (dc|Record|SummaryRecord|BriefRecord)$/, 'a Dublin Core record'],
  [/ FC_FeatureCatalogue$/, 'an ISO 19110 feature catalogue'],
  [/Capabilities$/, "a service's capabilities"],
  [/ M[DI]_Metadata$/, "an ISO record whose namespace is missing or is not ISO's"],
];

/** What some bytes seem to be, if they are a common kind of file that is not text. */
export function identifyBinary(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('latin1');
  return BINARY_SIGNS.find(([sign]) => start.startsWith(sign))?.[1];
}

/** What a text seems to be, if it is clearly not XML. */
export function identifyText(text: string): string | undefined {
  const start = text.slice(endOfPrologue(text)).slice(0, 100);
  if (/^<(!DOCTYPE\s+)?html\b/i.test(start)) return 'an HTML page';
  if (text.trimStart().startsWith('<')) return undefined;
  if (start.startsWith('```')) return 'Markdown. Remove the lines of backticks around the record';
  if (/^\/[/*]/.test(start)) return 'JSON with a comment, which JSON does not allow';
  return /^@?prefix\s/i.test(start) ? 'RDF in Turtle' : 'plain text';
}

export function identifyXml(root: XmlElement): string {
  return XML_KINDS.find(([sign]) => sign.test(`${root.namespace} ${root.name}`))?.[1] ?? 'some other kind of XML';
}
