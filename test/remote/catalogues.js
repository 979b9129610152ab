// Stand-ins for catalogue servers. Each reads its list of records at every request, so a test can change it.
import { fetchDocuments } from '../../src/jobs/harvest/fetch-documents.ts';
import { bare, escapeXml, isoRecord } from '../support/records.js';
import { fakeClock } from './server.js';

const GMD = 'http://www.isotc211.org/2005/gmd';

export const recordsNamed = (...ids) => ids.map((id) => ({ id, xml: bare(isoRecord({ id })) }));
export const someRecords = (count) => recordsNamed(...Array.from({ length: count }, (_, index) => `r${index + 1}`));

/** The documents at an address, with no real waiting between retries. */
export async function harvest(url, options = {}) {
  const documents = [];
  for await (const document of fetchDocuments(url, { env: {}, clock: fakeClock(), ...options }))
    documents.push(document);
  return documents;
}

/** Each document's name, or the message of one that failed. */
export const namesOf = (documents) =>
  documents.map(({ home, content }) => (content.kind === 'failed' ? content.message : home.replace(/.*[#/]/, '')));

export const cswException = (code, text) =>
  `<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows" version="1.2.0">
<ows:Exception exceptionCode="${code}"><ows:ExceptionText>${text}</ows:ExceptionText></ows:Exception>
</ows:ExceptionReport>`;

export const cswPage = (records, matched, next) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<csw:GetRecordsResponse xmlns:csw="http://www.opengis.net/cat/csw/2.0.2">
<csw:SearchStatus timestamp="2026-01-15T00:00:00Z"/>
<csw:SearchResults numberOfRecordsMatched="${matched}" numberOfRecordsReturned="${records.length}" elementSet="full" nextRecord="${next}">
${records.map(({ xml }) => xml).join('\n')}</csw:SearchResults>
</csw:GetRecordsResponse>`;

export const cswRecord = (record) =>
  `<csw:GetRecordByIdResponse xmlns:csw="http://www.opengis.net/cat/csw/2.0.2">${record?.xml ?? ''}</csw:GetRecordByIdResponse>`;

/** Real servers end a list with a `nextRecord` of 0, or of one past the total. */
export const csw =
  (records, { pageSize = 2, end = 'zero' } = {}) =>
  ({ query }) => {
    if (query.request === 'GetRecordById') return cswRecord(records.find(({ id }) => id === query.id));
    const needed = {
      service: 'CSW',
      version: '2.0.2',
      request: 'GetRecords',
      elementSetName: 'full',
      outputSchema: GMD,
    };
    const wrong = Object.keys(needed).find((name) => query[name] !== needed[name]);
    if (wrong || !query.typeNames) return cswException('MissingParameterValue', wrong ?? 'typeNames');
    const start = Number(query.startPosition ?? 1);
    const size = query.resultType === 'results' ? Math.min(pageSize, Number(query.maxRecords ?? 10)) : 0;
    const page = records.slice(start - 1, start - 1 + size);
    const next = start + page.length;
    return cswPage(page, records.length, next > records.length && end === 'zero' ? 0 : next);
  };

export const oaiReply = (content) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2026-01-15T00:00:00Z</responseDate><request>https://catalogue.example.org/oai</request>
${content}</OAI-PMH>`;

export const oaiError = (code) => oaiReply(`<error code="${code}">Sorry</error>`);

const oaiRecord = ({ id, xml, isDeleted, changed = '2025-01-01' }) =>
  `<record><header${isDeleted ? ' status="deleted"' : ''}><identifier>oai:example.org:${id}</identifier>
<datestamp>${changed}</datestamp></header>${isDeleted ? '' : `<metadata>${xml}</metadata>`}</record>`;

export const oaiPage = (records, token, size) =>
  oaiReply(`<ListRecords>${records.map(oaiRecord).join('\n')}
<resumptionToken${size ? ` completeListSize="${size}"` : ''}>${escapeXml(token)}</resumptionToken></ListRecords>`);

/** Its tokens have characters that must be escaped, both in XML and in a URL. */
export const oaiPmh =
  (records, { pageSize = 2, formats = { oai_dc: 'http://www.openarchives.org/OAI/2.0/oai_dc/', gemini: GMD } } = {}) =>
  ({ query: { verb, resumptionToken, ...others } }) => {
    if (verb === 'ListMetadataFormats') {
      const listed = Object.entries(formats).map(
        ([prefix, namespace]) =>
          `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix><schema>${namespace}.xsd</schema><metadataNamespace>${namespace}</metadataNamespace></metadataFormat>`,
      );
      return oaiReply(`<ListMetadataFormats>${listed.join('')}</ListMetadataFormats>`);
    }
    if (verb !== 'ListRecords' && verb !== 'GetRecord') return oaiError('badVerb');
    if (resumptionToken && Object.keys(others).length > 0) return oaiError('badArgument');
    if (!resumptionToken && formats[others.metadataPrefix] !== GMD) return oaiError('cannotDisseminateFormat');
    if (verb === 'GetRecord') {
      const record = records.find(({ id }) => others.identifier === `oai:example.org:${id}`);
      return record ? oaiReply(`<GetRecord>${oaiRecord(record)}</GetRecord>`) : oaiError('idDoesNotExist');
    }

    const [offset, from] = resumptionToken?.split('&+ /') ?? [0, others.from ?? ''];
    if (from === undefined) return oaiError('badResumptionToken');
    const listed = records.filter(({ changed = '2025-01-01' }) => changed >= from);
    if (listed.length === 0) return oaiError('noRecordsMatch');
    const end = Number(offset) + pageSize;
    return oaiPage(listed.slice(offset, end), end < listed.length ? `${end}&+ /${from}` : '', listed.length);
  };

/** Serves files, by path, and an index in the manner of Apache for each folder. */
export const webFolder =
  (files) =>
  ({ url }) => {
    const path = decodeURIComponent(url.pathname);
    if (path in files) return files[path];
    const below = Object.keys(files).filter((file) => file.startsWith(path.replace(/\/?$/, '/')));
    if (below.length === 0) return { status: 404 };
    if (!path.endsWith('/')) return { status: 301, headers: { location: `${url.pathname}/` } };
    const names = new Set(below.map((file) => file.slice(path.length).replace(/\/.*/, '/')));
    const links = [...names].map((name) => `<a href="${name.replace(/[^/]+/, encodeURIComponent)}">${name}</a>`);
    return `<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2 Final//EN">
<html><body><pre><a href="?C=N;O=D">Name</a><hr><a href="../">Parent Directory</a>\n${links.join('\n')}</pre></body></html>`;
  };

/** OGC API - Records at `/items`. `linksOf` gives an item's links, and `origin` is how the server names itself. */
export const recordsApi =
  (records, { pageSize = 2, origin = '', linksOf = () => [] } = {}) =>
  ({ url, query }) => {
    const feature = (record) => ({ id: record.id, properties: { size: record.xml.length }, links: linksOf(record) });
    if (url.pathname !== '/items') {
      const record = records.find(({ id }) => url.pathname.endsWith(`/${encodeURIComponent(id)}`));
      if (!record) return { status: 404 };
      return query.f === 'xml' || url.pathname.startsWith('/iso/') ? record.xml : JSON.stringify(feature(record));
    }
    const end = Number(query.offset ?? 0) + pageSize;
    return JSON.stringify({
      type: 'FeatureCollection',
      numberMatched: records.length,
      features: records.slice(end - pageSize, end).map(feature),
      links: end < records.length ? [{ rel: 'next', href: `${origin}/items?offset=${end}` }] : [],
    });
  };
