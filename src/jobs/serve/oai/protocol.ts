// The vocabulary of OAI-PMH 2.0: https://www.openarchives.org/OAI/openarchivesprotocol.html

export const OAI_NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';
export const DUBLIN_CORE_PREFIX = 'oai_dc';
export const METADATA_PREFIX = /^[\w.!~*'()-]+$/;

export type ErrorCode =
  | 'badArgument'
  | 'badResumptionToken'
  | 'badVerb'
  | 'cannotDisseminateFormat'
  | 'idDoesNotExist'
  | 'noRecordsMatch'
  | 'noSetHierarchy';

/** One of the protocol's own errors, which is reported inside an ordinary reply. */
export class OaiError extends Error {
  override readonly name = 'OaiError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** In UTC, to the second. Datestamps sort as text. */
export function datestampOf(time: Date): string {
  return time.toISOString().replace(/\.\d+Z$/, 'Z');
}
