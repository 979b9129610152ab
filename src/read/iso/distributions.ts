import Big from 'big.js';
import type { Distribution, Format, MetadataRecord, Party, Size } from '../../model/record.js';
import { composed, reworded, supplied, type Value } from '../../model/value.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { classified } from '../values/distribution-kind.js';
import { mediaTypeIn } from '../values/file-format.js';
import { isPlaceholder } from '../values/placeholder.js';
import { withFileFormat, type TypedLink } from './link-format.js';
import { readResource } from './link.js';
import type { IsoNode } from './node.js';
import { readParties } from './parties.js';

type Distributions = Pick<MetadataRecord, 'distributions' | 'formats' | 'sizes'> & { distributors: Party[] };

interface Transfer {
  readonly links: readonly TypedLink[];
  readonly size: Size | undefined;
  readonly format: Format | undefined;
  /** The format, if there is just one, of the distributor that offers this transfer. */
  readonly distributorFormat: Format | undefined;
}

const BYTES_IN = new Map(
  Object.entries({
    b: 1,
    byte: 1,
    kb: 1e3,
    kilobyte: 1e3,
    mb: 1e6,
    megabyte: 1e6,
    gb: 1e9,
    gigabyte: 1e9,
    tb: 1e12,
    terabyte: 1e12,
    kib: 2 ** 10,
    mib: 2 ** 20,
    gib: 2 ** 30,
    tib: 2 ** 40,
  }),
);

/** ISO lists formats and links apart, so a format goes with a link only where no other pairing is possible. */
export function readDistributions(root: IsoNode, identification: IsoNode | undefined): Distributions {
  const sections = root.objects('distributionInfo');
  const sharedFormats = sections.flatMap((section) => section.objects('distributionFormat'));
  const distributors = [
    ...sections
      .flatMap((section) => section.objects('distributor'))
      .map((node) => ({ node, formats: node.objects('distributorFormat') })),
    ...sharedFormats.flatMap((format) =>
      format
        .objects('formatDistributor')
        .map((node) => ({ node, formats: [format, ...node.objects('distributorFormat')] })),
    ),
  ];
  const formatNodes = [...sharedFormats, ...distributors.flatMap(({ formats }) => formats)];
  const formatOf = formatReader();
  const formatsByPairId = new Map(formatNodes.map((node) => [pairId(node, '-fmt'), formatOf(node)]));
  formatsByPairId.delete(undefined);

  const readTransfer = (node: IsoNode, offered: readonly IsoNode[] = []): Transfer => ({
    links: node.objects('onLine').flatMap(readTypedLinks),
    size: readSize(node),
    format: formatsByPairId.get(pairId(node, '-tfo')) ?? formatOf(onlyOne(node.objects('distributionFormat'))),
    // A format that its id ties to one transfer does not describe the others.
    distributorFormat:
      offered.length === 1 && offered[0] && !pairId(offered[0], '-fmt') ? formatOf(offered[0]) : undefined,
  });
  const transferNodes = sections.flatMap((section) => section.objectsWithin('transferOptions'));
  const transfers = [
    ...transferNodes.map((node) => readTransfer(node)),
    ...distributors.flatMap(({ node, formats }) =>
      node.objects('distributorTransferOptions').map((transfer) => readTransfer(transfer, formats)),
    ),
  ];
  const listed = [...new Set(formatNodes.map(formatOf))].filter((format) => format !== undefined);
  const others = (identification?.objects('resourceFormat') ?? []).map(formatOf);
  const links = withSoleFormat(transfers.flatMap(toDistributions), onlyOne(listed));
  const paired = new Set(links.map(({ format }) => format));
  const unpaired = listed.filter((format) => !paired.has(format));
  return {
    distributions: links.map((link) => withFileFormat(link, unpaired, root.source)),
    formats: [...new Set([...listed, ...transfers.map(({ format }) => format), ...others])].filter(
      (format) => format !== undefined,
    ),
    sizes: transfers.flatMap(({ size }) => size ?? []),
    distributors: distributors.flatMap(({ node }) => readParties(node, 'distributorContact', 'distributor')),
  };
}

/** A `gmx:MimeFileType` gives a file's media type beside its name. */
function readTypedLinks(resource: IsoNode): TypedLink[] {
  const types = resource
    .properties('name', 'protocol', 'description')
    .filter(({ element }) => element.children[0]?.name === 'MimeFileType')
    .map((property) => mediaTypeIn(property.contents()[0]?.attribute('type')));
  return readResource(resource).map((link) => ({ ...link, mediaType: types.find(Boolean) }));
}

function onlyOne<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** BAS gives a format and its transfer option the same id, ending in `-fmt` and `-tfo`. */
function pairId(node: IsoNode, suffix: string): string | undefined {
  const id = attributeOf(node.element, 'id')?.value;
  return id?.endsWith(suffix) ? id.slice(0, -suffix.length) : undefined;
}

const isDownload = ({ kind }: Distribution): boolean => kind?.text === 'download';

function toDistributions({ links, size, format, distributorFormat }: Transfer): TypedLink[] {
  const distributions = links.map((link) => classified(link, format?.name?.text, link.mediaType?.text));
  const described = onlyOne(distributions) ?? onlyOne(distributions.filter(isDownload));
  return distributions.map((distribution) => ({
    ...distribution,
    format:
      (distribution === described ? format : undefined) ?? (isDownload(distribution) ? distributorFormat : undefined),
    size: distribution === described ? size : undefined,
  }));
}

/** One format and one download in the whole record can only belong together. */
function withSoleFormat(distributions: readonly TypedLink[], format: Format | undefined): readonly TypedLink[] {
  const download = onlyOne(distributions.filter(isDownload));
  if (distributions.some((distribution) => distribution.format)) return distributions;
  return distributions.map((distribution) => (distribution === download ? { ...distribution, format } : distribution));
}

/** Reads each format once, so that one that is reached in two ways is not taken for two. */
function formatReader(): (node: IsoNode | undefined) => Format | undefined {
  const read = new Map<XmlElement | undefined, Format | undefined>();
  return (node) => {
    if (!read.has(node?.element)) read.set(node?.element, readFormat(node));
    return read.get(node?.element);
  };
}

function readFormat(node: IsoNode | undefined): Format | undefined {
  const citation = node?.object('formatSpecificationCitation');
  const name = node?.text('name') ?? citation?.text('title') ?? citation?.object('identifier')?.text('code');
  if (!node || !name) return undefined;
  const format = {
    name,
    version: node.text('version') ?? citation?.text('edition'),
    amendment: node.text('amendmentNumber'),
    specification: node.text('specification'),
    compression: node.text('fileDecompressionTechnique'),
    mediaType: [name.link, name].map(mediaTypeIn).find(Boolean),
  };
  if (format.mediaType || !isPlaceholder(name.text)) return format;
  // MEDIN calls any format outside its categories Unknown, and the real name is then the specification.
  const { specification, ...rest } = format;
  const isNamed = specification !== undefined && !isPlaceholder(specification.text);
  node.source.leaveOut(isNamed ? name : format, { cause: 'nil', reason: 'It only says that no format is known.' });
  return isNamed ? { ...rest, name: specification, mediaType: mediaTypeIn(specification) } : undefined;
}

/** ISO counts sizes in megabytes. BAS and NASA name another unit in `unitsOfDistribution`, which may also hold prose. */
function readSize(transfer: IsoNode): Size | undefined {
  const amount = transfer.decimal('transferSize');
  if (!amount) return undefined;
  if (Number(amount.text) <= 0) {
    transfer.source.leaveOut(amount, { cause: 'malformed', reason: 'A size that is not above zero is a placeholder.' });
    return undefined;
  }
  const named = transfer.text('unitsOfDistribution');
  const factor = BYTES_IN.get(named?.text.toLowerCase().replace(/s$/, '') ?? '');
  const unit = named && factor ? named : supplied('MB', 'rule', 'ISO 19115 gives sizes in megabytes');
  const bytes = new Big(amount.text).times(factor ?? 1e6);
  const restated = (number: string): Value => composed(number, [amount, unit]);
  return {
    amount: reworded(amount, new Big(amount.text).toFixed()),
    unit,
    bytes: restated(bytes.toFixed(0)),
    megabytes: restated(bytes.div(1e6).toFixed()),
  };
}
