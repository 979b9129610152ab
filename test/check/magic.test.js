import { describe, expect, test } from 'vitest';
import { code, date, identifier, nest, party, text } from '../support/records.js';
import { add, edited, remove, repeat, replace, set, swap } from './edits.js';
import { MAGIC_ID, magicJson, magicRecord } from './records.js';
import { asIso19115Part3, findingsUnder, names, testEveryRule, TODAY } from './rule-suite.js';

const OTHER_ID = '7d1e9a30-42bc-4f6d-8a15-c3e0b9f27a64';
const dated = (type) => `citation/*/date[.//@codeListValue = "${type}"]`;
const another = swap(MAGIC_ID, OTHER_ID);
const retitled = set('citation/*/title', 'Another map');
const reissued = set('citation/*/edition', '4');
const aggregation = (type) =>
  add(
    'MD_DataIdentification',
    nest(
      'aggregationInfo/MD_AggregateInformation',
      identifier(OTHER_ID, { name: 'aggregateDataSetIdentifier' }),
      code('associationType', 'DS_AssociationTypeCode', type),
    ),
  );
const withoutLicence = (where) =>
  replace(
    `${where}/*[useConstraints]`,
    nest(
      'MD_LegalConstraints',
      code('useConstraints', 'MD_RestrictionCode', 'copyright'),
      text('otherConstraints', 'Ask first.'),
    ),
  );

const BOTH = {
  'iso-19139': asIso19115Part3,
  'magic-01': remove('fileIdentifier'),
  'magic-01-unique': { beside: [another, retitled, reissued], breaks: another },
  'magic-02': remove('report'),
  'magic-02-title': set('specification/*/title', 'MAGIC profile'),
  'magic-02-edition': set('specification/*/date/*/date', '2020-01-01'),
  'magic-02-explanation': set('explanation', 'It complies.'),
  'magic-02-publisher': set('citedResponsibleParty//city', 'Oxford'),
  'magic-02-result': set('pass', 'false'),
  'magic-03': set('hierarchyLevel', 'service'),
  'magic-04': set('identifier/*/code', OTHER_ID),
  'magic-05': remove('citation/*/edition'),
  'magic-05-unique': { beside: [another, retitled, reissued], given: aggregation('revisionOf'), breaks: reissued },
  'magic-05-title': { beside: [another, reissued], breaks: reissued },
  'magic-06': remove(dated('released')),
  'magic-06-date': repeat(dated('released')),
  'magic-06-embargo': {
    given: set(dated('released'), `${TODAY}T09:00:00`),
    breaks: set(dated('released'), '2026-01-16T09:00:00'),
  },
  'magic-07': add('citation/*', date('publication', '2025-06-01')),
  'magic-07-draft': { given: set(dated('publication'), TODAY), breaks: set(dated('publication'), '2026-01-16') },
  'magic-08': set('pointOfContact/*/role', 'author'),
  'magic-08-record': replace('contact', party('pointOfContact', { name: 'contact', organisation: 'Test Centre' })),
  'magic-08-name': remove('pointOfContact//organisationName/*/@title'),
  'magic-08-phone': set('contact//voice', '+44 7700 900123'),
  'magic-08-email': set('pointOfContact//electronicMailAddress', 'maps@example.org'),
  'magic-08-address': remove('pointOfContact//postalCode'),
  'magic-08-website': set('pointOfContact//function', 'download'),
  'magic-09': remove('resourceConstraints[*/accessConstraints]'),
  'magic-10': remove('resourceConstraints[*/useConstraints]'),
  'magic-10-licence': withoutLicence('resourceConstraints'),
  'magic-12': set('resourceMaintenance//maintenanceAndUpdateFrequency', 'sometimes'),
  'magic-13': remove('lineage'),
  'magic-14': set('EX_Extent/@id', 'main'),
  'magic-14-range': set('southBoundLatitude', '-91'),
};

testEveryRule('magic-v1', magicRecord(1), {
  ...BOTH,
  'magic-02-old-link': swap('magic-discovery/v1/', 'magic-discovery-v1/'),
  'magic-11': {
    given: set('resourceMaintenance//maintenanceNote', 'planned'),
    breaks: set('resourceMaintenance//maintenanceNote', 'retired'),
  },
  'magic-11-record': remove('metadataMaintenance//maintenanceNote'),
  'magic-12-record': remove('metadataMaintenance//maintenanceAndUpdateFrequency'),
});

const magic2 = findingsUnder('magic-v2');
testEveryRule('magic-v2', magicRecord(2), {
  ...BOTH,
  'magic-04-old': swap('lantern.data', 'data'),
  'magic-06-planned': {
    breaks: [set(dated('publication'), '2027-01-01'), remove(dated('released'))],
    notes: ['magic-07-draft'],
  },
  'magic-09-record': remove('metadataConstraints[*/accessConstraints]'),
  'magic-10-record': remove('metadataConstraints[*/useConstraints]'),
  'magic-10-record-licence': withoutLicence('metadataConstraints'),
  'magic-11': {
    given: set('resourceMaintenance//maintenanceNote', 'retired'),
    breaks: set('resourceMaintenance//maintenanceNote', 'planned'),
  },
  'magic-15': remove('otherCitationDetails'),
  'magic-16': remove('pointOfContact[.//@codeListValue = "rightsHolder"]'),
});

test.each(['collection', 'fieldSession', 'initiative'])(
  'in edition 2, a %s needs no lineage or citation',
  async (type) => {
    const edits = [set('hierarchyLevel', type), remove('lineage'), remove('otherCitationDetails')];
    expect(await magic2(edited(magicRecord(2), edits))).toEqual([]);
  },
);

test('in edition 1, only a collection needs no lineage', async () => {
  const as = (type) =>
    findingsUnder('magic-v1')(edited(magicRecord(1), set('hierarchyLevel', type), remove('lineage')));
  expect(await as('collection')).toEqual([]);
  expect(names(await as('series'))).toEqual(['magic-13']);
});

test('a draft needs no release date', async () => {
  const findings = await magic2(
    edited(
      magicRecord(2),
      add('citation/*', date('creation', '2025')),
      remove(dated('publication')),
      remove(dated('released')),
    ),
  );
  expect(findings).toMatchObject([{ rule: 'magic-07-draft', severity: 'info' }]);
});

test("one edition's declaration does not satisfy the other", async () => {
  expect(names(await magic2(magicRecord(1)))).toEqual(['magic-02', 'magic-04-old']);
});

test('a member of MAGIC may be a further contact, with details of their own', async () => {
  const member = party('pointOfContact', { person: 'Quill, Ada', organisation: 'MAGIC', email: 'ada@example.org' });
  expect(await magic2(edited(magicRecord(2), add('MD_DataIdentification', member)))).toEqual([]);
});

test('a record may share its edition with one that it is only part of', async () => {
  const whole = edited(magicRecord(2), another, retitled);
  expect(await magic2(edited(magicRecord(2), aggregation('largerWorkCitation')), whole)).toEqual([]);
});

describe.each([1, 2])('BAS JSON under edition %i', (edition) => {
  const findingsIn = findingsUnder(`magic-v${edition}`);
  const changed = (change) => {
    const record = magicJson(edition);
    change(record.identification, record);
    return JSON.stringify(record, null, 2);
  };

  test('passes', async () => {
    expect(await findingsIn(changed(() => undefined))).toEqual([]);
  });

  test.each([
    ['magic-01', (_, record) => delete record.file_identifier],
    ['magic-02-result', (resource) => (resource.domain_consistency[0].result = false)],
    ['magic-03', (_, record) => delete record.hierarchy_level],
    ['magic-04', (resource) => (resource.identifiers[0].namespace = 'example.org')],
    ['magic-05', (resource) => delete resource.edition],
    ['magic-06', (resource) => delete resource.dates.released],
    ['magic-07-draft', (resource) => delete resource.dates.publication],
    ['magic-08-name', (resource) => delete resource.contacts[0].organisation.title],
    ['magic-09', (resource) => resource.constraints.shift()],
    ['magic-10', (resource) => resource.constraints.pop()],
    ['magic-11', (resource) => delete resource.maintenance.progress],
    ['magic-12', (resource) => delete resource.maintenance.maintenance_frequency],
    ['magic-13', (resource) => delete resource.lineage],
    ['magic-14', (resource) => delete resource.extents[0].geographic],
  ])('case %#: breaks %s', async (rule, change) => {
    expect(names(await findingsIn(changed(change)))).toEqual([rule]);
  });

  test('a finding has the line of the JSON', async () => {
    const json = changed((resource) => (resource.contacts[0].phone = '+44 7700 900123'));
    const [{ line }] = await findingsIn(json);
    expect(json.split('\n')[line - 1]).toContain('"phone": "+44 7700 900123"');
  });
});
