import { host } from './host/node.js';

const UUID = /^(?:urn:uuid:)?\{?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\}?$/i;
/** RFC 9562's namespace for URLs. DOIs have been minted from it, so it must never change. */
const NAMESPACE = Buffer.from('6ba7b8119dad11d180b400c04fd430c8', 'hex');

/** A UUID that is always the same for the same name: the name itself if it is one, and otherwise its version 5 UUID. */
export function uuidOf(name: string): string {
  const own = UUID.exec(name)?.[1];
  if (own) return own.toLowerCase();
  const bytes = host.sha1(Buffer.concat([NAMESPACE, Buffer.from(name)]));
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x50, 6);
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
