import { InputError } from '../model/errors.js';
import { LIMITS, TOO_LARGE } from '../model/limits.js';
import type { Reading } from '../model/reading.js';
import { decode, type Decoded } from '../syntax/xml/decode.js';
import type { XmlElement } from '../syntax/xml/element.js';
import { parseXml } from '../syntax/xml/parse.js';
import { parseBasJson } from './bas-json/record.js';
import { identifyBinary, identifyText } from './identify.js';
import { readIsoRecord } from './iso/record.js';
import { findRecords } from './wrappers.js';

/** A file's content as a tree, with what was odd about its encoding. */
export interface ParsedDocument extends Omit<Decoded, 'text'> {
  readonly root: XmlElement;
}

export interface FoundRecord {
  /** The record as ISO XML, for checks that depend on how it is encoded. */
  readonly element: XmlElement;
  readonly reading: Reading;
}

export interface UnreadRecord {
  /** From 1, when it is inside a wrapper. */
  readonly position: number | undefined;
  readonly read: () => FoundRecord;
}

/** Throws an `InputError` for anything that is not well-formed XML or a BAS record in JSON. `charset` is the one that HTTP gave, if any. */
export function parseDocument(content: Uint8Array | string, charset?: string): ParsedDocument {
  const { text, ...encoding } = toText(content, charset);
  if (!text.trim()) throw new InputError('It is empty.');
  if (/^\s*[{[]/.test(text)) return { root: parseBasJson(text), ...encoding };
  const kind = identifyText(text);
  if (kind) throw notARecord(kind);
  return { root: parseXml(text), ...encoding };
}

/** The records in a document. Finding them and reading one may each throw an `InputError`. */
export function recordsIn({ root, findings, asDeclared }: ParsedDocument): UnreadRecord[] {
  return findRecords(root).map((element, index) => ({
    position: element === root ? undefined : index + 1,
    read() {
      const reading = readIsoRecord(element);
      return { element, reading: { ...reading, asDeclared, findings: [...findings, ...reading.findings] } };
    },
  }));
}

function toText(content: Uint8Array | string, charset: string | undefined): Decoded {
  if (content.length > LIMITS.bytes) throw new InputError(TOO_LARGE);
  if (typeof content === 'string')
    return { text: content.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), findings: [] };
  const kind = identifyBinary(content);
  if (kind) throw notARecord(kind);
  return decode(content, charset);
}

function notARecord(kind: string): InputError {
  return new InputError(`It is not an ISO 19115 record: it seems to be ${kind}.`);
}
