// The places in a record where terms can stand, or from which they can have gone missing.
import { mapJoined } from '../../model/lists.js';
import type { Sign } from '../../model/terms.js';
import { plain } from '../../model/value.js';
import { ancestorsOf, attributeOf, textWithin, visitElements, type XmlElement } from '../../syntax/xml/element.js';
import { recognise } from '../terms/recognise.js';
import { References } from '../terms/references.js';
import { readDate } from '../values/date.js';
import { holdsAnything, readBlocks, unseenBlock, type Block } from './constraint-blocks.js';
import { IsoNode } from './node.js';

export interface Places {
  readonly ofResource: readonly Block[];
  readonly ofMetadata: readonly Block[];
  /** What the terms for ordering say about access. They are not converted. */
  readonly ordering: readonly Sign[];
}

const BLOCK = /^MD_(?:\w*Constraints|Commons)$/;
const HOMES_OF_BLOCKS = new Set(['resourceConstraints', 'metadataConstraints', 'imageConstraints']);

/** Searches the whole record, since a restriction that is in the wrong place is a restriction all the same. */
export function findConstraints(root: IsoNode): Places {
  const own = root.object('identificationInfo')?.properties('resourceConstraints') ?? [];
  const isOwn = new Set(own.map(({ element }) => element));
  const [ofMetadata, strays, ordering]: [IsoNode[], XmlElement[], Sign[]] = [[], [], []];
  visitElements(root.element, (element) => {
    const { name, parent } = element;
    if (name === 'metadataConstraints') ofMetadata.push(new IsoNode(element, root.source));
    else if (name === 'MD_StandardOrderProcess') ordering.push(...mapJoined(element.children, orderingTerm));
    else if (name === 'CI_OnLineFunctionCode') ordering.push(...contactForOrders(element));
    else if (name === 'resourceConstraints' && !isOwn.has(element)) strays.push(element);
    else if (BLOCK.test(name) && !HOMES_OF_BLOCKS.has(parent?.name ?? '')) strays.push(element);
  });
  const stray = strays.find(holdsAnything);
  const elsewhere = stray ? [unseenBlock('constraints in a place where isowalk does not read them', stray.line)] : [];
  return {
    ofResource: [...readBlocks(own), ...elsewhere, ...unreadJson(root)],
    ofMetadata: readBlocks(ofMetadata),
    ordering,
  };
}

/** Data that has a price or must be ordered is not plainly open, so only words such as "Free" leave a record silent. */
function orderingTerm(element: XmlElement): Sign[] {
  const { name, line } = element;
  const text = textWithin(element).trim();
  if (name === 'plannedAvailableDateTime') {
    const read = readDate(text);
    return 'date' in read ? [{ bearing: 'against', what: `a planned date of ${text}`, line, until: read.date }] : [];
  }
  if ((name !== 'fees' && name !== 'orderingInstructions') || /^\W*0*([.,]0+)?\W*$/.test(text)) return [];
  const { isWhole, meanings } = recognise(plain(text), new References());
  const isLimited = meanings.has('restricted') || meanings.has('embargo');
  if (isWhole && !isLimited) return [];
  const what = name === 'fees' ? 'fees' : 'instructions for ordering';
  return [{ bearing: isLimited ? 'against' : 'unclear', what, line }];
}

/** A party's link may be the place to order from. Its function, unlike that of the resource's links, is not in the model. */
function contactForOrders(code: XmlElement): Sign[] {
  if (attributeOf(code, 'codeListValue')?.value.trim().toLowerCase() !== 'order') return [];
  const isOfParty = ancestorsOf(code).some(({ name }) => name === 'CI_Contact');
  return isOfParty ? [{ bearing: 'unclear', what: "a party's link for orders", line: code.line }] : [];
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
export function abridgedView(record: XmlElement): Sign[] {
  for (const outer of ancestorsOf(record)) {
    const view = attributeOf(outer, 'elementSet')?.value.trim().toLowerCase();
    if (view === 'brief' || view === 'summary')
      return [
        { bearing: 'unclear', what: `only the catalogue's ${view} view, which may lack constraints`, line: outer.line },
      ];
  }
  return [];
}
