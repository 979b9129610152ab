import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../support/cli.js';
import { convert, entryOf, errorsOf, rulesOf, sample, sampleSettings, xpathOf } from '../support/convert.js';
import {
  box,
  code,
  constraint,
  date,
  format,
  identifier,
  isoRecord,
  keywords,
  link,
  nest,
  OGL,
  ORCID,
  party,
  text,
  time,
  transfer,
} from '../support/records.js';

const NVS = 'http://vocab.nerc.ac.uk/collection/';
const medin = (parts, options) =>
  convert(isoRecord(parts), 'medin', options && { config: { ...sampleSettings, targets: { medin: options } } });
const at = (parts, path, options) => xpathOf(medin(parts, options).text)(path);
const ACCESS = '//MD_LegalConstraints[accessConstraints]/otherConstraints/*';

test.each(readdirSync(SAMPLES))('converting the output for %s again changes nothing', (name) => {
  const once = convert(sample(name), 'medin');
  expect(convert(once.text, 'medin')).toMatchObject({ status: 'ready', text: once.text });
});

test.each([
  ['pdc-dataset.xml', ['dataset', '3.1.2']],
  ['collection.xml', ['series', 'collection', '3.1.2']],
  ['service.xml', ['service', 'service', '3.1.2']],
  ['non-geographic.xml', ['nonGeographicDataset', '1.0']],
])('the type of %s chooses the standard', (name, expected) => {
  expect(
    xpathOf(convert(sample(name), 'medin').text)(
      '/MD_Metadata/(hierarchyLevel | hierarchyLevelName | metadataStandardVersion)/*',
    ),
  ).toEqual(expected);
});

test('a non-geographic dataset has the extent "inapplicable", and no INSPIRE report', () => {
  const $ = xpathOf(convert(sample('non-geographic.xml'), 'medin').text);
  expect($('//geographicIdentifier//code/Anchor/(., @href)').sort()).toEqual([`${NVS}C19/current/IA/`, 'inapplicable']);
  expect($('//report')).toEqual([]);
});

test('a product is a dataset only by a setting', () => {
  expect(errorsOf(medin({ type: 'product' }, {}))).toEqual(['medin-4']);
  expect(errorsOf(medin({ type: 'product' }, { productsAs: 'dataset' }))).toEqual([]);
});

test.each([
  [{ abstract: text('abstract', 'Short.') }, 'medin-3-length'],
  [{ lineage: '' }, 'medin-17'],
  [{ dates: date('creation', '2020') }, 'medin-16.1'],
  [{ subjects: keywords(['snow']) }, 'medin-11-theme'],
  [{ parties: '' }, 'medin-22.1'],
  [{ constraints: '' }, 'medin-21'],
  [{ languages: code('language', 'LanguageCode', 'fre') }, 'medin-8'],
  [
    {
      referenceSystem: nest(
        'referenceSystemInfo/MD_ReferenceSystem',
        identifier('Local grid', { name: 'referenceSystemIdentifier' }),
      ),
    },
    'medin-15',
  ],
])('case %#: a missing fact is reported, and not invented', (parts, rule) => {
  const output = medin(parts);
  expect([output.status, errorsOf(output)]).toEqual(['incomplete', [rule]]);
});

describe('parties', () => {
  const roles = '//pointOfContact ! string-join((.//role/*, .//organisationName/*, .//electronicMailAddress/*), " ")';

  test('authors are originators too, a distributor is moved up, and the settings fill the rest', () => {
    const distribution = nest(
      'distributor/MD_Distributor',
      party('pointOfContact', { name: 'distributorContact', organisation: 'Map Shop' }),
    );
    expect(at({ distribution }, roles)).toEqual(
      expect.arrayContaining([
        'originator Test Survey ada@example.org',
        'distributor Map Shop data@polar.example.org',
        'owner Southern Polar Survey information@polar.example.org',
      ]),
    );
  });

  test('without settings, each missing role is an error', () => {
    expect(errorsOf(convert(isoRecord(), 'medin', { config: { format: 1 } }))).toEqual(
      expect.arrayContaining(['medin-22.2', 'medin-22.3', 'medin-22.5']),
    );
  });

  test('there is exactly one metadata point of contact', () => {
    const contact = ['A', 'B']
      .map((organisation) => party('pointOfContact', { name: 'contact', organisation }))
      .join('');
    expect(at({ contact }, '/*/contact//organisationName/*')).toEqual(['A']);
    expect(entryOf(medin({ contact }), 'B').cause).toBe('only-one');
  });

  test("personalDetails: omit gives the organisation's details in place of a person's", () => {
    const person = {
      person: 'Quill, Ada',
      orcid: ORCID,
      organisation: 'Test Centre',
      email: 'ada@example.org',
      phone: '+44 7700 900123',
    };
    const parts = {
      parties: party('author', person) + party('user', { person: 'Marsh, Bo' }),
      lineage: nest(
        'lineage/LI_Lineage',
        text('statement', 'By eye.'),
        nest(
          'processStep/LI_ProcessStep',
          text('description', 'Read'),
          party('processor', { ...person, name: 'processor' }),
        ),
      ),
    };
    const output = medin(parts, { personalDetails: 'omit' });
    expect(output.status).toBe('ready');
    expect(output.text).not.toMatch(/Quill|Marsh|ada@|orcid|900123/);
    expect(xpathOf(output.text)(roles)).toContain('originator Test Centre centre@example.org');
    expect(output.values).toContainEqual(
      expect.objectContaining({ path: expect.stringContaining('electronicMail'), value: '', cause: 'withheld' }),
    );
    expect(entryOf(output, 'ada@example.org')).toBeUndefined();
    expect(medin(parts).text).toContain('900123');
  });
});

describe('keywords', () => {
  const LINKS = '//keyword/Anchor/@href';

  test('NDGO0001 is there once, and NDGO0005 only by a setting', () => {
    const harvesting = (parts, options) => at(parts, `${LINKS}[contains(., "N01")]`, options);
    expect(harvesting({})).toEqual([`${NVS}N01/current/NDGO0001/`]);
    expect(harvesting({ subjects: keywords(['NDGO0001'], 'NERC harvesting') })).toHaveLength(1);
    expect(harvesting({}, { dataGovUk: true })).toEqual([`${NVS}N01/current/NDGO0001/`, `${NVS}N01/current/NDGO0005/`]);
  });

  test('https links become the http ones that the validator wants', () => {
    const subjects = keywords([['Land Cover', 'https://www.eionet.europa.eu/gemet/en/inspire-theme/lc']], 'GEMET');
    expect(at({ subjects }, '(//keyword/Anchor)[1]/(., @href)').sort()).toEqual([
      'Land cover',
      'http://www.eionet.europa.eu/gemet/en/inspire-theme/lc',
    ]);
  });

  test("MEDIN 2.3's plain terms become anchors, and P02 gives the theme and topic", () => {
    const subjects =
      keywords([['NDGO0001', 'http://vocab.ndg.nerc.ac.uk/term/N010/0']]) +
      keywords(['Salinity of the water column'], 'SeaDataNet P021 parameter discovery vocabulary') +
      keywords(['water column'], 'SeaVoX vertical co-ordinate coverages');
    const output = medin({ subjects, topics: '' });
    const $ = xpathOf(output.text);
    expect($(LINKS)).toEqual(
      ['P02/current/PSAL/', 'L13/current/WC/', 'P22/current/28/', 'N01/current/NDGO0001/'].map((term) => NVS + term),
    );
    expect([output.status, $('//topicCategory/*')]).toEqual(['ready', ['oceans']]);
  });

  test('a keyword without a dated thesaurus is carried', () => {
    expect(entryOf(medin({ subjects: keywords(['snow']) }), 'snow').fate).toBe('carried');
  });

  test('an unknown code is reported', () => {
    expect(rulesOf(medin({ subjects: keywords([['Made up', `${NVS}P02/current/QQQ9/`]], 'P02') }))).toContain(
      'medin-11-unknown-term',
    );
  });
});

describe('access', () => {
  test('access and use are separate blocks, each marked otherRestrictions', () => {
    const constraints = constraint('access', 'unrestricted') + constraint('use', 'license', 'OGL', OGL);
    expect(
      at({ constraints }, '//MD_LegalConstraints ! string-join((*[1]/local-name(), .//@codeListValue, .//@href), " ")'),
    ).toEqual([
      'accessConstraints otherRestrictions http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations',
      `useConstraints otherRestrictions ${OGL}`,
    ]);
  });

  test.each([
    [{ constraints: constraint('access', 'restricted') }, ['restricted']],
    [{ constraints: constraint('access', 'unrestricted') + constraint('access', 'restricted') }, ['restricted']],
    [{ constraints: constraint('access', 'otherRestrictions', 'Ask the PI first.') }, ['Ask the PI first.']],
    [
      {
        constraints: nest(
          'resourceConstraints/MD_SecurityConstraints',
          code('classification', 'MD_ClassificationCode', 'secret'),
        ),
      },
      ['secret'],
    ],
    [{ constraints: constraint('use', 'restricted') }, []],
    [
      {
        constraints: nest(
          'resourceConstraints/MD_Constraints',
          text('useLimitation', 'Under embargo until the thesis is examined.'),
        ),
      },
      ['Under embargo until the thesis is examined.'],
    ],
    [
      { constraints: constraint('access', 'otherRestrictions', `Restricted until 2030, then ${OGL}`) },
      [`Restricted until 2030, then ${OGL}`],
    ],
    [{ constraints: constraint('access', 'otherRestrictions', '[{"group": "staff"}]') }, []],
    [{ constraints: '<resourceConstraints xlink:href="https://example.org/terms/7"/>' }, []],
    [
      { dates: date('publication', '2021') + date('released', '2099-01-01') },
      ['The data is under embargo until 2099-01-01.'],
    ],
    [{ dates: date('publication', '2021') + date('released', '03/04/2099') }, []],
    [{ dates: date('publication', '31/03/27') }, []],
    [{ constraints: constraint('use', 'otherRestrictions', 'See the access and use constraints of the owner.') }, []],
    [
      {
        metadataLanguage: code('language', 'LanguageCode', 'ger'),
        constraints: constraint('use', 'otherRestrictions', 'Nur für den Dienstgebrauch.'),
      },
      ['Nur für den Dienstgebrauch.'],
    ],
  ])('case %#: a record that may be restricted is never called open', (parts, expected) => {
    expect(at(parts, ACCESS)).toEqual(expected);
    expect(convert(isoRecord(parts), 'dcat').text).not.toMatch(/PUBLIC|noLimitations/);
  });

  test('a record that is silent gets the statement from the settings', () => {
    expect(at({}, ACCESS)).toEqual(['no limitations']);
    expect(at({ dates: date('released', '03/04/1981') }, ACCESS)).toEqual(['no limitations']);
    for (const terms of ['Reuse without any restriction.', 'Access Constraints: None'])
      expect(at({ constraints: constraint('use', 'otherRestrictions', terms) }, ACCESS)).toEqual(['no limitations']);
    const german = code('language', 'LanguageCode', 'ger');
    expect(at({ metadataLanguage: german, constraints: constraint('use', 'license', OGL) }, ACCESS)).toEqual([
      'no limitations',
    ]);
  });
});

test('decimals are padded and never rounded', () => {
  expect(at({ extent: box('-5', '1.5', '50.123456', '60.00') }, '//EX_GeographicBoundingBox/*/*')).toEqual([
    '-5.00',
    '1.50',
    '50.123456',
    '60.00',
  ]);
});

test('an instant becomes a period with an id', () => {
  expect(at({ extent: time(nest('gml:TimeInstant/gml:timePosition', '2004')) }, '//TimePeriod/(@id | *)')).toEqual([
    expect.stringMatching(/^period-1-[\da-f-]{36}$/),
    '2004',
    '2004',
  ]);
});

test('dates are plain, with the earliest creation and the latest revision', () => {
  const dates =
    date('released', '2020-05-06T10:00:00') +
    date('revision', '2021') +
    date('lastUpdate', '2022') +
    date('creation', '2019') +
    date('creation', '2018');
  expect(at({ dates }, '//citation//CI_Date/*/*')).toEqual([
    '2020-05-06',
    'publication',
    '2022',
    'revision',
    '2018',
    'creation',
  ]);
});

test('a made-up code is kept as text, and cannot make the output invalid', () => {
  const parties = party('50%: owner', { organisation: 'Half Share' });
  expect(at({ parties }, '(//pointOfContact)[1]//CI_RoleCode ! (@codeListValue, .)')).toEqual([
    '50-- owner',
    '50%: owner',
  ]);
});

test('Welsh is cym, and an EPSG code is an anchor', () => {
  const $ = xpathOf(medin({ languages: code('language', 'LanguageCode', 'wel') }).text);
  expect($('//MD_DataIdentification/language/*/@codeListValue | //referenceSystemIdentifier//@href')).toEqual([
    'http://www.opengis.net/def/crs/EPSG/0/4326',
    'cym',
  ]);
});

test('a format gets its M01 category and keeps its name', () => {
  expect(
    at(
      { distribution: format('ESRI Shapefile') + format('Clay tablet') },
      '//MD_Format ! string-join((*/*, .//@href, .//@nilReason), "|")',
    ),
  ).toEqual([
    `Geographic Information System|1|ESRI Shapefile|${NVS}M01/current/GIS/`,
    'Unknown|Clay tablet|inapplicable',
  ]);
});

test('conformity is "not evaluated" unless the record says otherwise', () => {
  expect(at({}, '//pass/@nilReason | //pass/*')).toEqual(['unknown']);
  const specification = nest('specification/CI_Citation', text('title', 'Regulation (EU) 1089/2010'));
  const reports = nest(
    'report/DQ_DomainConsistency/result/DQ_ConformanceResult',
    specification,
    nest('pass/gco:Boolean', '0'),
  );
  expect(at({ reports }, '//pass/@nilReason | //pass/*')).toEqual(['false']);
  expect(medin({ reports }).status).toBe('ready');
});

test('the parent identifier stands where the chosen XSD wants it', () => {
  const order = (options) =>
    at({ parent: text('parentIdentifier', 'p') }, '/*/(parentIdentifier | hierarchyLevel) ! local-name()', options);
  expect(order({})).toEqual(['parentIdentifier', 'hierarchyLevel']);
  expect(order({ elementOrder: 'medin' })).toEqual(['hierarchyLevel', 'parentIdentifier']);
});

test("only web links are locators, and the record's own address is one", () => {
  const parts = {
    root: text('dataSetURI', 'https://example.org/item/1'),
    distribution: transfer(link('https://example.org/a b'), link('\\\\server\\share')),
  };
  expect(at(parts, '//transferOptions//URL')).toEqual(['https://example.org/a%20b', 'https://example.org/item/1']);
});
