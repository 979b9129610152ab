import { Pipeline } from '../../../convert/pipeline.js';
import { InputError } from '../../../model/errors.js';
import { readIsoRecord } from '../../../read/iso/record.js';
import { decode } from '../../../syntax/xml/decode.js';
import { parseXml } from '../../../syntax/xml/parse.js';
import type { XmlDocument } from './embed.js';
import { DUBLIN_CORE_PREFIX, OAI_NAMESPACE } from './protocol.js';

const GMD = 'http://www.isotc211.org/2005/gmd';

export interface MetadataFormat {
  readonly prefix: string;
  readonly schema: string;
  readonly namespace: string;
  /** Gives a stored record in this format. */
  render(stored: XmlDocument): XmlDocument;
}

/** Throws an `InputError` for a file that could not stand in a reply. */
export function parseStored(bytes: Uint8Array): XmlDocument {
  const { text } = decode(bytes);
  const root = parseXml(text);
  if (root.namespace !== GMD || root.name !== 'MD_Metadata')
    throw new InputError(`It is not a MEDIN record: its root element is ${root.qualifiedName}.`, root.line);
  return { text, root };
}

export function metadataFormats(isoPrefix: string): MetadataFormat[] {
  // With no settings, Dublin Core can say nothing that the MEDIN file does not, such as a detail withheld from it.
  const pipeline = new Pipeline({ to: [DUBLIN_CORE_PREFIX] });
  return [
    {
      prefix: DUBLIN_CORE_PREFIX,
      schema: `${OAI_NAMESPACE}oai_dc.xsd`,
      namespace: `${OAI_NAMESPACE}oai_dc/`,
      render({ root }) {
        const { targets } = pipeline.convert({ reading: readIsoRecord(root), source: 'record', file: '' }).conversion;
        const text = targets[DUBLIN_CORE_PREFIX]?.text ?? '';
        return { text, root: parseXml(text) };
      },
    },
    { prefix: isoPrefix, schema: `${GMD}/gmd.xsd`, namespace: GMD, render: (stored) => stored },
  ];
}
