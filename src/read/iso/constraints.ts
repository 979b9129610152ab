import { mapDefined, mapJoined } from '../../model/lists.js';
import type { MetadataRecord } from '../../model/record.js';
import type { Terms } from '../../model/terms.js';
import type { Value } from '../../model/value.js';
import { isPlaceholder } from '../terms/recognise.js';
import { References } from '../terms/references.js';
import { mentionsUse } from '../terms/signs.js';
import { fileStatements, signsOf, type Filed } from './constraint-filing.js';
import { abridgedView, findConstraints } from './constraint-places.js';
import { barsOn } from './metadata-constraints.js';
import type { IsoNode } from './node.js';
import { settleLicences } from './own-licences.js';

type Constraints = Pick<MetadataRecord, 'access' | 'use' | 'licences'> & { readonly terms: Terms };

const isWordless = ({ said }: Filed): boolean => said.isWhole && [...said.meanings].every(isPlaceholder);
const limitsAccess = ({ said }: Filed): boolean => said.meanings.has('restricted') || said.meanings.has('embargo');
const saysNone = (filed: Filed): boolean => isWordless(filed) && filed.said.meanings.has('none');

/**
 * Sorts ISO's constraints, however their blocks are laid out, into access terms, use terms and licences, and gathers
 * what they say about access. The rest of the `record` gives the names by which a citation is recognised.
 */
export function readConstraints(root: IsoNode, record: MetadataRecord): Constraints {
  const references = new References(() => namesIn(record));
  const { ofResource: blocks, ofMetadata, ordering } = findConstraints(root);
  const filed = mapJoined(blocks, (block) => fileStatements(block, references));
  const { licences, licensed, mislinked, hasPublicLicence } = settleLicences(filed, root.source);

  // "None" as the limit on access becomes the decision that access is open.
  const none = filed.find((one) => saysNone(one) && !one.isAboutAccess)?.value;
  for (const { value } of filed.filter(isWordless))
    root.source.leaveOut(value, { cause: 'nil', reason: 'A placeholder such as "None" is no statement of rights.' });
  const worded = filed.filter((one) => !isWordless(one));
  // Several targets would take a statement's link for its licence.
  const published = (one: Filed): Value => (mislinked.has(one) ? { ...one.value, link: undefined } : one.value);

  const useCodes = mapJoined(blocks, (block) => block.useCodes);
  const useStatements = worded.filter((one) => !one.isAboutAccess && !licensed.has(one)).map(published);
  const view = abridgedView(root.element);
  const stated = signsOf(blocks, filed, hasPublicLicence);
  const signs = [...stated, ...view, ...ordering];
  const hasOwn =
    none !== undefined ||
    view.length > 0 ||
    stated.some(({ bearing }) => bearing === 'restricts' || bearing === 'against') ||
    useCodes.some(({ text }) => text !== 'otherRestrictions') ||
    worded.some(mayBeAboutUse);
  return {
    access: {
      codes: mapJoined(blocks, (block) => block.accessCodes),
      statements: worded.filter((one) => one.isAboutAccess || limitsAccess(one)).map(published),
      classifications: mapJoined(blocks, (block) => block.classifications),
    },
    use: {
      codes: useCodes,
      statements: useStatements,
      none: useStatements.length + licences.length === 0 ? none : undefined,
    },
    licences,
    terms: { signs, bars: barsOn(ofMetadata, references, root.source), hasOwn },
  };
}

function namesIn({
  title,
  alternateTitles,
  series,
  collectiveTitle,
  identifiers,
  parties,
  metadata,
}: MetadataRecord): string[] {
  const people = [...parties, ...(metadata?.contacts ?? [])].flatMap((party) => [
    party.person?.name,
    party.organisation?.name,
  ]);
  const names = [
    title,
    ...alternateTitles,
    series?.name,
    collectiveTitle,
    ...identifiers.map(({ code }) => code),
    ...people,
  ];
  return mapDefined(names, (name) => name?.text);
}

/** Only words that are recognised as speaking of access alone are sure not to be misfiled terms of use. */
function mayBeAboutUse({ isAboutAccess, said, value }: Filed): boolean {
  const isAccessOnly =
    said.isWhole && [...said.meanings].every((meaning) => ['open', 'noLimit', 'filler'].includes(meaning));
  return !isAboutAccess || !isAccessOnly || mentionsUse(value.text);
}
