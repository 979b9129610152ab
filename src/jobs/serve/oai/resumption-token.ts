import * as z from 'zod';
import { OaiError } from './protocol.js';

const positionSchema = z.strictObject({
  format: z.literal(1),
  metadataPrefix: z.string(),
  from: z.string().optional(),
  until: z.string().optional(),
  /** The name of the last record that was sent, or empty at the start. */
  after: z.string(),
  /** How many have been sent. */
  cursor: z.int32().nonnegative(),
  /** How many matched when the list was begun. */
  size: z.int32().nonnegative(),
});

/**
 * A place in a list. Lists run in order of name and a place is a name, not a count, so records that come or go between
 * two pages cannot shift the others. The token holds all of it, so it never expires and outlives the server.
 */
export type Position = z.infer<typeof positionSchema>;

export function toToken(position: Position): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

export function fromToken(token: string): Position {
  try {
    const json = Buffer.from(token, 'base64url');
    // Node's decoder skips what it does not understand.
    if (json.toString('base64url') !== token) throw new SyntaxError('It is not Base64.');
    return positionSchema.parse(JSON.parse(json.toString()));
  } catch {
    throw badToken();
  }
}

export function badToken(): OaiError {
  return new OaiError('badResumptionToken', 'This resumptionToken is not valid here. Start the list again.');
}
