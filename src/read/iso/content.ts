import { groupBy } from '../../model/lists.js';
import type { KeywordGroup, MetadataRecord, Variable } from '../../model/record.js';
import type { Value } from '../../model/value.js';
import { isWorthSearching } from '../values/content-names.js';
import { isAbsoluteUri } from '../values/links.js';
import { readAcquisition } from './acquisition.js';
import type { IsoNode } from './node.js';
import { meaningful, readUnit } from './units.js';

type Content = Pick<MetadataRecord, 'variables' | 'instruments' | 'platforms' | 'contentTerms' | 'keywords'>;

const LONGEST_NAME = 100;

/** Reads what the data holds, and what it was gathered with. */
export function readContent(root: IsoNode, keywords: readonly KeywordGroup[]): Content {
  const variables = root
    .objects('contentInfo')
    .flatMap((section) => [...readCoverage(section), ...readFeatureAttributes(section)]);
  const { instruments, platforms } = readAcquisition(root);
  const names = [
    ...variables.flatMap(({ name, otherNames }) => [name, ...otherNames]),
    ...[...instruments, ...platforms].map(({ name }) => name),
  ];
  const terms = names.filter((name) => name !== undefined).filter(isWorthSearching);
  return { variables, instruments, platforms, ...besideKeywords(terms, keywords) };
}

/** A term that is a keyword already is not listed again. The keyword then stands for both. */
function besideKeywords(
  terms: readonly Value[],
  groups: readonly KeywordGroup[],
): Pick<Content, 'contentTerms' | 'keywords'> {
  if (terms.length === 0) return { contentTerms: terms, keywords: groups };
  const unlisted = groupBy(terms, ({ text }) => text);
  const keywords = groups.map((group) => ({
    ...group,
    terms: group.terms.map((keyword) => {
      const same = unlisted.get(keyword.text) ?? [];
      unlisted.delete(keyword.text);
      return { ...keyword, origins: [keyword, ...same].flatMap(({ origins }) => origins) };
    }),
  }));
  return { contentTerms: terms.filter(({ text }) => unlisted.has(text)), keywords };
}

function readCoverage(coverage: IsoNode): Variable[] {
  // In ISO 19115:2003, a band's range and unit are its wavelengths. Outside imagery, producers give the data's unit there.
  const isImagery = coverage.isoClass.endsWith('ImageDescription');
  const variables = [
    ...coverage.objects('dimension').map((node) => ({
      ...readNames(node),
      unit: isImagery ? undefined : readUnit(node, 'units'),
    })),
    ...coverage
      .objects('attributeGroup')
      .flatMap((group) => group.objects('attribute'))
      .map((node) => ({
        ...readNames(node),
        unit: readUnit(node, 'units'),
        minimum: node.decimal('minValue'),
        maximum: node.decimal('maxValue'),
      })),
  ].filter(({ name }) => name);
  if (variables.length > 0) return variables;
  // A coverage of one quantity often names it here, and lists no dimensions.
  return meaningful(coverage, coverage.texts('attributeDescription').filter(isName)).map((name) => ({
    name,
    otherNames: [],
  }));
}

/** A name from a vocabulary comes before the name of the column, and a short description stands in for both. */
function readNames(node: IsoNode): Variable {
  const identifiers = node.objects('name');
  const [identifier] = identifiers.filter((one) => one.text('codeSpace') ?? one.text('code')?.link);
  const coded = [...new Set([identifier, ...identifiers])].map((one) => one?.text('code'));
  const [name, ...otherNames] = meaningful(node, [...coded, node.object('sequenceIdentifier')?.text('aName')]);
  const [description] = meaningful(node, [
    ...node.paragraphs('descriptor', 'description'),
    ...identifiers.flatMap((one) => one.paragraphs('description')),
  ]);
  if (name) return { name, otherNames, description, vocabulary: identifier?.text('codeSpace') };
  return { name: description && isName(description) ? description : undefined, otherNames };
}

function isName({ text }: Value): boolean {
  return text.length <= LONGEST_NAME && !text.includes('\n') && !isAbsoluteUri(text);
}

/** The columns of a feature catalogue (ISO 19110) that is written out in the record. */
function readFeatureAttributes(section: IsoNode): Variable[] {
  return section
    .objectsWithin('carrierOfCharacteristics')
    .filter(({ isoClass }) => isoClass === 'FC_FeatureAttribute')
    .flatMap((node) =>
      meaningful(node, [node.text('memberName')]).map((name) => ({
        name,
        otherNames: [],
        description: node.paragraphs('definition')[0],
        unit: readUnit(node, 'valueMeasurementUnit'),
      })),
    );
}
