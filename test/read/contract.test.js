// What every reader must do. The same made-up record is given in each form.
import { describe, expect, test } from 'vitest';
import { visitValues } from '../../src/model/value.ts';
import { convert, read } from '../support/convert.js';
import {
  bare,
  box,
  code,
  constraint,
  date,
  identifier,
  isoRecord,
  keywords,
  link,
  nest,
  OGL,
  ORCID,
  party,
  period,
  text,
  transfer,
} from '../support/records.js';

const TITLE = 'Snow & ice <0.5 m';
const ABSTRACT = 'First paragraph.\n\nSecond paragraph.';
const URL = 'https://example.org/snow.csv';

const iso19139 = isoRecord({
  contact: party('pointOfContact', { name: 'contact', organisation: 'Test Centre' }),
  root: '<extra xmlns="urn:local">surplus</extra>',
  referenceSystem: '',
  title: text('title', TITLE),
  abstract: text('abstract', ABSTRACT),
  dates: date('publication', '2021'),
  edition: text('edition', '1.10'),
  identifiers: identifier('10.5072/snow'),
  parties: party('author', { person: 'Quill, Ada', orcid: ORCID, organisation: 'Test Survey' }),
  subjects: keywords([['snow', 'https://example.org/terms/snow']]),
  constraints: constraint('use', 'license', 'OGL', OGL),
  representation: '',
  languages: '',
  topics: '',
  extent: box('170.50', '-170', '-80', '-70') + period('2018', '2019-02'),
  distribution: transfer(link(URL, { purpose: 'download' })),
});

const MODULES = ['mdb', 'mri', 'mcc', 'cit', 'gex', 'mco', 'mrd', 'mrl', 'lan', 'gco', 'gcx'];
const party3 = (name, role, ...content) =>
  nest(
    `${name}/cit:CI_Responsibility`,
    code('cit:role', 'cit:CI_RoleCode', role),
    nest('cit:party/cit:CI_Organisation', ...content),
  );
const date3 = (name, type, value) =>
  nest(`${name}/cit:CI_Date`, nest('cit:date/gco:Date', value), code('cit:dateType', 'cit:CI_DateTypeCode', type));
const iso19115_3 = (namespaceOf) =>
  `<mdb:MD_Metadata ${MODULES.map((name) => `xmlns:${name}="${namespaceOf(name)}"`).join(' ')} xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink">
  ${nest('mdb:metadataIdentifier/mcc:MD_Identifier', text('mcc:code', 'test-1'))}
  ${nest('mdb:defaultLocale/lan:PT_Locale', code('lan:language', 'lan:LanguageCode', 'eng'))}
  ${nest('mdb:metadataScope/mdb:MD_MetadataScope', code('mdb:resourceScope', 'mcc:MD_ScopeCode', 'dataset'))}
  ${party3('mdb:contact', 'pointOfContact', text('cit:name', 'Test Centre'))}
  ${date3('mdb:dateInfo', 'revision', '2021-03-05')}
  <extra>surplus</extra>
  ${nest(
    'mdb:identificationInfo/mri:MD_DataIdentification',
    nest(
      'mri:citation/cit:CI_Citation',
      text('cit:title', TITLE),
      date3('cit:date', 'publication', '2021'),
      text('cit:edition', '1.10'),
      nest('cit:identifier/mcc:MD_Identifier', text('mcc:code', '10.5072/snow')),
    ),
    text('mri:abstract', ABSTRACT),
    party3(
      'mri:pointOfContact',
      'author',
      text('cit:name', 'Test Survey'),
      nest(
        'cit:individual/cit:CI_Individual',
        text('cit:name', 'Quill, Ada'),
        nest('cit:partyIdentifier/mcc:MD_Identifier', text('mcc:code', ORCID)),
      ),
    ),
    nest(
      'mri:extent/gex:EX_Extent',
      (box('170.50', '-170', '-80', '-70') + period('2018', '2019-02')).replace(/<(\/?)(\w+)>/g, '<$1gex:$2>'),
    ),
    nest(
      'mri:descriptiveKeywords/mri:MD_Keywords',
      text('mri:keyword', 'snow', 'https://example.org/terms/snow').replaceAll('gmx:', 'gcx:'),
    ),
    nest(
      'mri:resourceConstraints/mco:MD_LegalConstraints/mco:reference/cit:CI_Citation',
      text('cit:title', 'OGL'),
      nest('cit:onlineResource/cit:CI_OnlineResource', text('cit:linkage', OGL)),
    ),
  )}
  ${nest('mdb:distributionInfo/mrd:MD_Distribution/mrd:transferOptions/mrd:MD_DigitalTransferOptions/mrd:onLine/cit:CI_OnlineResource', text('cit:linkage', URL), code('cit:function', 'cit:CI_OnLineFunctionCode', 'download'))}
  ${nest('mdb:resourceLineage/mrl:LI_Lineage', text('mrl:statement', 'Stakes were read by eye.'))}
</mdb:MD_Metadata>`;

function basJson(version) {
  const extent = {
    geographic: {
      bounding_box: { west_longitude: 'WEST', east_longitude: -170, south_latitude: -80, north_latitude: -70 },
    },
    temporal: { period: { start: '2018', end: '2019-02' } },
  };
  const option = { transfer_option: { online_resource: { href: URL, function: 'download' } } };
  const statement = 'Stakes were read by eye.';
  const record = {
    file_identifier: 'test-1',
    hierarchy_level: 'dataset',
    extra: 'surplus',
    metadata: {
      language: 'eng',
      date_stamp: '2021-03-05',
      contacts: [{ organisation: { name: 'Test Centre' }, role: ['pointOfContact'] }],
    },
    identification: {
      title: { value: TITLE },
      abstract: ABSTRACT,
      dates: { publication: '2021' },
      edition: '1.10',
      identifiers: [{ identifier: '10.5072/snow' }],
      contacts: [
        { individual: { name: 'Quill, Ada', href: ORCID }, organisation: { name: 'Test Survey' }, role: ['author'] },
      ],
      keywords: [{ terms: [{ term: 'snow', href: 'https://example.org/terms/snow' }] }],
      constraints: [{ type: 'usage', restriction_code: 'license', statement: 'OGL', href: OGL }],
      ...(version === 2 ? { extent } : { extents: [extent] }),
      lineage: version === 4 ? { statement } : statement,
    },
    distribution: [version === 2 ? { distribution_options: [option] } : option],
  };
  return JSON.stringify(record, undefined, 2).replace('"WEST"', '170.50');
}

describe.each([
  ['ISO 19139', iso19139],
  [
    'ISO 19139-2',
    iso19139
      .replace('<MD_Metadata', '<gmi:MI_Metadata xmlns:gmi="http://www.isotc211.org/2005/gmi"')
      .replace('</MD_Metadata', '</gmi:MI_Metadata'),
  ],
  ['ISO 19139 in a wrapper', nest('reply', bare(iso19139))],
  ['ISO 19115-3 1.0', iso19115_3((name) => `http://standards.iso.org/iso/19115/-3/${name}/1.0`)],
  ['ISO 19115-3 1.3', iso19115_3((name) => `https://schemas.isotc211.org/19115/-1/${name}/1.3`)],
  ['ISO 19115-3 2.0', iso19115_3((name) => `http://standards.iso.org/iso/19115/-3/${name}/2.0`)],
  ['BAS JSON 2', basJson(2)],
  ['BAS JSON 3', basJson(3)],
  ['BAS JSON 4', basJson(4)],
])('%s', (_, content) => {
  test('gives the facts as written, with no findings', () => {
    const { record, findings } = read(content);
    const facts = [
      record.title,
      record.abstract,
      record.edition,
      record.dois[0],
      record.parties[0].person.orcid,
      record.licences[0].url,
      record.boxes[0].west,
      record.distributions[0].url,
    ];
    expect(facts.map(({ text }) => text)).toEqual([TITLE, ABSTRACT, '1.10', '10.5072/snow', ORCID, OGL, '170.50', URL]);
    expect(findings).toEqual([]);
  });

  test.each(['datacite-4.7', 'medin', 'dcat'])('gives the same %s as every other form', (target) => {
    expect(convert(content, target).text).toBe(convert(iso19139, target).text);
  });

  test('takes every value of the model from a listed source value', () => {
    const { record, sourceValues } = read(content);
    const origins = [];
    visitValues(record, (value) => origins.push(...value.origins.filter(({ kind }) => kind === 'source')));
    expect(origins.length).toBeGreaterThan(20);
    expect(origins.filter((origin) => !sourceValues.includes(origin))).toEqual([]);
  });

  test('gives the line on which a value stands', () => {
    const [{ line }] = read(content).record.edition.origins;
    expect(content.split('\n')[line - 1]).toContain('1.10');
  });

  test('lists what it does not understand', () => {
    const entry = convert(content, 'dcat').values.find(({ value }) => value === 'surplus');
    expect(entry).toMatchObject({ path: expect.stringMatching(/\/extra$/), fate: 'dropped', cause: 'not-read' });
  });
});
