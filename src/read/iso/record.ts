import type { Reading } from '../../model/reading.js';
import type { MetadataRecord } from '../../model/record.js';
import { supplied, type Value } from '../../model/value.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { asDoi } from '../values/links.js';
import { withoutAdministration } from './administration.js';
import { readCitation, readDates } from './citation.js';
import { readCitedIdentifiers } from './cited-identifiers.js';
import { readConstraints } from './constraints.js';
import { readContent } from './content.js';
import { readDistributions } from './distributions.js';
import { readExtents } from './extents.js';
import { readFurtherBlocks } from './further-blocks.js';
import { withIdentities } from './identities.js';
import { readAddress, readLinks } from './link.js';
import { readMeasurements } from './measurements.js';
import { IsoNode } from './node.js';
import { findDois } from './own-doi.js';
import { readParties } from './parties.js';
import { readQuality } from './quality.js';
import { pairFunding, readParent, readRelated, readService } from './relations.js';
import { describedRepresentations } from './representation.js';
import { Source } from './source.js';
import { readReferenceSystems, readResolutions } from './spatial.js';

type Part<Field extends keyof MetadataRecord> = Pick<MetadataRecord, Field>;

/** Reads an ISO 19139, 19139-2 or 19115-3 record. They differ in few enough places to share one reader. */
export function readIsoRecord(element: XmlElement): Reading {
  const source = new Source(element);
  const root = new IsoNode(element, source);
  const described = withIdentities(readRecord(root));
  const { terms, ...constraints } = readConstraints(root, described);
  const record = { ...described, ...constraints };
  const findings = source.findings.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { record, sourceValues: source.values, setAside: source.setAside, terms, findings };
}

function readRecord(root: IsoNode): MetadataRecord {
  const [first, ...further] = root.objects('identificationInfo');
  // A record that lacks these parts is read as if they were empty.
  const empty = new IsoNode({ ...root.element, children: [] }, root.source);
  const identification = first ?? empty;
  const citation = identification.object('citation') ?? empty;

  const { distributors, ...distribution } = readDistributions(root, identification);
  const parties = [
    ...readParties(citation, 'citedResponsibleParty', 'citation'),
    ...readParties(identification, 'pointOfContact', 'contact'),
    ...distributors,
  ];
  const cited = readCitedIdentifiers(citation);
  const isService = identification.isoClass.includes('ServiceIdentification');
  const subjects = readSubjects(identification);
  const ownLinks = readLinks(root, 'metadataLinkage').map(({ url }) => url);
  const record = {
    metadata: { ...readMetadata(root), link: ownLinks.find((url) => url && !asDoi(url)) },
    ...readType(root, isService),
    ...readCitationDetails(citation),
    ...readDescription(identification),
    ...subjects,
    impliedTerms: [],
    representations: subjects.representations.length > 0 ? subjects.representations : describedRepresentations(root),
    ...readContent(root, subjects.keywords),
    identifiers: cited.own,
    uri: readAddress(root, 'dataSetURI'),
    parties,
    funding: pairFunding(parties, cited.awards),
    licences: [],
    ...readExtents(identification.objects('extent')),
    referenceSystems: readReferenceSystems(root),
    resolutions: readResolutions(identification),
    ...distribution,
    ...readQuality(root),
    measurements: readMeasurements(root),
    parent: readParent(root),
    related: [...readRelated(identification), ...cited.publications],
    service: isService ? readService(identification) : undefined,
  };
  return {
    ...record,
    ...findDois(record, ownLinks),
    // These come after the DOIs are found, since a further block's DOI is not this resource's.
    distributions: [...record.distributions, ...readFurtherBlocks(further, record.distributions)],
  };
}

function readMetadata(root: IsoNode): NonNullable<MetadataRecord['metadata']> {
  const locale = root.object('defaultLocale');
  const standard = root.object('metadataStandard');
  const dates = readDates(root, 'dateInfo').filter(({ type }) =>
    /^(creation|revision|lastUpdate|lastRevision|publication)$/.test(type?.text ?? ''),
  );
  const latest = dates
    .flatMap(({ date }) => date ?? [])
    .reduce<Value | undefined>((a, b) => (a && a.text >= b.text ? a : b), undefined);
  return {
    id: root.text('fileIdentifier') ?? root.object('metadataIdentifier')?.text('code'),
    language: (locale ?? root).languages('language')[0],
    characterSet: (locale ?? root).code('character set', 'characterSet', 'characterEncoding'),
    updated: root.date('dateStamp') ?? latest,
    standard: {
      name: root.text('metadataStandardName') ?? standard?.text('title'),
      version: root.text('metadataStandardVersion') ?? standard?.text('edition'),
    },
    contacts: readParties(root, 'contact'),
  };
}

function readType(root: IsoNode, isService: boolean): Part<'types' | 'typeNames' | 'kind'> {
  const scopes = [root, ...root.objects('metadataScope')];
  const types = scopes.flatMap((scope) => scope.codes('resource type', 'hierarchyLevel', 'resourceScope'));
  const kind = isService
    ? (types.find(({ text }) => text === 'service') ?? supplied('service', 'rule', 'the record identifies a service'))
    : (types[0] ?? supplied('dataset', 'rule', 'ISO 19115 takes a record without a type for a dataset'));
  return { types, typeNames: scopes.flatMap((scope) => scope.texts('hierarchyLevelName', 'name')), kind };
}

function readCitationDetails(
  citation: IsoNode,
): Part<
  | 'title'
  | 'alternateTitles'
  | 'dates'
  | 'edition'
  | 'editionDate'
  | 'presentationForms'
  | 'series'
  | 'collectiveTitle'
  | 'citationDetails'
  | 'links'
> {
  const series = citation.object('series');
  return {
    title: citation.text('title'),
    alternateTitles: citation.texts('alternateTitle'),
    dates: readDates(citation, 'date'),
    edition: citation.text('edition'),
    editionDate: citation.date('editionDate'),
    presentationForms: citation.openCodes('presentationForm'),
    series: series && {
      name: series.text('name'),
      issue: series.text('issueIdentification'),
      page: series.text('page'),
    },
    collectiveTitle: citation.text('collectiveTitle'),
    citationDetails: citation.paragraphs('otherCitationDetails')[0],
    links: readLinks(citation, 'onlineResource'),
  };
}

function readDescription(
  node: IsoNode,
): Part<'abstract' | 'purpose' | 'credits' | 'notes' | 'status' | 'graphics' | 'maintenance'> {
  const maintenance = node.objects('resourceMaintenance');
  return {
    abstract: node.paragraphs('abstract')[0],
    purpose: node.paragraphs('purpose')[0],
    credits: node.paragraphs('credit'),
    notes: withoutAdministration(node, 'supplementalInformation')[0],
    status: node.codes('status', 'status'),
    graphics: node.objects('graphicOverview').map((graphic) => ({
      url: readLinks(graphic, 'linkage')[0]?.url ?? readAddress(graphic, 'fileName'),
      description: graphic.text('fileDescription'),
      type: graphic.text('fileType'),
    })),
    maintenance: {
      frequencies: maintenance.flatMap((entry) => entry.codes('update frequency', 'maintenanceAndUpdateFrequency')),
      notes: maintenance.flatMap((entry) => entry.paragraphs('maintenanceNote')),
    },
  };
}

function readSubjects(node: IsoNode): Part<'keywords' | 'topics' | 'languages' | 'characterSets' | 'representations'> {
  const locales = [node, ...node.objects('defaultLocale', 'otherLocale')];
  return {
    keywords: node.objects('descriptiveKeywords').map((group) => ({
      terms: group.texts('keyword'),
      type: group.openCodes('type')[0],
      vocabulary: readCitation(group.object('thesaurusName')),
    })),
    topics: node.codes('topic', 'topicCategory'),
    languages: locales.flatMap((locale) => locale.languages('language')),
    characterSets: locales.flatMap((locale) => locale.codes('character set', 'characterSet', 'characterEncoding')),
    representations: node.codes('spatial representation', 'spatialRepresentationType'),
  };
}
