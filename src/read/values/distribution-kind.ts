import type { Distribution, Link } from '../../model/record.js';
import { composed, plain } from '../../model/value.js';

const OGC_SERVICES = { WMTS: 'Map Tile', WMS: 'Map', WFS: 'Feature', WCS: 'Coverage', WPS: 'Processing' };

/** How each kind of service shows itself: in a link's protocol or format, or in its address. */
const SERVICE_SIGNS: readonly { type: string; label: RegExp; url: RegExp }[] = [
  ...Object.entries(OGC_SERVICES).map(([type, word]) => ({
    type,
    label: new RegExp(`(\\b|NC)${type}\\b|Web ${word} Service`, 'i'),
    url: new RegExp(`[?&]service=${type}\\b|/${type}(server)?/?(\\?|$)`, 'i'),
  })),
  { type: 'CSW', label: /\bCSW\b/i, url: /[?&]service=CSW\b(?!.*GetRecordById)/i },
  { type: 'SOS', label: /OGC:SOS\b/i, url: /[?&]service=SOS\b/i },
  { type: 'OGC API', label: /OGC[ :-]?API/i, url: /\/ogcapi\/collections\b/i },
  {
    type: 'ArcGIS',
    label: /^ESRI:|ArcGIS .*(Service|Layer)/i,
    url: /\/rest\/services\/.*(Map|Feature|Image|VectorTile|Scene)Server\b/i,
  },
  { type: 'OPeNDAP', label: /\b(OPeN)?DAP\b/i, url: /\/dodsC\//i },
];

const DATA_FILE = /^[^?#]+\.(zip|gz|tgz|tar|7z|csv|tsv|nc|hdf|h5|gpkg|geojson|gml|km[lz]|tiff?|xlsx?|ods)$/i;

const KIND_BY_FUNCTION = new Map([
  ['download', 'download'],
  ['fileAccess', 'download'],
  ['order', 'order'],
  ['offlineAccess', 'order'],
  ['information', 'page'],
  ['search', 'page'],
  ['browsing', 'page'],
  ['browseGraphic', 'page'],
  ['completeMetadata', 'page'],
]);

/** Says what a link is for. A service is recognised first, since records often call one a download. */
export function classified(link: Link, formatName = ''): Distribution {
  const url = link.url?.text ?? '';
  const protocol = `${link.protocol?.text ?? ''} ${link.protocol?.link?.text ?? ''}`;
  const sign =
    SERVICE_SIGNS.find(({ label }) => label.test(protocol)) ??
    SERVICE_SIGNS.find((signs) => signs.url.test(url)) ??
    SERVICE_SIGNS.find(({ label }) => label.test(formatName));
  if (sign && link.url) {
    const type =
      link.protocol && sign.label.test(protocol)
        ? composed(sign.type, [link.protocol], 'Only the kind of service was kept.')
        : plain(sign.type);
    return { ...link, kind: plain('service'), service: { type, endpoint: plain(endpointOf(url)) } };
  }
  const kind =
    KIND_BY_FUNCTION.get(link.function?.text ?? '') ??
    (/download/i.test(protocol) || (!link.function && DATA_FILE.test(url)) ? 'download' : undefined);
  return { ...link, kind: kind === undefined ? undefined : plain(kind) };
}

/** A service's address without the parameters of one request. Others, such as MapServer's `map`, are part of it. */
function endpointOf(url: string): string {
  const [base = '', query = ''] = url.split('?', 2);
  const ofOneRequest =
    /^(service|request|(accept)?versions?|layers?|type_?names?|(output)?format|styles|[sc]rs(name)?|bbox|width|height|f|count|maxfeatures|transparent)(=|$)/i;
  const kept = query.split('&').filter((parameter) => parameter && !ofOneRequest.test(parameter));
  return kept.length > 0 ? `${base}?${kept.join('&')}` : base;
}
