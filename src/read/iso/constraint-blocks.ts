import { mapJoined } from '../../model/lists.js';
import type { Sign } from '../../model/terms.js';
import { lineOf, partOf, type Value } from '../../model/value.js';
import { attributeOf, textWithin, visitElements, type XmlElement } from '../../syntax/xml/element.js';
import { licenceAt } from '../terms/licence-names.js';
import { hasSign } from '../terms/signs.js';
import { meaningOfSentence } from '../terms/wordings.js';
import { isAbsoluteUri } from '../values/links.js';
import { ADMINISTRATION, isAdministration } from './administration.js';
import { isFreeText } from './holder.js';
import { readLinks } from './link.js';
import { IsoNode } from './node.js';

/** One block of constraints, as it is written. */
export interface Block {
  readonly accessCodes: readonly Value[];
  readonly useCodes: readonly Value[];
  readonly classifications: readonly Value[];
  readonly statements: readonly Statement[];
  /** What it holds that was withheld or could not be read. */
  readonly unseen: readonly Sign[];
}

export interface Statement {
  readonly value: Value;
  /** What the element that holds it is for. `otherConstraints` serves either side; `credit` is a ready-made reference. */
  readonly field: 'use' | 'licence' | 'credit' | 'either' | 'access';
}

/** The elements whose words are statements. The last five are those of Australia's Marine Community Profile. */
const FIELDS = new Map<string, Statement['field']>([
  ['useLimitation', 'use'],
  ['otherConstraints', 'either'],
  ['userNote', 'access'],
  ['handlingDescription', 'access'],
  ['licenseName', 'use'],
  ['attributionConstraints', 'credit'],
  ['derivativeConstraints', 'use'],
  ['commercialUseConstraints', 'use'],
  ['collectiveWorksConstraints', 'use'],
]);
const CODES = new Set(['accessConstraints', 'useConstraints', 'classification']);
/** These describe the terms and add none, so they matter only if their words warn of a limit. */
const DESCRIPTIVE = new Set([
  'reference',
  'graphic',
  'responsibleParty',
  'constraintApplicationScope',
  'classificationSystem',
  'jurisdictionLink',
  'licenseLink',
  'imageLink',
]);
const GERMAN_LICENCE_KEYS = new Set(['id', 'name', 'url', 'quelle']);

/** The blocks in some `resourceConstraints` or `metadataConstraints`. */
export function readBlocks(properties: readonly IsoNode[]): Block[] {
  return mapJoined(properties, (property) => {
    const nodes = property.contents();
    if (nodes.length > 0) return nodes.map(readBlock);
    const { element } = property;
    return holdsAnything(element) ? [unseenBlock('constraints that are not in the record itself', element.line)] : [];
  });
}

export function unseenBlock(what: string, line: number | undefined): Block {
  const unseen = [{ bearing: 'against', what, line }] as const;
  return { accessCodes: [], useCodes: [], classifications: [], statements: [], unseen };
}

function readBlock(node: IsoNode): Block {
  const statements: Statement[] = [];
  const unseen: Sign[] = [];
  const licenceLink = node.extensions('licenseLink')[0]?.ownValue();
  for (const child of node.element.children) {
    const field = FIELDS.get(child.name);
    const value = field && new IsoNode(child, node.source).ownValue();
    if (value && isAdministration(value)) {
      const licence = readGermanLicence(value);
      statements.push(...licence);
      if (licence.length > 0) continue;
      node.source.leaveOut(value, ADMINISTRATION);
      unseen.push({ bearing: 'against', what: 'constraints that are withheld', line: lineOf(value) });
    } else if (value) {
      statements.push({ value: child.name === 'licenseName' ? { ...value, link: licenceLink } : value, field });
    }
    if (hasUnreadWords(child))
      unseen.push({ bearing: 'against', what: `words in ${child.name} that isowalk does not read`, line: child.line });
  }
  if (licenceLink && !node.extensions('licenseName')[0]?.ownValue())
    statements.push({ value: licenceLink, field: 'licence' });
  if (node.element.children.length === 0 && holdsAnything(node.element))
    unseen.push({ bearing: 'against', what: 'constraints that isowalk cannot read', line: node.element.line });
  return {
    accessCodes: node.codes('restriction', 'accessConstraints'),
    useCodes: node.codes('restriction', 'useConstraints'),
    classifications: node.codes('classification', 'classification'),
    statements: [...statements, ...mapJoined(node.objects('reference'), readReference)],
    unseen,
  };
}

/** Whether a part of a block says more than is read from it. */
function hasUnreadWords(element: XmlElement): boolean {
  const { name, children } = element;
  if (isWithheld(element)) return true;
  if (DESCRIPTIVE.has(name)) return hasSign(textWithin(element), 'limit', 'hint');
  if (!FIELDS.has(name) && !CODES.has(name)) return holdsAnything(element);
  const holders = children.filter((child) => !isFreeText(child));
  return holders.filter(holdsAnything).length > 1 || [element, ...holders].flatMap(labelsOf).some(isLimit);
}

/** A link's title, and a code's text where that is not just the code again. */
function labelsOf(element: XmlElement): string[] {
  const code = attributeOf(element, 'codeListValue')?.value.trim().toLowerCase();
  const isLabelled = code && code !== element.text.replace(/\s/g, '').toLowerCase();
  return [attributeOf(element, 'title')?.value, isLabelled ? element.text : undefined].flatMap((label) => label ?? []);
}

function isLimit(label: string): boolean {
  return hasSign(label, 'limit') || meaningOfSentence(label, () => false) === 'restricted';
}

function isWithheld(element: XmlElement): boolean {
  return attributeOf(element, 'nilReason')?.value === 'withheld';
}

/** Whether an element has any words, code or reference in it, or says that they are withheld. */
export function holdsAnything(element: XmlElement): boolean {
  let isFilled = isWithheld(element) || (element.children.length === 0 && !!attributeOf(element, 'uuidref'));
  visitElements(element, (inner) => {
    const said = [inner.text, attributeOf(inner, 'codeListValue')?.value, attributeOf(inner, 'href')?.value];
    isFilled ||= said.some((text) => text?.trim());
  });
  return isFilled;
}

/** ISO 19115-3 cites a licence as a document with a title and links. */
function readReference(node: IsoNode): Statement[] {
  const urls = readLinks(node, 'onlineResource').flatMap(({ url }) => url ?? []);
  const title = node.text('title');
  const link = urls.find((url) => licenceAt(url.text)) ?? title?.link ?? urls[0];
  const label = title ?? link;
  const details = node.paragraphs('otherCitationDetails');
  return [...(label ? [{ ...label, link }] : []), ...details].map((value) => ({ value, field: 'use' }));
}

/** Germany's catalogues give a licence as `{"id", "name", "url", "quelle"}`. JSON with any other key is not one. */
function readGermanLicence(value: Value): Statement[] {
  const entries = entriesOf(value.text);
  if (!entries.every(([key, text]) => GERMAN_LICENCE_KEYS.has(key) && typeof text === 'string')) return [];
  const { id, name, url, quelle } = Object.fromEntries(entries) as Partial<Record<string, string>>;
  const label = name?.trim() ? name : id;
  if (!label || !url || !isAbsoluteUri(url)) return [];
  const licence: Statement = { value: { ...partOf(value, label), link: partOf(value, url) }, field: 'licence' };
  return quelle?.trim() ? [licence, { value: partOf(value, quelle), field: 'credit' }] : [licence];
}

function entriesOf(json: string): [string, unknown][] {
  try {
    return Object.entries(JSON.parse(json) as object);
  } catch {
    return [];
  }
}
