// What a portable bundle uses in place of Node's globals.
export { Buffer } from 'buffer';

/** Relative paths name the files that a caller passed in, so any fixed folder will do as the current one. */
export const process = { cwd: () => '/', env: {} };
