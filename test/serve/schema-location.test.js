import { expect, test } from 'vitest';
import { workspace } from '../support/cli.js';
import { isoRecord } from '../support/records.js';
import { serving } from './support.js';

const GMD = 'http://www.isotc211.org/2005/gmd';
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const OURS = `${GMD} ${GMD}/gmd.xsd`;

test.each([
  ['', OURS],
  [XSI, OURS],
  [`${XSI} xsi:schemaLocation='urn:other other.xsd'`, `${OURS} urn:other other.xsd`],
  [`${XSI} xsi:schemaLocation="${GMD} own.xsd"`, `${GMD} own.xsd`],
])('a record whose root has %j names its schema', async (attributes, location) => {
  const xml = isoRecord().replace('<MD_Metadata', `$& ${attributes}`);
  const { oai } = await serving(workspace({ 'out/medin/a.xml': xml }));
  const { at } = await oai('verb=ListRecords&metadataPrefix=iso');
  expect(at('//metadata/*/@*[local-name()="schemaLocation"]')).toEqual([location]);
});
