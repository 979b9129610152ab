import { describe, expect, test } from 'vitest';
import { read } from '../support/convert.js';
import { bare, code, constraint, date, isoRecord, keywords, link, nest, text, transfer } from '../support/records.js';
import {
  accessOf,
  BY,
  CC_BY,
  classified,
  limitation,
  NO_LIMITS,
  onAccess,
  onUse,
  SAYS_OPEN,
  settle,
} from './support.js';

const OPEN = [
  'None',
  'none.',
  'No restrictions',
  'no limitations',
  'Open Access (Anonymous)',
  'There are no limitations on public access to spatial data sets and services.',
  'No restrictions to public access',
  'Access constraints: none',
  'Unrestricted access',
  'These data are freely available to all.',
  'Public',
  "Pas de restriction d'accès public selon INSPIRE",
  'Es gelten keine Zugriffsbeschränkungen',
  'Geen beperkingen',
  'Sin limitaciones al acceso público',
  'No restrictions on access or use. Please cite the authors when possible.',
];

const SILENT = [
  'No conditions apply',
  'No restrictions on use',
  'There are no restrictions on the use of these data.',
  'Open Data Commons Open Database License (ODbL) v1.0',
  'n/a',
  'None',
  'CC-BY-NC-SA-4.0',
  'Creative Commons Attribution',
  'Open Government Licence',
  `Licence: ${BY}`,
  'This dataset is available under the terms of the Open Government Licence v3.0',
  `This work is licensed under a Creative Commons Attribution 4.0 International License (${BY}).`,
  '© 2021 Test Survey. Licensed under CC BY 4.0.',
  'Datenlizenz Deutschland – Namensnennung – Version 2.0',
  'Licence Ouverte 2.0',
  'Please cite this dataset when you use it.',
  'Please cite Reed et al. (2021) when using these data.',
  'Please acknowledge Skua Trust in any publications.',
  'Please cite: Quill, A. (2021) Snow depth at Skua Camp.',
  'Please cite as: Test Survey (2021), Snow depth, [data access URL], [date of access].',
  'Cite as: Quill, A., & Marsh, B. (2021). Snow depth at Skua Camp (Version 1.0) [Data set]. Southern Press. https://doi.org/10.5072/snow',
  'If you use these data, please cite Quill et al. (2021), doi:10.5072/snow, accessed 3 May 2021',
  'Recommended citation: Quill, A. (2021). Snow depth at Skua Camp. Available at: https://example.org/snow',
  'Cite this information as: "Quill, A. (2021). Winter drifts around the old hut."',
  'The data are provided "as is", without warranty of any kind.',
  'This item is in the public domain.',
];

const DOUBTFUL = [
  'For the harbour board and its contractors.',
  'Harbour scheme B applies',
  'Ei julkinen',
  'データは非公開です',
  'Tylko do użytku wewnętrznego',
  'No restrictions?',
  'No, restrictions apply',
  'No access',
  'Access: none',
  'Not open access',
  'Open access: none',
  'Refer to Harbour Master',
  'Please Cite And Obtain Clearance',
  'Citation: Pending Release',
  'Attribution Harbour Board Use',
  'unknown',
  'All rights reserved',
  '© Test Survey',
  'Non-Commercial Government Licence',
  'https://example.org/terms',
  'Embargoed until 2019-03-01',
  'Closed access: no',
  'Restricted access was lifted in 2019',
  'Data are restricted to the Weddell Sea',
];

const RESTRICTED = [
  'Closed Access (staff only)',
  'Commercial in confidence',
  'Restricted',
  'Access is restricted to project partners.',
  'For internal use only',
  'The data are restricted to members of the consortium.',
  'Vertraulich',
  'Accès restreint',
  'Under embargo',
  'CC BY 4.0. Embargoed until 1 June 2031.',
];

const WARNINGS = [
  'Data may only be used by project partners.',
  'Approval from the investigator is needed before download.',
  'Requires a signed data sharing agreement.',
  'Users must register first.',
  'A charge applies.',
  'This dataset is not public.',
  'The data will be released in 2031.',
  'Nur für den internen Gebrauch',
  'Données non diffusables',
];

const TACKED_ON = [
  ' for members of the consortium',
  ', once the thesis is examined',
  '. Partners get it first.',
  '; weitergabe verboten',
  ' (sauf données brutes)',
  '. Vertraulich.',
  '. Gesloten.',
  '. No access.',
  '. Available from 2031.',
  '. Data access 2031.',
  ' - Board Members',
  '\nAsk the harbour master',
  ' 非公開',
];

describe('what is recognised', () => {
  test.each(OPEN)('"%s" as the limit on access is open', (words) => {
    expect(accessOf({ constraints: onAccess(words) })).toBe('open');
  });

  test.each(SILENT)('"%s" as a term of use leaves the record to the setting', (words) => {
    expect(accessOf({ constraints: onUse(words) })).toBe('filled');
    expect(accessOf({ constraints: onUse(words) }, {})).toBe('unknown');
  });

  test.each(DOUBTFUL)('"%s" is a doubt on either side, and counts against an open claim', (words) => {
    expect(accessOf({ constraints: limitation(words) })).toBe('unknown');
    expect(accessOf({ constraints: onAccess(words) })).toBe('unknown');
    if (!words.startsWith('©')) expect(accessOf({ constraints: SAYS_OPEN + onAccess(words) })).toBe('unknown');
  });

  test.each(RESTRICTED)('"%s" restricts, wherever it stands and whatever is beside it', (words) => {
    for (const block of [onAccess, limitation])
      expect(accessOf({ constraints: SAYS_OPEN + block(words) })).toBe('restricted');
  });

  test.each(WARNINGS)('"%s" counts against an open claim, as a term of use or in the abstract', (words) => {
    expect(accessOf({ constraints: SAYS_OPEN + limitation(words) })).toBe('unknown');
    expect(accessOf({ constraints: SAYS_OPEN, abstract: text('abstract', `Snow depth. ${words}`) })).toBe('unknown');
  });

  test.each(TACKED_ON)('nothing is recognised with %j tacked on', (more) => {
    const opened = [...OPEN.map((words) => [onAccess, words]), ...SILENT.map((words) => [onUse, words])]
      .map(([block, words]) => [block, words.replace(/\.$/, '') + more])
      .filter(([block, words]) => ['open', 'filled'].includes(accessOf({ constraints: block(words) })));
    expect(opened.map(([, words]) => words)).toEqual([]);
  });
});

describe('evidence beside the words', () => {
  const translated = (main, other) =>
    onAccess(main).replace(
      '</otherConstraints>',
      `${nest('PT_FreeText/textGroup', `<LocalisedCharacterString locale="#x">${other}</LocalisedCharacterString>`)}</otherConstraints>`,
    );
  const oneBlock = (use) =>
    SAYS_OPEN.replace('<accessConstraints>', `${text('useLimitation', use)}<accessConstraints>`);
  const uncoded = (field, ...statements) =>
    nest('resourceConstraints/MD_LegalConstraints', ...statements.map((words) => text(field, words)));
  const ordering = (field, words) => ({
    distribution: nest(
      'distributor/MD_Distributor/distributionOrderProcess/MD_StandardOrderProcess',
      text(field, words),
    ),
  });
  const distributorLink = (purpose) => ({
    distribution: nest(
      'distributor/MD_Distributor/distributorContact/CI_ResponsibleParty/contactInfo/CI_Contact',
      link('https://example.org/desk', { purpose }).replaceAll('onLine>', 'onlineResource>'),
    ),
  });
  const closed = constraint('access', 'restricted');

  test.each([
    ['no constraints', 'filled', { constraints: '' }],
    ['a bare code', 'filled', { constraints: onAccess() }],
    ['the code unrestricted', 'open', { constraints: constraint('access', 'unrestricted') }],
    ['the code copyright', 'unknown', { constraints: constraint('access', 'copyright') + CC_BY }],
    ['a licence code and no licence', 'unknown', { constraints: constraint('use', 'license') }],
    ['"None" as a note on handling', 'filled', { constraints: classified('unclassified', 'None') }],
    ['a classification', 'restricted', { constraints: SAYS_OPEN + classified('secret') }],
    ['an open link on other words', 'unknown', { constraints: onAccess('Ask the pilots', NO_LIMITS) }],
    ['open words on another link', 'unknown', { constraints: onAccess('Open access', 'https://example.org/terms') }],
    ['a licence link on other words', 'unknown', { constraints: onUse('For the pilots', BY) }],
    ['a recognised translation', 'open', { constraints: translated('No restrictions', 'Keine Einschränkungen') }],
    ['another translation', 'unknown', { constraints: translated('No restrictions', 'Nur für Lotsen') }],
    ['other terms of use beside an open claim', 'open', { constraints: SAYS_OPEN + onUse('Do not resell.') }],
    ['terms of use that warn of a limit', 'unknown', { constraints: SAYS_OPEN + onUse('Copies on request.') }],
    ['a term of use that is about supply', 'unknown', { constraints: SAYS_OPEN + onUse('Supplied to pilots.') }],
    ['a term of use that mentions supply', 'open', { constraints: SAYS_OPEN + onUse('Cite the day of download.') }],
    ['a known limit on use in the access block', 'open', { constraints: oneBlock('Not for navigation') }],
    ['other words in the access block', 'unknown', { constraints: oneBlock('For the pilots') }],
    [
      'other words beside an open claim in a block with no code',
      'unknown',
      { constraints: uncoded('useLimitation', 'Open access', 'For the pilots') },
    ],
    [
      'other words on neither side',
      'unknown',
      { constraints: SAYS_OPEN + uncoded('otherConstraints', 'For the pilots') },
    ],
    ['withheld constraints', 'unknown', { constraints: SAYS_OPEN + onAccess('[{"group": "pilots"}]') }],
    [
      'constraints by reference',
      'unknown',
      { constraints: '<resourceConstraints xlink:href="https://example.org/7"/>' },
    ],
    [
      'an unread element',
      'unknown',
      { constraints: nest('resourceConstraints/MD_Constraints', text('releasability', 'Pilots')) },
    ],
    ['a future release', 'restricted', { constraints: SAYS_OPEN, dates: date('released', '2031-04-17') }],
    ['an embargo in the abstract', 'unknown', { constraints: SAYS_OPEN, abstract: text('abstract', 'Under embargo.') }],
    ['a restriction in the notes', 'unknown', { notes: text('supplementalInformation', 'Some restrictions apply.') }],
    [
      'a reassurance in the notes',
      'filled',
      { notes: text('supplementalInformation', 'There are no access restrictions.') },
    ],
    ['an order link', 'unknown', { distribution: transfer(link('https://example.org/417', { purpose: 'order' })) }],
    ["a distributor's link for orders", 'unknown', distributorLink('order')],
    ["a distributor's home page", 'filled', distributorLink('information')],
    [
      'sealed administration data',
      'unknown',
      { notes: text('supplementalInformation', '{"admin_metadata": "eyJhIjoxfQ.x"}') },
    ],
    [
      'an embargo on a download',
      'unknown',
      {
        constraints: SAYS_OPEN,
        distribution: transfer(link('https://example.org/d.zip', { name: 'Embargoed until 2031' })),
      },
    ],
    [
      'a term of use that names who may have it',
      'unknown',
      { constraints: SAYS_OPEN + limitation('Distribution authorized to port agencies only.') },
    ],
    [
      'a proprietary period',
      'unknown',
      { constraints: SAYS_OPEN + limitation('It is in its proprietary period until June 2031.') },
    ],
    ['a reasonable request', 'unknown', { abstract: text('abstract', 'Data are available on reasonable request.') }],
    ['a need for consent', 'unknown', { abstract: text('abstract', 'Release requires the consent of the islanders.') }],
    ['a request form', 'unknown', { distribution: transfer(link('https://example.org/data-request.html')) }],
    [
      "a service's request parameter",
      'filled',
      { distribution: transfer(link('https://example.org/wms?request=GetCapabilities')) },
    ],
    ['a request in a query', 'unknown', { distribution: transfer(link('https://example.org/?page=data-request')) }],
    ['ordering instructions', 'unknown', ordering('orderingInstructions', 'Write to the harbour master.')],
    ['a price', 'unknown', ordering('fees', '130,00 € je Blatt')],
    ['no price', 'filled', ordering('fees', 'Free of charge')],
    ['a price of nothing', 'filled', ordering('fees', '£0.00')],
    ['a planned date', 'unknown', { ...ordering('plannedAvailableDateTime', '2031-04-17'), constraints: SAYS_OPEN }],
    ['a planned date that has passed', 'filled', ordering('plannedAvailableDateTime', '2021-04-17')],
    ['a mark in the title', 'unknown', { title: text('title', 'Wrecks (RESTRICTED)') }],
    ['a title about restrictions', 'filled', { title: text('title', 'Restricted areas for shipping') }],
    ['a keyword for the level of access', 'unknown', { constraints: SAYS_OPEN, subjects: keywords(['Restricted']) }],
    ['an embargo in the lineage', 'unknown', { lineage: nest('lineage/LI_Lineage', text('statement', 'Embargoed.')) }],
    ['constraints outside the identification', 'unknown', { constraints: SAYS_OPEN, root: closed }],
    ["a service's restrictions", 'unknown', { related: closed.replaceAll('resourceConstraints', 'srv:restrictions') }],
    ["a picture's constraints", 'filled', { related: closed.replaceAll('resourceConstraints', 'imageConstraints') }],
    [
      'a code whose label says otherwise',
      'unknown',
      { constraints: constraint('access', 'unrestricted').replace('>unrestricted<', '>Staff only<') },
    ],
    [
      'a second string in one field',
      'unknown',
      {
        constraints: onAccess('None').replace('</otherConstraints>', `${nest('gco:CharacterString', 'For pilots')}$&`),
      },
    ],
    ['an unlisted use code', 'unknown', { constraints: SAYS_OPEN + constraint('use', 'confidential') }],
    ['a foreign record with a public licence', 'filled', { metadataLanguage: code('language', 'LanguageCode', 'ger') }],
  ])('%s: %s', (_, expected, parts) => {
    expect(accessOf(parts)).toBe(expected);
  });

  test.each([
    ['full', 'filled'],
    ['summary', 'unknown'],
    ['brief', 'unknown'],
  ])("a catalogue's %s view is %s", (view, expected) => {
    const reply = `<GetRecordsResponse xmlns="http://www.opengis.net/cat/csw/2.0.2"><SearchResults elementSet="${view}">${bare(isoRecord())}</SearchResults></GetRecordsResponse>`;
    expect(accessOf(reply)).toBe(expected);
  });

  test.each([
    ['Embargoed until 2031-04-17', '2031-04-17'],
    ['The data are under embargo until 3rd June 2031.', '2031-06-03'],
    ['Embargoed until June 3, 2031', '2031-06-03'],
    ['Embargoed until 17/04/2031', '2031-04-17'],
    ['Embargoed until 03/04/2031', '2031'],
    ['Embargoed until two years after June 2025', undefined],
    ['Embargoed until 2026', '2026'],
    ['Embargoed until publication', undefined],
  ])('"%s" ends on %s', (words, until) => {
    const { decision } = settle({ constraints: onAccess(words) });
    expect([decision.level.text, decision.embargoedUntil]).toEqual(['restricted', until]);
  });

  test.each([
    'Please cite as: Test Survey (2021), Snow depth, [data access URL], [date of access].',
    'This licence gives access to the world at large, with credit.',
  ])('the word "access" does not make "%s" a limit on access', (words) => {
    const block = nest('resourceConstraints/MD_LegalConstraints', text('otherConstraints', words));
    const { access, use } = read(isoRecord({ constraints: block })).record;
    expect([access.statements, use.statements.map((one) => one.text)]).toEqual([[], [words]]);
  });
});
