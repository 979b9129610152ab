const MEGABYTE = 1024 * 1024;

/** Bounds on one input document. They lie well above real use, and keep a run inside a 512 MB heap. */
export const LIMITS = {
  bytes: 32 * MEGABYTE,
  /** Elements, and attributes likewise: memory follows their number more closely than the file's size. */
  elements: 300_000,
  /** Characters in one piece of text. The parser builds it one at a time, at 32 bytes each. */
  text: 4_000_000,
  jsonValues: 50_000,
  depth: 100,
  namespaces: 500,
  recordsInWrapper: 2_000,
  /** In one record, counted as it is read, since references and lists in a field can make much of little. */
  values: 120_000,
} as const;

export const TOO_LARGE = `It is larger than the limit of ${LIMITS.bytes / MEGABYTE} MB for one document. Split it into smaller files.`;
