import { InputError } from '../model/errors.js';
import { excerpt } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { textWithin, type XmlElement } from '../syntax/xml/element.js';
import { identifyXml } from './identify.js';
import { isIsoRecord } from './iso/namespaces.js';

/** The ISO records in a document: its root, or those inside a CSW reply, an OAI-PMH reply, a series or the like. */
export function findRecords(root: XmlElement): XmlElement[] {
  const records = recordsIn(root);
  if (records.length > LIMITS.recordsInWrapper) {
    throw new InputError(
      `It holds ${records.length} records, more than the limit of ${LIMITS.recordsInWrapper} for one document. Split it into smaller files.`,
    );
  }
  if (records.length === 0) throw new InputError(whyNoRecord(root), root.line);
  return records;
}

/** A record's own `series` or `describes` may hold further records; they are part of it, so the search stops there. */
function recordsIn(element: XmlElement): XmlElement[] {
  return isIsoRecord(element) ? [element] : element.children.flatMap(recordsIn);
}

function whyNoRecord(root: XmlElement): string {
  const failure = root.name.endsWith('ExceptionReport')
    ? root
    : root.children.find(({ name }) => root.name === 'OAI-PMH' && name === 'error');
  if (failure) return `It is a server's error reply, not a record: "${excerpt(textWithin(failure).trim())}".`;
  if (/^(OAI-PMH|GetRecords?(ById)?Response|DS_\w+)$/.test(root.name)) {
    return `This ${root.name} holds no ISO 19115 record. If it came from a server, ask for the ISO format.`;
  }
  return `It is not an ISO 19115 record: its root element is ${root.qualifiedName}, and it seems to be ${identifyXml(root)}.`;
}
