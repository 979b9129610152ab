import { RECORD_SHAPE, type Citation, type MetadataRecord, type Party } from './record.js';
import { isList } from './shape.js';

/** Parts of the model with nothing in them, to build on. */
export const BLANK_PARTY: Party = { emails: [], phones: [], faxes: [] };

export const BLANK_CITATION: Citation = { alternateTitles: [], dates: [], identifiers: [], parties: [], links: [] };

export const BLANK_RECORD = Object.fromEntries(
  Object.entries(RECORD_SHAPE).flatMap(([field, shape]) => (isList(shape) ? [[field, []]] : [])),
) as unknown as MetadataRecord;
