import { expect, test } from 'vitest';
import { vocabulary } from '../../src/syntax/data/table.ts';
import { convert, read, rulesOf, xpathOf } from '../support/convert.js';
import { constraint, isoRecord, nest, OGL } from '../support/records.js';
import { BY, CC_BY, limitation, onUse } from './support.js';

const BY_NC = 'https://creativecommons.org/licenses/by-nc/4.0/';
const OWN = 'https://terms.example.org/open';
const asLicence = (words) => constraint('use', 'license', words);
const readingOf = (constraints) => read(isoRecord({ constraints }));
const licencesOf = (constraints) => readingOf(constraints).record.licences.map(({ url }) => url.text);

test.each([
  ['Creative Commons Attribution 4.0 International', BY],
  ['Creative Commons Attribution-NonCommercial 4.0 International Public License', BY_NC],
  ['cc-by-nc-4.0', BY_NC],
  ['CC BY 4.0', BY],
  ['Creative Commons Namensnennung 4.0 International', BY],
  ['You may reuse these data under the terms of CC BY 4.0.', BY],
  ['This dataset is made available by Test Survey under CC BY 4.0.', BY],
  ['Attribution 4.0 International (CC BY 4.0)', BY],
  ['Creative Commons Attribution 3.0 Australia License', 'https://creativecommons.org/licenses/by/3.0/au/'],
  ['CC0 1.0 Universal', 'https://creativecommons.org/publicdomain/zero/1.0/'],
  ['Open Government Licence v3.0', OGL],
  ['Open Government Licence, version 3', OGL],
  ['These data are released under CC BY 4.0, which lets anybody build on them. Tell us what you make.', BY],
])('"%s" names its licence', (words, url) => {
  expect(licencesOf(limitation(words))).toEqual([url]);
});

test('each licence in the table is found by its identifier, and its address finds the same row', () => {
  const table = vocabulary('licences');
  for (const { spdx, url } of table.rows) {
    expect([spdx, ...licencesOf(onUse(spdx))]).toEqual([spdx, url]);
    expect(table.nearest(url).spdx).toBe(spdx);
  }
});

test.each([
  ['a French label', asLicence(`Licence ouverte : ${OWN}`)],
  ['a Finnish label', asLicence(`Käyttöehdot: ${OWN}`)],
  ['a label that says licence, in any block', onUse(`Lizenz: ${OWN}`)],
  ['nothing but the link', asLicence(OWN)],
  ["Germany's JSON", onUse(JSON.stringify({ id: 'open', name: 'Offene Lizenz', url: OWN, quelle: 'Test Survey' }))],
  [
    'an MD_Commons',
    nest(
      'resourceConstraints',
      `<m:MD_Commons xmlns:m="urn:mcp"><m:licenseLink>${nest('URL', OWN)}</m:licenseLink></m:MD_Commons>`,
    ),
  ],
])('a link after %s is the licence', (_, constraints) => {
  expect(licencesOf(constraints)).toEqual([OWN]);
});

test.each([
  ['has no version', onUse('Creative Commons Attribution')],
  ['is a port that is not in the table', onUse('CC BY 3.0 Austria')],
  ['is further reading', asLicence(`For more information: ${OWN}`)],
  ['is in other JSON', asLicence(JSON.stringify({ name: 'Pilots', url: OWN, group: 'pilots' }))],
])('a licence that %s is not stated', (_, constraints) => {
  expect(licencesOf(constraints)).toEqual([]);
});

test.each([
  onUse(`These data are not released under ${BY}.`),
  onUse('Not licensed under CC BY 4.0', BY),
  onUse('CC BY 4.0 does not apply.'),
  onUse('Diese Daten stehen nicht unter CC BY 4.0.'),
  onUse('The data will be released under CC BY 4.0.'),
  onUse(`Skerry Charts publish the coastline under ${BY}.`),
  onUse('CC BY 4.0 covers the coastline.'),
  onUse('Contains data from Skerry Charts. Licensed under CC BY 4.0.'),
  asLicence(`Input coastline: ${BY}`),
  onUse(`Licensed under ${BY} and under ${BY_NC} as agreed.`),
  onUse('CC BY 4.0') + onUse('CC BY-NC 4.0'),
  onUse('CC BY-NC 4.0', BY),
  onUse('CC BY 4.0 (proposed)'),
  onUse('Licensed under CC BY 4.0. This does not apply to the data files.'),
  onUse('The paper is published under CC BY 4.0.', BY),
  asLicence('Bathymetry from Skerry Charts: CC BY 4.0'),
])('case %#: a licence in doubt is a question, and no target states it', (constraints) => {
  expect(licencesOf(constraints)).toEqual([]);
  const output = convert(isoRecord({ constraints }), 'datacite-4.7');
  expect(output.text).not.toMatch(/rightsURI="https:\/\/creativecommons|rightsIdentifier/);
  expect(output.findings.find(({ rule }) => rule === 'licence-in-doubt').ask).toBe('useConditions');
});

test('a licence that is both named and linked has one address', () => {
  const own = 'http://creativecommons.org/licenses/by/4.0/legalcode';
  expect(new Set(licencesOf(limitation('CC-BY-4.0') + onUse('Attribution 4.0', own)))).toEqual(new Set([own]));
});

test('placeholders are not rights statements, and "None" alone tells MEDIN that no conditions apply', () => {
  const placeholders = limitation('None') + onUse('n/a') + onUse('Not applicable');
  const datacite = convert(isoRecord({ constraints: placeholders + CC_BY }), 'datacite-4.7');
  expect(xpathOf(datacite.text)('//rights')).toEqual(['CC BY 4.0', 'no limitations']);
  const medin = (constraints) => convert(isoRecord({ constraints }), 'medin');
  expect(xpathOf(medin(placeholders).text)('//*[useConstraints]/otherConstraints/*')).toEqual(['no conditions apply']);
  expect(rulesOf(medin(onUse('n/a')))).toContain('medin-21');
});
