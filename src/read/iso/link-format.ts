import { excerpt } from '../../model/finding.js';
import type { Distribution, Format } from '../../model/record.js';
import { lineOf, plain, supplied, type Value } from '../../model/value.js';
import {
  contradicts,
  entryOf,
  fileTypeOf,
  formatByExtension,
  formatByProtocol,
  isArchive,
} from '../values/file-format.js';
import type { Source } from './source.js';

/** A link with the media type that the record gives beside its name, if any. */
export type TypedLink = Distribution & { readonly mediaType?: Value };

/** Catalogues write this for any file whose type they do not know. */
const ANY_BYTES = 'application/octet-stream';

/**
 * Settles the format of a download. It is the first of these that the file's extension does not contradict: the format
 * that the record pairs with it, its media type, the format in its protocol, and that of the extension itself.
 * `unpaired` are the record's other formats, whose fuller details are used where the link shows which is meant.
 */
export function withFileFormat(
  { mediaType, ...distribution }: TypedLink,
  unpaired: readonly Format[],
  source: Source,
): Distribution {
  const { url, kind, format: paired, protocol } = distribution;
  if (!url || (kind?.text !== 'download' && kind?.text !== 'order')) return distribution;
  const file = fileTypeOf(url.text);

  const isPossible = (format: Format | undefined): format is Format => {
    if (!format || !file || !contradicts(format, file)) return format !== undefined;
    const name = excerpt((format.name ?? format.mediaType)?.text ?? '');
    const message = `The format "${name}" does not fit the .${file.extension} file at ${url.text}, so it was not attached to it. Correct the format or the link.`;
    source.note('warning', 'format-mismatch', message, lineOf(format));
    return false;
  };
  const shown = [
    mediaType && mediaType.text !== ANY_BYTES ? { mediaType } : undefined,
    protocol && formatByProtocol(protocol),
    file && formatByExtension(file),
  ].find(isPossible);
  const packaging = file?.archive?.mediaType;
  return {
    ...distribution,
    format: isPossible(paired) ? completed(paired, shown) : shown && (listedAs(shown, unpaired) ?? shown),
    extension: file && plain(file.extension),
    packaging: packaging ? supplied(packaging, 'rule', "the packaging follows from the file's extension") : undefined,
  };
}

/** A loose name, such as "Spreadsheet", takes the media type that the link shows. */
function completed(paired: Format, shown: Format | undefined): Format {
  const isLoose = !paired.mediaType && !entryOf(paired)?.fileType;
  return isLoose && shown?.mediaType && !isArchive(entryOf(shown)) ? { ...paired, mediaType: shown.mediaType } : paired;
}

function listedAs(shown: Format, formats: readonly Format[]): Format | undefined {
  const fileType = entryOf(shown)?.fileType;
  const [only, another] = fileType ? formats.filter((format) => entryOf(format)?.fileType === fileType) : [];
  return another ? undefined : only;
}
