/* global document, innerHeight, innerWidth */
import { expect, test } from 'vitest';
import { dataCite } from '../audit-command/dialect-records.js';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { code, isoRecord, text } from '../support/records.js';
import { describeInBrowser } from './browser.js';

const MARKUP = `</script><img src=x onerror="console.log(1)"><!-- script --><b>$&</b> &amp;`;
const CATALOGUE = {
  'in/1.xml': isoRecord({
    id: 'two-languages',
    title: text('title', 'Lichens in English and Welsh'),
    languages: code('language', 'LanguageCode', 'eng') + code('language', 'LanguageCode', 'cym'),
  }),
  'in/2.xml': isoRecord({ id: 'no-author', title: text('title', 'Unsigned tides'), parties: '' }),
  'in/3.xml': isoRecord({ id: MARKUP, title: text('title', MARKUP), edition: text('edition', 'x'.repeat(400)) }),
  'in/4.xml': '<broken',
  'in/5.xml': dataCite(),
};

async function reportBy(command) {
  const folder = workspace(CATALOGUE);
  const out = command === 'audit' ? folder.path('out/report.html') : folder.path('out');
  await isowalk([command, folder.path('in'), '--config', SAMPLE_SETTINGS, '--out', out]);
  return folder.path('out/report.html');
}

const textsOf = async (locator) => (await locator.allInnerTexts()).map((words) => words.replace(/\s+/g, ' ').trim());
const shows = (page, heading) => page.getByRole('heading', { level: 1, name: heading, exact: true }).waitFor();
const listed = (page) => textsOf(page.locator('table.records tbody th a'));
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
const LANGUAGE_CELL = /^Resource Language in datacite/;

describeInBrowser('the HTML report in a browser', (open) => {
  test.each(['audit', 'convert'])(
    'from %s, the first screen has the ready counts and the whole heat map',
    async (command) => {
      const page = await open(await reportBy(command));
      expect((await textsOf(page.locator('.card'))).slice(0, 3)).toEqual([
        'datacite 1 incomplete 2 of 3 ready',
        expect.stringMatching(/^medin \d incomplete \d of 3 ready$/),
        'dcat ✓ all 3 of 3 ready',
      ]);
      const cells = (concept) => textsOf(page.locator('.heat tr', { hasText: concept }).locator('td'));
      expect(await cells('Resource Language')).toEqual(['33%', '✓', '✓']);
      expect(await cells('Reference System')).toEqual(['✕ 100%', '✓', '✓']);
      expect(await cells('Publisher')).toEqual(['S', 'S', 'S']);
      expect(await cells('Funding')).toEqual(['–', '–', '–']);
      expect(await page.locator('.heat-map').evaluate((map) => map.getBoundingClientRect().bottom <= innerHeight)).toBe(
        true,
      );
    },
  );

  test('a cell leads to its records, then to values beside their fates, and Back returns', async () => {
    const page = await open(await reportBy('audit'));
    await page.getByRole('link', { name: LANGUAGE_CELL }).click();
    await shows(page, 'Records');
    expect(await listed(page)).toEqual(['Lichens in English and Welsh']);
    await page.getByRole('link', { name: 'Lichens' }).click();
    await shows(page, 'Lichens in English and Welsh');
    const rows = page.locator('.ledger tbody tr');
    expect(await textsOf(rows)).toEqual([
      expect.stringMatching(/^eng line \d+ .*changed/),
      expect.stringMatching(/^cym .*dropped DataCite/),
    ]);

    await page.getByLabel('Fate').selectOption('dropped');
    expect(await textsOf(rows.locator('.value'))).toEqual(['cym']);
    for (const menu of ['Fate', 'Concept']) await page.getByLabel(menu).selectOption('');
    await page.getByRole('searchbox').fill('STAKES eye');
    expect(await textsOf(rows.locator('.value'))).toEqual(['Stakes were read by eye.']);
    await page.reload();
    expect(await page.getByRole('searchbox').inputValue()).toBe('STAKES eye');

    await page.goBack();
    await shows(page, 'Records');
    expect(await listed(page)).toHaveLength(1);
  });

  test('a fix says how many records it would make ready, and leads to them', async () => {
    const page = await open(await reportBy('convert'));
    const fix = page.locator('tr', { hasText: 'DataCite needs a creator' });
    expect(await textsOf(fix.locator('td'))).toEqual(['1 record', '3 of 3']);
    await fix.getByRole('link').click();
    await shows(page, 'Records');
    expect(await listed(page)).toEqual(['Unsigned tides']);
    await page.getByRole('link', { name: 'Unsigned tides' }).click();
    await shows(page, 'Unsigned tides');
    expect(await page.locator('main').innerText()).toMatch(
      /incomplete\/datacite\/no-author\.xml[^]*This report has no ledger/,
    );
  });

  test('the records can be searched and filtered', async () => {
    const page = await open(await reportBy('audit'), { hash: '#records' });
    const after = async (status) => {
      await page.getByLabel('Status').selectOption(status);
      return listed(page);
    };
    expect(await after('unreadable')).toEqual([expect.stringMatching(/4\.xml$/)]);
    expect(await after('surveyed')).toEqual(['Snow']);
    await page.getByLabel('Target').selectOption('datacite');
    expect(await after('incomplete')).toEqual(['Unsigned tides']);
    await page.getByRole('searchbox').fill('two-lang');
    expect(await after('')).toEqual(['Lichens in English and Welsh']);
  });

  test('it shows where the published paths differ, and what another dialect holds', async () => {
    const page = await open(await reportBy('audit'));
    await page.locator('.pair tr', { hasText: 'Author / Originator' }).getByRole('link').click();
    await page.getByRole('link', { name: 'Snow', exact: true }).click();
    const row = await page.locator('.paths tr', { hasText: 'Author / Originator' }).innerText();
    expect(row).toMatch(/They miss line 2: Quill, Ada\s+They wrongly take line 2: Test Survey/);
  });

  test.each(['audit', 'convert'])('from %s, markup in a title stays text', async (command) => {
    const page = await open(await reportBy(command), { hash: '#records' });
    await page.getByRole('link', { name: MARKUP }).click();
    await shows(page, MARKUP);
    expect(await page.locator('img, h1 *').count()).toBe(0);
  });

  test('the keyboard alone gets from the heat map to a record', async () => {
    const page = await open(await reportBy('audit'));
    const tabTo = async (name) => {
      for (let stops = 0; stops < 15 && !name.test(await focused(page)); stops += 1) await page.keyboard.press('Tab');
      expect(await focused(page)).toMatch(name);
    };
    await tabTo(/^Resource Identifier in datacite/);
    for (const key of ['ArrowRight', ...Array(7).fill('ArrowDown'), 'ArrowLeft']) await page.keyboard.press(key);
    expect(await focused(page)).toMatch(LANGUAGE_CELL);
    await page.keyboard.press('Enter');
    await shows(page, 'Records');
    await tabTo(/^Lichens/);
    await page.keyboard.press('Enter');
    await shows(page, 'Lichens in English and Welsh');
    await page.goBack();
    await shows(page, 'Records');
    expect(await focused(page)).toMatch(/^Lichens/);
  });

  test.each([360, 800])('no view is wider than a screen of %i pixels', async (width) => {
    const file = await reportBy('audit');
    for (const hash of ['', '#records', '#record/3', '#record/4', '#record/5']) {
      const page = await open(file, { hash, viewport: { width, height: 700 } });
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), hash).toBeLessThanOrEqual(0);
    }
  });

  test('of 2,000 records, it counts all and draws a hundred at a time', async () => {
    const folder = workspace({ 'a.xml': isoRecord() });
    await isowalk([
      'convert',
      folder.path('a.xml'),
      '--config',
      SAMPLE_SETTINGS,
      '--to',
      'dcat',
      '--out',
      folder.path('out'),
    ]);
    const [line] = folder.jsonLines('out/report.jsonl');
    const lines = Array.from({ length: 2000 }, (_, index) =>
      JSON.stringify({ ...line, id: `r${index}`, title: `Snow ${index + 1}` }),
    );
    await isowalk(['report', '-', '--out', folder.path('all.html')], { stdin: lines.join('\n') });

    const page = await open(folder.path('all.html'));
    await page.getByRole('link', { name: '2,000 of 2,000 ready' }).click();
    await shows(page, 'Records');
    expect(await listed(page)).toHaveLength(100);
    await page.getByRole('button', { name: 'Show more (1,900 left)' }).click();
    expect(await listed(page)).toHaveLength(200);
    await page.getByRole('searchbox').fill('snow r1999');
    expect(await listed(page)).toEqual(['Snow 2000']);
  });

  test('without JavaScript it gives the totals', async () => {
    const page = await open(await reportBy('convert'), { javaScriptEnabled: false });
    expect(await page.locator('pre').innerText()).toContain('5 records, 2 unreadable; datacite 2 ready, 1 incomplete');
  });
});
