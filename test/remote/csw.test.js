import { describe, expect, it } from 'vitest';
import { Tally } from '../../src/jobs/harvest/tally.ts';
import { readDocument } from '../support/documents.js';
import { bare, isoRecord, text } from '../support/records.js';
import { csw, cswException, cswPage, harvest, namesOf, recordsNamed, someRecords } from './catalogues.js';
import { always, PASSING_FAULTS, serve } from './server.js';

const ALL = ['r1', 'r2', 'r3', 'r4', 'r5'];
const at =
  (position) =>
  ({ query }) =>
    query.startPosition === String(position);

async function catalogue(options, records = someRecords(5)) {
  const site = await serve(csw(records, options));
  return { ...site, records, address: `${site.url}/csw?service=CSW` };
}

describe('paging', () => {
  it.each(['zero', 'past the total'])('reads every page of a list that ends with %s', async (end) => {
    const { address, requests, url } = await catalogue({ end });
    const documents = await harvest(address);
    expect(documents.flatMap((document) => [...readDocument(document)][0].reading.record.metadata.id.text)).toEqual(
      ALL,
    );
    expect(documents[4]).toMatchObject({ source: `${url}/csw#r5`, home: `${url}/csw#r5`, harvest: address });
    expect(requests.map(({ query }) => query.startPosition)).toEqual(['1', '3', '5']);
  });

  it.each(['', '?SERVICE=csw&REQUEST=GetCapabilities', '?request=GetRecords&elementSetName=brief&resultType=hits'])(
    'gives the same homes and harvest for /csw%s',
    async (query) => {
      const { address, url } = await catalogue();
      const identities = async (input) => (await harvest(input)).map(({ home, harvest }) => [home, harvest]);
      expect(await identities(`${url}/csw${query}`)).toEqual(await identities(address));
    },
  );

  it("counts a record's lines from its own start, whatever the page size", async () => {
    const { address } = await catalogue();
    const linesOf = async (input) =>
      (await harvest(input)).map(({ content }) => content.document.root.children[0].line);
    expect(await linesOf(address)).toEqual([4, 4, 4, 4, 4]);
  });

  it('passes a filter on, and then does not claim to list everything', async () => {
    const { address, requests, url } = await catalogue();
    const [first] = await harvest(`${address}&constraint=AnyText%20like%20'%25ice%25'`);
    expect(requests[1].query).toMatchObject({ constraint: "AnyText like '%ice%'", constraintLanguage: 'CQL_TEXT' });
    expect([first.home, first.harvest]).toEqual([`${url}/csw#r1`, undefined]);
  });

  it('starts where it is told, and then does not claim to list everything', async () => {
    const documents = await harvest(`${(await catalogue()).address}&startPosition=4`);
    expect(namesOf(documents)).toEqual(['r4', 'r5']);
    expect(documents[0].harvest).toBeUndefined();
  });

  it('goes on when a server says too soon that there is no next record', async () => {
    const { address, fail, records } = await catalogue();
    fail(at(3), () => cswPage(records.slice(2, 4), 5, 0));
    expect(namesOf(await harvest(address))).toEqual(ALL);
  });

  it('keeps records that share an identifier, or have none', async () => {
    const xml = (id, title) => ({ xml: bare(isoRecord({ id, title: text('title', title) })) });
    const { address } = await catalogue({}, [xml('twin', 'A'), xml('twin', 'B'), xml('', 'C')]);
    expect(namesOf(await harvest(address))).toEqual(['twin', 'twin', expect.stringMatching(/^[\da-f]{40}$/)]);
  });

  it('reports a Dublin Core record in the list by itself', async () => {
    const dublinCore = '<csw:Record><identifier xmlns="http://purl.org/dc/elements/1.1/">dc</identifier></csw:Record>';
    const documents = await harvest((await catalogue({}, [{ xml: dublinCore }, ...recordsNamed('a')])).address);
    expect(namesOf(documents)).toEqual(['dc', 'a']);
    expect([...readDocument(documents[0])][0].error).toContain('a Dublin Core record');
  });
});

describe('a troubled server', () => {
  it.each(PASSING_FAULTS)('recovers from %s, and says so if it cannot', async (_, fault) => {
    const { address, fail } = await catalogue();
    fail(at(3), fault, 2);
    expect(namesOf(await harvest(address))).toEqual(ALL);
    fail(at(3), fault, Infinity);
    const stopped = /^The harvest is incomplete: it stopped after 2 records\. The (server answered 503|connection was)/;
    expect(namesOf(await harvest(address))).toEqual(['r1', 'r2', expect.stringMatching(stopped)]);
  });

  it.each([5, 3, 0])('goes on, and is incomplete, after an empty page whose next record is %i', async (next) => {
    const { address, fail } = await catalogue();
    fail(at(3), () => cswPage([], 5, next));
    const short = expect.stringContaining('announced 5 records, but gave 3');
    expect(namesOf(await harvest(address))).toEqual(['r1', 'r2', 'r5', short]);
  });

  it('fails on an empty catalogue, but not on a filter that matches nothing', async () => {
    const { address } = await catalogue({}, []);
    expect(namesOf(await harvest(address))).toEqual(['The catalogue lists no records.']);
    expect(await harvest(`${address}&constraint=x`)).toEqual([]);
  });

  it.each([200, 400])('takes an exception with the status %i for an error', async (code) => {
    const { address, fail } = await catalogue();
    fail(
      at(3),
      () => ({ status: code, body: cswException('NoApplicableCode', 'The index is being rebuilt') }),
      Infinity,
    );
    expect(namesOf(await harvest(address))[2]).toContain('"NoApplicableCode: The index is being rebuilt"');
  });

  it.each([
    ['<!doctype html><title>Sign in</title>', 'it is a web page'],
    ['<GetRecordsResponse/>', 'no SearchResults'],
    ['', 'It is empty'],
  ])('fails on the reply %j', async (body, message) => {
    const { address, fail } = await catalogue();
    fail(always, () => body);
    expect(namesOf(await harvest(address))).toEqual([expect.stringContaining(message)]);
  });

  it.each([0, 2, 4])('loses only the malformed record at index %i of a list', async (index) => {
    const { address, records } = await catalogue();
    records[index].xml = records[index].xml.replace('Snow', 'R&D');
    const documents = await harvest(address);
    expect(namesOf(documents)).toEqual(ALL.with(index, expect.stringContaining('The reply cannot be read at line')));
    expect(documents[index].source).toMatch(new RegExp(`#position-${index + 1}$`));
  });

  it('gives up on a server whose every page is malformed', async () => {
    const site = await serve(() => '<GetRecordsResponse><SearchResults>');
    const names = namesOf(await harvest(`${site.url}?service=CSW`));
    expect(names).toEqual(Array(3).fill(expect.stringContaining('The reply cannot be read')));
  });

  it('goes back for a record that was skipped because another was deleted meanwhile', async () => {
    const { address, fail, records } = await catalogue();
    fail(at(3), (request, answer) => records.shift() && answer(request));
    expect(namesOf(await harvest(address))).toEqual(['r1', 'r2', 'r4', 'r5', 'r3']);
  });

  it('stops a server that gives the same page for ever', async () => {
    const site = await serve(() => cswPage(someRecords(2), 1e9, 3));
    const names = namesOf(await harvest(`${site.url}?service=CSW`));
    expect(names).toEqual(['r1', 'r2', expect.stringContaining('page for ever')]);
    expect(site.requests).toHaveLength(14);
  });

  it('stops a server that makes up new records for ever', () => {
    const tally = new Tally({ mostRecords: 3 });
    for (const name of ['a', 'b', 'c']) {
      tally.endPage();
      tally.isNew(name);
    }
    expect(() => tally.endPage()).toThrow('more than 3 records');
  });
});
