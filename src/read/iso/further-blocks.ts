import type { Distribution } from '../../model/record.js';
import { classified } from '../values/distribution-kind.js';
import { readLinks } from './link.js';
import type { IsoNode } from './node.js';

/**
 * The links in the identification blocks after the first, where THREDDS and ERDDAP list the services that give the data.
 * `known` are those that the record has already.
 */
export function readFurtherBlocks(blocks: readonly IsoNode[], known: readonly Distribution[]): Distribution[] {
  const [second] = blocks;
  if (!second) return [];
  const message = `The record has ${blocks.length + 1} identification blocks. The first describes the resource; of the others, only the links were converted.`;
  second.source.note('warning', 'several-identifications', message, second.element.line);

  const seen = new Set(known.map(({ url }) => url?.text));
  return blocks.flatMap(linksIn).filter((link) => {
    const isNew = !seen.has(link.url?.text);
    seen.add(link.url?.text);
    if (!isNew)
      second.source.leaveOut(link, { cause: 'only-one', reason: 'The record has another link to the same address.' });
    return isNew;
  });
}

function linksIn(block: IsoNode): Distribution[] {
  const links = [
    ...block.objects('citation').flatMap((citation) => readLinks(citation, 'onlineResource')),
    ...block.objects('containsOperations').flatMap((operation) => readLinks(operation, 'connectPoint')),
  ];
  const serviceType = block.text('serviceType')?.text;
  return links.map((link) => classified(link, serviceType));
}
