import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { AtomicFile, writing } from '../../io/atomic-file.js';
import { UsageError } from '../../model/errors.js';
import { isWorksheet } from '../../supply/worksheet/sheet.js';

/** The file that `--out` names, which is replaced whole or not at all. */
export function openOutFile(out: string, kind: 'report' | 'page'): AtomicFile {
  if (!out) throw new UsageError('--out needs the name of a file.');
  if (isWorksheet(out))
    throw new UsageError(`${out}: It is a worksheet and may hold answers, so the ${kind} cannot go there.`);
  return writing(out, () => {
    // Renaming a draft onto a device or a pipe would replace it.
    if (statSync(out, { throwIfNoEntry: false })?.isFile() === false)
      throw new UsageError(`${out}: It is not a plain file. Give --out the name of one, such as ${kind}.html.`);
    mkdirSync(dirname(out), { recursive: true });
    return new AtomicFile(out);
  });
}
