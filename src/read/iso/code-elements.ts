import { excerpt } from '../../model/finding.js';
import { composed, reworded, type Value } from '../../model/value.js';
import { vocabulary } from '../../syntax/data/table.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { readLanguage } from '../values/language.js';
import { isAbsoluteUri } from '../values/links.js';
import { officialCode, type CodeList } from './codes.js';
import { attributeValue, contentOf, holderIn } from './holder.js';
import type { Source } from './source.js';

/** Gives a code's proper spelling, or nothing if it is not one of the list. */
type Recogniser = (written: string) => string | undefined;

const NORTH_AMERICAN = /^RI_\d+$/;
const NAMING_PROPERTIES = new Set(['keyword', 'code', 'organisationName']);

/** A code in ISO's own spelling. One that ISO does not list is kept, with a warning. */
export function readListedCode(property: XmlElement, source: Source, list: CodeList): Value | undefined {
  const { value, isKnown } = readCode(property, source, (written) => officialCode(list, written));
  if (!value) return undefined;
  const { line, children } = property;
  if (!isKnown) {
    source.note('warning', 'unknown-code', `"${excerpt(value.text)}" is not an ISO ${list} code.`, line);
  } else if (children.some((child) => attributeOf(child, 'codeListValue')?.value.trim() === '')) {
    source.note('warning', 'empty-code', `The ${list} has an empty codeListValue, so its text was used.`, line);
  }
  return value;
}

/** A code of a list that is not known here. Any word is taken for one. */
export function readOpenCode(property: XmlElement, source: Source): Value | undefined {
  const isWord = (written: string): boolean => /^[\p{L}\d][\p{L}\d .-]*$/u.test(written) && written !== property.name;
  return readCode(property, source, (written) => (isWord(written) ? written : undefined)).value;
}

/** A language as its ISO 639-2 code. */
export function readLanguageCode(property: XmlElement, source: Source): Value | undefined {
  const { value } = readCode(property, source, (written) => (readLanguage(written) ? written : undefined));
  if (!value) return undefined;
  const language = readLanguage(value.text);
  if (language) return reworded(value, language.code, language.hasRegion ? 'The country was left out.' : undefined);
  source.reject(value, 'language', `"${excerpt(value.text)}" is not a language. Use an ISO 639-2 code, such as eng.`);
  return undefined;
}

/** The label of a code element that stands where text is expected. Its link is the address of the code. */
export function readLabel(holder: XmlElement, source: Source): Value | undefined {
  const label = holder.attributes.length > 0 && holder.children.length === 0 ? source.labelOf(holder) : undefined;
  const code = label && contentOf(holder, source);
  if (!label || !code) return undefined;
  const address = addressOf(code.text, holder);
  if (address === undefined) {
    source.leaveOut(code, { cause: 'no-place', reason: 'Its label was read. The code has no address to be known by.' });
  }
  return { text: label.text, origins: [label], link: address === undefined ? undefined : composed(address, [code]) };
}

/** The `codeListValue` decides if it is a code at all. Otherwise the element's text may be one. */
function readCode(property: XmlElement, source: Source, recognise: Recogniser): { value?: Value; isKnown: boolean } {
  const holder = holderIn(property, source);
  const written = holder && (contentOf(holder, source) ?? attributeValue(holder, 'href', source));
  if (!holder || !written) return { isKnown: false };
  source.spend(1, property.line);
  const known = (code: string): { value: Value; isKnown: boolean } => ({
    value: reworded(written, code),
    isKnown: true,
  });

  const code = recognise(written.text) ?? recognise(codeInUri(written.text));
  if (code !== undefined) return known(code);

  // The North American profile numbers its codes, and labels them in two languages: `author; auteur`.
  const labelled = recognise(holder.text.split(';')[0]?.trim() ?? '');
  if (NORTH_AMERICAN.test(written.text)) {
    const numbered = labelled ?? recognise(vocabulary('north-american-codes')?.exact(written.text)?.code ?? '');
    return numbered === undefined ? { value: written, isKnown: false } : known(numbered);
  }
  if (labelled === undefined) return { value: written, isKnown: false };

  const label = source.labelOf(holder);
  if (!label) return known(labelled);
  const message = `The codeListValue "${excerpt(written.text)}" is not a code, so the element's text, ${labelled}, was used.`;
  source.leaveOut(written, { cause: 'nil', reason: 'It is a placeholder for the code in the text of its element.' });
  source.note('warning', 'placeholder-code', message, property.line);
  return { value: { text: labelled, origins: [label] }, isKnown: true };
}

/** The last part of `…#CI_RoleCode_author` or `…/CI_RoleCode/author`. An address that ends in a slash may be anything. */
function codeInUri(written: string): string {
  if (!isAbsoluteUri(written) && !written.startsWith('#')) return '';
  const last = written.slice(Math.max(...['/', '#', ':'].map((sign) => written.lastIndexOf(sign))) + 1);
  return last.replace(/^(?:[A-Z]{2}_)?[A-Z][A-Za-z]*Code(?:_|$)/, '');
}

/** ISO 19139's catalogues of code lists give each code the id of its list, an underscore and the code. */
function addressOf(code: string, holder: XmlElement): string | undefined {
  if (isAbsoluteUri(code)) return code;
  const pattern = vocabulary('code-addresses')?.exact(holder.name)?.address;
  if (pattern) return pattern.replace('{code}', encodeURIComponent(code));
  // Elsewhere, as in a constraint, a link would be taken for more than a name.
  if (!NAMING_PROPERTIES.has(holder.parent?.name ?? '')) return undefined;
  const list = attributeOf(holder, 'codeList')?.value.trim() ?? '';
  return isAbsoluteUri(list) && /#\w+$/.test(list) ? `${list}_${encodeURIComponent(code)}` : undefined;
}
