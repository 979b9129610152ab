// Checks the stand-ins and the harvester against what real servers sent. `npm run test:reference` runs it, as it needs ../shared.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseDocument, recordsIn } from '../../src/read/document.ts';
import { isIsoRecord } from '../../src/read/iso/namespaces.ts';
import { packaged } from '../../src/syntax/data/files.ts';
import { readDocument } from '../support/documents.js';
import { csw, harvest, namesOf, oaiPmh, oaiReply, someRecords } from './catalogues.js';
import { serve } from './server.js';

const FOLDER = packaged('..', 'shared', 'corpus', 'wrapped');
const REPLIES = readdirSync(FOLDER).map((name) => {
  const bytes = readFileSync(`${FOLDER}/${name}`);
  return { name, bytes, root: parseDocument(bytes).root };
});
const withRoot = (...names) => REPLIES.filter(({ root }) => names.includes(root.name));

/** The path of each element and attribute of an envelope, with namespaces. */
function shapeOf(element, above = '') {
  if (isIsoRecord(element)) return [`${above}/(record)`];
  const path = `${above}/{${element.namespace}}${element.name}`;
  const attributes = element.attributes.map(({ name }) => `${path}/@${name}`);
  return [path, ...attributes, ...element.children.flatMap((child) => shapeOf(child, path))];
}

const summaryOf = ({ reading }) => [reading.record.metadata?.id?.text, reading.sourceValues.length];
const inFile = (bytes) => recordsIn(parseDocument(bytes)).map(({ read }) => summaryOf(read()));
const inHarvest = (documents) =>
  documents.flatMap((document) =>
    document.content.kind === 'failed' ? [] : [...readDocument(document)].map(summaryOf),
  );

describe('the stand-ins use no element or attribute that real replies lack', () => {
  it.each([
    ['GetRecordsResponse', csw, 'service=CSW'],
    ['OAI-PMH', oaiPmh, 'verb=GetRecord&metadataPrefix=gemini&identifier=oai:example.org:r1'],
  ])('%s', async (root, standIn, query) => {
    const answer = standIn(someRecords(1));
    const site = await serve(answer);
    await harvest(`${site.url}?${query}`);
    const shape = shapeOf(parseDocument(answer(site.requests[0])).root);
    expect(shape.at(-1)).toContain('(record)');
    expect(withRoot(root).flatMap((reply) => shapeOf(reply.root))).toEqual(expect.arrayContaining(shape));
  });
});

describe('a harvest gives the records that the saved reply holds', () => {
  it.each(withRoot('GetRecordsResponse'))('$name', async ({ bytes }) => {
    const site = await serve(() => bytes);
    const documents = await harvest(`${site.url}?service=CSW`);
    const records = inFile(bytes);
    expect(inHarvest(documents)).toEqual(records);
    // A page from the middle of a longer list must not pass for the whole.
    const isWhole = bytes.includes(`numberOfRecordsMatched="${records.length}"`);
    expect(namesOf(documents)).toEqual([...records.map(([id]) => id), ...(isWhole ? [] : [expect.any(String)])]);
  });

  it.each(withRoot('GetRecordByIdResponse', 'OAI-PMH'))('$name', async ({ bytes, root }) => {
    const site = await serve(() => bytes);
    const query = root.name === 'OAI-PMH' ? 'verb=GetRecord&metadataPrefix=iso' : 'service=CSW&request=GetRecordById';
    expect(inHarvest(await harvest(`${site.url}?${query}`))).toEqual(inFile(bytes));
  });

  it.each(withRoot('record'))('$name', async ({ bytes }) => {
    const site = await serve(() => oaiReply(`<ListRecords>${bytes}</ListRecords>`));
    const documents = await harvest(`${site.url}?metadataPrefix=iso`);
    expect([documents.length, inHarvest(documents)]).toEqual([1, inFile(bytes)]);
  });
});
