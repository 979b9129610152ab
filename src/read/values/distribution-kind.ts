import type { Distribution, Link } from '../../model/record.js';
import { composed, plain } from '../../model/value.js';
import { vocabulary } from '../../syntax/data/table.js';
import { fileTypeOf } from './file-format.js';

const patternOf = (source: string | undefined): RegExp | undefined => (source ? new RegExp(source, 'i') : undefined);

const SERVICE_SIGNS = (vocabulary('services')?.rows ?? []).map((row) => ({
  type: row.type ?? '',
  label: patternOf(row.label),
  address: patternOf(row.address),
  likelyAddress: patternOf(row.likelyAddress),
}));

const KIND_BY_FUNCTION = new Map([
  ['download', 'download'],
  ['fileAccess', 'download'],
  ['order', 'order'],
  ['offlineAccess', 'order'],
  ['emailService', 'order'],
  ['information', 'page'],
  ['search', 'page'],
  ['browsing', 'page'],
  ['browseGraphic', 'page'],
  ['completeMetadata', 'page'],
]);

/** Says what a link is for. A service is recognised first, since records often call one a download. */
export function classified(link: Link, ...formatNames: (string | undefined)[]): Distribution {
  const url = link.url?.text ?? '';
  const protocol = `${link.protocol?.text ?? ''} ${link.protocol?.link?.text ?? ''}`;
  const marked = markedKind(link.function?.text ?? '', protocol);
  const labels = [...formatNames, link.profile?.text].filter((text) => text !== undefined);
  const sign =
    SERVICE_SIGNS.find(({ label }) => label?.test(protocol)) ??
    SERVICE_SIGNS.find(({ address }) => address?.test(url)) ??
    SERVICE_SIGNS.find(({ label }) => labels.some((text) => label?.test(text))) ??
    SERVICE_SIGNS.find(({ likelyAddress }) => marked !== 'page' && likelyAddress?.test(url));
  if (sign && link.url) {
    const type =
      link.protocol && sign.label?.test(protocol)
        ? composed(sign.type, [link.protocol], 'Only the kind of service was kept.')
        : plain(sign.type);
    return { ...link, kind: plain('service'), service: { type, endpoint: plain(endpointOf(url, sign.type)) } };
  }
  const kind = marked ?? (leadsToData(link, url, protocol) ? 'download' : undefined);
  return { ...link, kind: kind === undefined ? undefined : plain(kind) };
}

/** A download behind a registration has to be asked for, as an order has. */
function markedKind(purpose: string, protocol: string): string | undefined {
  const isDownload = /download/i.test(purpose) || /download/i.test(protocol);
  if (isDownload && /regist/i.test(purpose + protocol)) return 'order';
  return KIND_BY_FUNCTION.get(purpose) ?? (isDownload ? 'download' : undefined);
}

/** Whether a link that is not marked leads to an FTP server or a data file. A document or a picture may be about the data. */
function leadsToData(link: Link, url: string, protocol: string): boolean {
  if (link.function) return false;
  const file = fileTypeOf(url);
  const isData = Boolean((file?.archive ?? file?.content)?.holds);
  return isData || (!file && (/^s?ftps?:/i.test(url) || /\bs?ftps?\b/i.test(protocol)));
}

/** A service's address without the parameters of one request. Others, such as MapServer's `map`, are part of it. */
function endpointOf(url: string, type: string): string {
  const [base = '', query = ''] = url.split('?', 2);
  // ERDDAP takes the format of its reply as an extension, and a selection of the data as the query.
  if (type === 'ERDDAP') return base.replace(/(dap\/[^/.]+)\.\w+$/, '$1');
  const ofOneRequest =
    /^(service|request|(accept)?versions?|layers?|type_?names?|(output)?format|styles|[sc]rs(name)?|bbox|width|height|f|count|maxfeatures|transparent)(=|$)/i;
  const kept = query.split('&').filter((parameter) => parameter && !ofOneRequest.test(parameter));
  return kept.length > 0 ? `${base}?${kept.join('&')}` : base;
}
