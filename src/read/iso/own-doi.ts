import type { MetadataRecord } from '../../model/record.js';
import type { Value } from '../../model/value.js';
import { asDoi, distinctDois, doisIn } from '../values/links.js';

type Dois = Pick<MetadataRecord, 'dois' | 'mentionedDois'>;

const WIDER_RESOURCE = new Set(['largerWorkCitation', 'partOfSeamlessDatabase', 'collectiveTitle', 'series']);
const LABELLED_AS_OWN =
  /^(?:(?:data ?set|data|resource) )?(?:doi|digital object identifier(?: \(doi\))?)(?: link| landing page| (?:for|of) (?:this|the) (?:data ?set|data|resource))?[.:]?$/i;
const ABOUT_ANOTHER_WORK = /\b(paper|article|journal|publication|report|manual|et al|related|parent|collection)\b/i;

/**
 * Tells the resource's own DOI from those of papers, parents and sources.
 * The identifiers decide. Failing them, a link counts only if the record says that it leads to this resource.
 */
export function findDois(
  record: Omit<MetadataRecord, keyof Dois>,
  metadataLinks: readonly (Value | undefined)[],
): Dois {
  const { related, parent, lineage, distributions, metadata } = record;
  const isOutside = (others: readonly (Value | undefined)[]) => {
    const taken = new Set(others.map((doi) => doi?.text.toLowerCase()));
    return (doi: Value): boolean => !taken.has(doi.text.toLowerCase());
  };
  const parents = [
    parent?.doi,
    ...related.map(({ relation, doi }) => (WIDER_RESOURCE.has(relation?.text ?? '') ? doi : undefined)),
  ];
  const notAnother = isOutside([...parents, ...[...related, ...(lineage?.sources ?? [])].map(({ doi }) => doi)]);

  const identified = record.identifiers
    .flatMap(({ doi, code }) => doi ?? [...doisIn(code), ...doisIn(code?.link)])
    .filter(isOutside(parents));
  const addresses = [record.uri, metadata?.id, ...metadataLinks]
    .flatMap((address) => asDoi(address) ?? [])
    .filter(notAnother);
  const linked = [...record.links, ...distributions].flatMap((link) => {
    const doi = asDoi(link.url);
    const labels = [link.name, link.description, link.protocol, link.function].map((label) => label?.text ?? '');
    const namesThisRecord =
      doi && metadata?.id && doi.text.toLowerCase().endsWith(`/${metadata.id.text.toLowerCase()}`);
    const isOwn =
      labels.some((label) => LABELLED_AS_OWN.test(label)) && !labels.some((label) => ABOUT_ANOTHER_WORK.test(label));
    return doi && notAnother(doi) ? [{ doi, isOwn: isOwn || namesThisRecord === true }] : [];
  });

  const claims = [[...identified, ...addresses], linked.filter(({ isOwn }) => isOwn).map(({ doi }) => doi)];
  const dois = distinctDois(claims.find((found) => found.length > 0) ?? []);
  const advice = [record.citationDetails, ...(record.use?.statements ?? []), ...record.credits]
    .flatMap(doisIn)
    .filter(notAnother);
  return { dois, mentionedDois: distinctDois([...linked.map(({ doi }) => doi), ...advice]).filter(isOutside(dois)) };
}
