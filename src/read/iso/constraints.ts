import type { MetadataRecord } from '../../model/record.js';
import { composed, type Value } from '../../model/value.js';
import { accessLevel } from '../values/access.js';
import { urlsIn } from '../values/links.js';
import { withoutAdministration } from './administration.js';
import { readLinks } from './link.js';
import type { IsoNode } from './node.js';

type Constraints = Pick<MetadataRecord, 'access' | 'use' | 'licences'>;
type Licence = MetadataRecord['licences'][number];

interface Block {
  readonly accessCodes: Value[];
  readonly useCodes: Value[];
  readonly classifications: Value[];
  readonly statements: { readonly text: Value; readonly isAboutAccess: boolean; readonly licences: Licence[] }[];
}

const KNOWN_LICENCE =
  /\b(?:creativecommons\.org\/(?:licenses|publicdomain)|nationalarchives\.gov\.uk\/doc\/[a-z-]+licence|opendatacommons\.org\/licenses|spdx\.org\/licenses|opensource\.org\/licenses?|apache\.org\/licenses|gnu\.org\/licenses|dcat-ap\.de\/def\/licenses|govdata\.de\/dl-de|authority\/licence)\b/i;
const ACCESS_LINK = /\/LimitationsOnPublicAccess\b|\/access-right\//i;
const USE_LINK = /\/ConditionsApplyingToAccessAndUse\b/i;

const isLicenceCode = (code: Value): boolean => /^licen[cs]e/.test(code.text);

/** Sorts ISO's constraints, however their blocks are laid out, into access terms, use terms and licences. */
export function readConstraints(identification: IsoNode | undefined): Constraints {
  const blocks = (identification?.objects('resourceConstraints') ?? []).map(readBlock);
  const statements = blocks.flatMap((block) => block.statements);
  const terms = statements.filter(({ licences }) => licences.length === 0);
  const access = {
    codes: blocks.flatMap((block) => block.accessCodes),
    statements: terms.filter(({ isAboutAccess }) => isAboutAccess).map(({ text }) => text),
    classifications: blocks.flatMap((block) => block.classifications),
  };
  return {
    access: { ...access, level: accessLevel(access) },
    use: {
      codes: blocks.flatMap((block) => block.useCodes),
      statements: terms.filter(({ isAboutAccess }) => !isAboutAccess).map(({ text }) => text),
    },
    licences: statements.flatMap(({ licences }) => licences),
  };
}

function readBlock(node: IsoNode): Block {
  const accessCodes = node.codes('restriction', 'accessConstraints');
  const useCodes = node.codes('restriction', 'useConstraints');
  const isLicenceBlock = useCodes.some(isLicenceCode);
  const statement = (text: Value, byDefault: boolean): Block['statements'][number] => {
    const link = text.link?.text ?? '';
    const isAboutAccess = ACCESS_LINK.test(link) || (byDefault && !USE_LINK.test(link));
    return { text, isAboutAccess, licences: licencesIn(text, isLicenceBlock, isAboutAccess) };
  };
  return {
    accessCodes,
    useCodes,
    classifications: node.codes('classification', 'classification'),
    statements: [
      ...node.paragraphs('useLimitation').map((text) => statement(text, false)),
      ...node
        .objects('reference')
        .flatMap(readReference)
        .map((text) => statement(text, false)),
      ...withoutAdministration(node, 'otherConstraints').map((text) =>
        statement(text, explainsAccess(text, accessCodes, useCodes)),
      ),
      ...node.paragraphs('userNote', 'handlingDescription').map((text) => statement(text, true)),
    ],
  };
}

/** `otherConstraints` explains whichever side says `otherRestrictions`. If that leaves a doubt, its words decide. */
function explainsAccess(text: Value, accessCodes: readonly Value[], useCodes: readonly Value[]): boolean {
  const weight = (codes: readonly Value[]): number =>
    codes.some((code) => code.text === 'otherRestrictions') ? 2 : Math.min(codes.length, 1);
  const lead = weight(accessCodes) - weight(useCodes);
  return lead === 0 ? /\baccess(?!ed)/i.test(text.text) : lead > 0;
}

/** ISO 19115-3 cites a licence as a document with a title and links. */
function readReference(node: IsoNode): Value[] {
  const urls = readLinks(node, 'onlineResource').flatMap(({ url }) => url ?? []);
  const title = node.text('title');
  const link = urls.find((url) => KNOWN_LICENCE.test(url.text)) ?? title?.link ?? urls[0];
  const label = title ?? link;
  return label ? [{ ...label, link }] : [];
}

/** A known licence's URL counts wherever it stands. Another link counts only if the record calls it a licence. */
function licencesIn(statement: Value, isLicenceBlock: boolean, isAboutAccess: boolean): Licence[] {
  const { link, text } = statement;
  const inProse = urlsIn(text.replace(/(?<![/.\w])(?=(?:www\.)?creativecommons\.org\/)/g, 'https://'))
    .filter((url) => KNOWN_LICENCE.test(url) && !/\.(png|svg|gif|jpe?g)$/i.test(url))
    .map((url) => composed(url, [statement], url === text ? undefined : 'Only the address of the licence was kept.'));

  if (link && KNOWN_LICENCE.test(link.text)) return [{ url: link, statement }];
  if (inProse.length > 0) return [...new Map(inProse.map((url) => [url.text, { url, statement }])).values()];
  if (!link || isAboutAccess || USE_LINK.test(link.text)) return [];
  return isLicenceBlock || /licen[cs]e/i.test(`${text} ${link.text}`) ? [{ url: link, statement }] : [];
}
