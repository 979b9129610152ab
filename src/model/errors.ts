/** One input cannot be read. The other inputs go on. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }

  /** The message with its file and place, as `file:line:column: cause`. */
  locatedIn(file: string): string {
    return `${[file, this.line, this.column].filter((part) => part !== undefined).join(':')}: ${this.message}`;
  }
}

/** The arguments, the settings or a mapping are wrong, so nothing can be converted until they are mended. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

const FILE_SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission was denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder, not a file',
  ELOOP: 'its links lead round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is a file, not a folder',
  EPERM: 'permission was denied',
  EROFS: 'the disk is read-only',
};

/** The code of an error from the operating system, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** What went wrong, in plain words where the operating system is the cause. */
export function causeOf(error: unknown): string {
  return FILE_SYSTEM_CAUSES[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}
