import type { Identifier, MetadataRecord } from '../../model/record.js';
import { supplied } from '../../model/value.js';
import { attributeOf } from '../../syntax/xml/element.js';
import { locate, readIdentifier } from './citation.js';
import type { IsoNode } from './node.js';

const AWARD_LABEL = /^(award|grant)s?( ?(number|id|reference))?$/i;
const AWARD_REGISTER =
  /\b(gtr\.ukri\.org|gtr\.rcuk\.ac\.uk|gotw\.nerc\.ac\.uk|cordis\.europa\.eu|nsf\.gov\/awardsearch)\b/i;
const PUBLICATION_LABEL = /^publications?$/i;

interface CitedIdentifiers {
  readonly own: Identifier[];
  readonly awards: Identifier[];
  readonly publications: MetadataRecord['related'][number][];
}

/** BAS lists grants and papers among the resource's identifiers, marked in the code space or the anchor's title. */
export function readCitedIdentifiers(citation: IsoNode): CitedIdentifiers {
  const found: CitedIdentifiers = { own: [], awards: [], publications: [] };
  for (const node of citation.objects('identifier')) {
    const identifier = readIdentifier(node);
    if (!identifier) continue;
    const anchor = node.properties('code')[0]?.element.children[0];
    const labels = [identifier.codeSpace?.text, anchor && attributeOf(anchor, 'title')?.value];
    const isMarked = (label: RegExp): boolean => labels.some((text) => label.test(text?.trim() ?? ''));

    if (isMarked(PUBLICATION_LABEL)) {
      const relation = supplied('crossReference', 'rule', 'an identifier marked publication refers to a paper');
      found.publications.push({ relation, identifier, ...locate(undefined, identifier) });
    } else if (isMarked(AWARD_LABEL) || AWARD_REGISTER.test(identifier.code?.link?.text ?? '')) {
      found.awards.push(identifier);
    } else found.own.push(identifier);
  }
  return found;
}
