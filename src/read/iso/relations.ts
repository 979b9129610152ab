import type { Identifier, MetadataRecord, Party, Service } from '../../model/record.js';
import { identifierOf, locate, readCitation, readIdentifier } from './citation.js';
import { readLinks } from './link.js';
import type { IsoNode } from './node.js';

export function readParent(root: IsoNode): Identifier | undefined {
  const [property] = root.properties('parentMetadata');
  const citation = property?.element.children.length ? property.contents()[0] : undefined;
  const code = root.text('parentIdentifier') ?? property?.attribute('uuidref') ?? property?.attribute('href');
  return readIdentifier(citation?.object('identifier')) ?? (code && identifierOf(code));
}

export function readRelated(identification: IsoNode | undefined): MetadataRecord['related'] {
  return (identification?.objects('aggregationInfo', 'associatedResource') ?? []).map((node) => {
    const references = node.properties('aggregateDataSetName', 'name', 'metadataReference');
    const inline = references.find((reference) => reference.element.children.length > 0);
    const citation = readCitation(inline?.contents()[0]);
    const id = references.map((reference) => reference.attribute('uuidref')).find(Boolean);
    const pointer = references.map((reference) => reference.attribute('href')).find(Boolean);
    const identifier = readIdentifier(node.object('aggregateDataSetIdentifier')) ?? (id && identifierOf(id));
    return {
      relation: node.code('association', 'associationType'),
      initiative: node.openCodes('initiativeType')[0],
      citation,
      identifier,
      ...locate(citation, identifier, pointer),
    };
  });
}

export function pairFunding(parties: readonly Party[], awards: readonly Identifier[]): MetadataRecord['funding'] {
  const funders = parties.filter((party) => party.role?.text === 'funder');
  const names = new Set(funders.map((funder) => (funder.organisation ?? funder.person)?.name?.text));
  if (names.size === 1 && awards.length > 0) return awards.map((award) => ({ funder: funders[0], award }));
  return [...funders.map((funder) => ({ funder })), ...awards.map((award) => ({ award }))];
}

export function readService(node: IsoNode): Service {
  return {
    type: node.text('serviceType'),
    versions: node.texts('serviceTypeVersion'),
    coupling: node.openCodes('couplingType')[0],
    operations: node.objects('containsOperations').map((operation) => ({
      name: operation.text('operationName'),
      description: operation.paragraphs('operationDescription')[0],
      platforms: operation.openCodes('DCP', 'distributedComputingPlatform'),
      links: readLinks(operation, 'connectPoint'),
    })),
    operatesOn: node
      .properties('operatesOn')
      .map((property) => ({ url: property.attribute('href'), id: property.attribute('uuidref') })),
  };
}
