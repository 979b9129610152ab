import { excerpt } from '../../model/finding.js';
import { mapDefined, mapJoined } from '../../model/lists.js';
import type { MetadataRecord } from '../../model/record.js';
import type { Sign, Terms } from '../../model/terms.js';
import { lineOf, type Value } from '../../model/value.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { isPlaceholder } from '../terms/recognise.js';
import { References } from '../terms/references.js';
import { hasSign } from '../terms/signs.js';
import { readBlocks, unseenBlock, type Block } from './constraint-blocks.js';
import { fileStatements, signsOf, type Filed } from './constraint-filing.js';
import type { IsoNode } from './node.js';
import { settleLicences } from './own-licences.js';

type Constraints = Pick<MetadataRecord, 'access' | 'use' | 'licences'> & { readonly terms: Terms };

const isWordless = ({ said }: Filed): boolean => said.isWhole && [...said.meanings].every(isPlaceholder);
const saysNone = (filed: Filed): boolean => isWordless(filed) && filed.said.meanings.has('none');

/**
 * Sorts ISO's constraints, however their blocks are laid out, into access terms, use terms and licences, and gathers
 * what they say about access. The rest of the `record` gives the names by which a citation is recognised.
 */
export function readConstraints(root: IsoNode, record: MetadataRecord): Constraints {
  const references = new References(() => namesIn(record));
  const blocks = resourceBlocks(root);
  const filed = mapJoined(blocks, (block) => fileStatements(block, references));
  const { licences, licensed, hasPublicLicence } = settleLicences(filed, root.source);

  // "None" as the limit on access becomes the decision that access is open.
  const none = filed.find((one) => saysNone(one) && !one.isAboutAccess)?.value;
  for (const { value } of filed.filter(isWordless))
    root.source.leaveOut(value, { cause: 'nil', reason: 'It only fills the field, and is no statement of rights.' });
  const worded = filed.filter((one) => !isWordless(one));
  const statements = (isAboutAccess: boolean): Value[] =>
    worded
      .filter((one) => one.isAboutAccess === isAboutAccess && (isAboutAccess || !licensed.has(one)))
      .map(({ value }) => value);

  const useCodes = mapJoined(blocks, (block) => block.useCodes);
  const useStatements = statements(false);
  const view = abridgedView(root.element);
  const signs = [...signsOf(blocks, filed, hasPublicLicence), ...view];
  const hasOwn =
    none !== undefined ||
    view.length > 0 ||
    blocks.some(({ unseen }) => unseen.length > 0) ||
    useCodes.some(({ text }) => text !== 'otherRestrictions') ||
    worded.some(mayBeAboutUse);
  return {
    access: {
      codes: mapJoined(blocks, (block) => block.accessCodes),
      statements: statements(true),
      classifications: mapJoined(blocks, (block) => block.classifications),
    },
    use: {
      codes: useCodes,
      statements: useStatements,
      none: useStatements.length + licences.length === 0 ? none : undefined,
    },
    licences,
    terms: { signs, bars: barsOn(root, references), hasOwn },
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
  const accessOnly = ['open', 'noLimit', 'restricted', 'embargo', 'filler'];
  const isAccessOnly = said.isWhole && [...said.meanings].every((meaning) => accessOnly.includes(meaning));
  return !isAboutAccess || !isAccessOnly || /\b(re-?)?use\b/i.test(value.text);
}

function resourceBlocks(root: IsoNode): Block[] {
  const [first, ...others] = root.objects('identificationInfo');
  const elsewhere = mapJoined(others, (other) => other.properties('resourceConstraints'));
  return [
    ...(first ? readBlocks(first, 'resourceConstraints') : []),
    ...elsewhere
      .slice(0, 1)
      .map(({ element }) => unseenBlock('constraints in another identification block', element.line)),
    ...unreadJson(root),
  ];
}

/** BAS's JSON may give permissions as a structure, for which ISO has no element. */
function unreadJson({ element, source }: IsoNode): Block[] {
  const unread = element.children.filter(
    ({ name, location = '' }) => name === 'unread' && location.includes('/constraints/'),
  );
  for (const child of unread) {
    const origin = child.location?.includes('/permissions') ? source.originOf(child) : undefined;
    if (origin) source.setAside.set(origin, { cause: 'withheld', reason: 'Access permissions are never published.' });
  }
  const limit = unread.find(
    ({ location = '' }) => !location.startsWith('/metadata/') && location.includes('/permissions'),
  );
  return limit ? [unseenBlock('permissions that are withheld', limit.line)] : [];
}

/** A catalogue's brief and summary views leave out constraints. */
function abridgedView(record: XmlElement): Sign[] {
  for (let outer = record.parent; outer; outer = outer.parent) {
    const view = attributeOf(outer, 'elementSet')?.value.trim().toLowerCase();
    if (view === 'brief' || view === 'summary')
      return [
        { bearing: 'unclear', what: `only the catalogue's ${view} view, which may lack constraints`, line: outer.line },
      ];
  }
  return [];
}

/** The metadata's own constraints bar it if they limit access to it. A licence or a copyright is no bar. */
function barsOn(root: IsoNode, references: References): Terms['bars'] {
  const blocks = readBlocks(root, 'metadataConstraints');
  const filed = mapJoined(blocks, (block) => fileStatements(block, references));
  const signs = signsOf(blocks, filed, true);
  const bars = signs.filter(({ bearing, value }) => bearing === 'restricts' || (bearing === 'against' && warns(value)));
  const doubt = bars.length === 0 && filed.find(({ isAboutAccess, said }) => isAboutAccess && !said.isWhole);
  if (doubt) {
    const message = `The metadata's own access constraints say "${excerpt(doubt.value.text)}", which is not recognised as a bar. If the record is not for publication, answer no.`;
    root.source.findings.push({
      severity: 'warning',
      rule: 'metadata-terms',
      message,
      line: lineOf(doubt.value),
      ask: 'publish',
    });
  }
  return bars;
}

function warns(value: Value | undefined): boolean {
  return value !== undefined && hasSign(value.text, 'limit');
}
