/* global innerHeight */
import { expect, test } from 'vitest';
import { isowalk, workspace } from '../../support/cli.js';
import { focused, goTo, overflowOf, press, shows, tabTo, textsOf } from '../browser.js';
import { catalogueReports, MARKUP } from './catalogue.js';

const listed = (page) => textsOf(page.locator('table.records tbody th a'));
const LANGUAGE_CELL = /^Resource Language in datacite/;

export function testReport(open) {
  // Tests that open the same file are kept together.
  const reports = catalogueReports();

  test.each(['convert', 'audit'])(
    'from %s, the first screen has the ready counts and all of ESIP’s concepts',
    async (command) => {
      const page = await open(reports[command]);
      expect((await textsOf(page.locator('.card'))).slice(0, 3)).toEqual([
        'datacite 1 incomplete 2 of 3 ready',
        expect.stringMatching(/^medin \d incomplete \d of 3 ready$/),
        'dcat ✓ all 3 of 3 ready',
      ]);
      const cells = (concept) => textsOf(page.locator('.heat tr', { hasText: concept }).locator('td'));
      expect(await cells('Resource Language')).toEqual(['0', '1', '✓', '✓']);
      expect(await cells('Reference System')).toEqual(['0', '✕ 3', '✓', '✓']);
      expect(await cells('Publisher')).toEqual(['3', 'S', 'S', 'S']);
      expect(await cells('Funding')).toEqual(['3', '–', '–', '–']);
      expect(await textsOf(page.locator('.heat tfoot tr').last())).toEqual(['Any (47% complete) 3 1 0 0']);
      expect(
        await page
          .locator('.heat-map')
          .first()
          .evaluate((map) => map.getBoundingClientRect().bottom <= innerHeight),
      ).toBe(true);
    },
  );

  test('the first screen says what to do next, and what ESIP and the fits are', async () => {
    const page = await open(reports.audit);
    expect(await textsOf(page.locator('.next li'))).toEqual([
      'See why 1 record could not be read.',
      expect.stringMatching(/^Fix 1 record to make 1 more ready for datacite\. DataCite needs a creator/),
      expect.stringMatching(/^Keep more of Resource Creation\/Revision Date in \w+, for 1 record\. \w/),
      expect.stringMatching(/^Add .* It is the commonest mandatory gap that nothing fills\.$/),
    ]);
    expect(await page.locator('.explainer').innerText()).toMatch(/Earth Science Information Partners[^]*fit 3\s+none/);
    await page.locator('.next li').nth(2).getByRole('link', { name: '1 record' }).click();
    await shows(page, 'Records');
    expect(await listed(page)).toEqual(['Unsigned tides']);
  });

  test('a concept has its meaning, fits, paths and losses, and an example leads to its value', async () => {
    const page = await open(reports.audit, { hash: '#concepts' });
    expect(await textsOf(page.locator('tr', { hasText: 'Resource Version' }).locator('td'))).toEqual([
      '2',
      '0',
      '0',
      '0',
    ]);
    await page.getByRole('link', { name: 'Resource Creation/Revision Date' }).click();
    await shows(page, 'Resource Creation/Revision Date');
    expect(await page.locator('main').innerText()).toMatch(
      /made or changed[^]*missing from 2 records of 3[^]*dcite:date/,
    );
    expect((await textsOf(page.locator('.card')))[0]).toBe('datacite fit 3 1 record absent 2 records');
    const loss = page.locator('.examples tbody tr', { hasText: 'datacite' }).first();
    expect(await loss.innerText()).toMatch(/Owner: the record\s+Remedy: \w[^]*some time ago/);
    await loss.getByRole('link', { name: 'Unsigned tides' }).click();
    expect(await page.locator('.chosen .value').innerText()).toBe('some time ago');
  });

  test('a cell leads to its records, then to values beside their fates, and Back returns', async () => {
    const page = await open(reports.audit);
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

    await page.getByLabel('Fate', { exact: true }).selectOption('dropped');
    expect(await textsOf(rows.locator('.value'))).toEqual(['cym']);
    for (const menu of ['Fate', 'Concept']) await page.getByLabel(menu, { exact: true }).selectOption('');
    await page.getByRole('searchbox').fill('STAKES eye');
    expect(await textsOf(rows.locator('.value'))).toEqual(['Stakes were read by eye.']);
    await page.reload();
    expect(await page.getByRole('searchbox').inputValue()).toBe('STAKES eye');

    await page.goBack();
    await shows(page, 'Records');
    expect(await listed(page)).toHaveLength(1);
  });

  test('the records can be searched and filtered', async () => {
    const page = await open(reports.audit, { hash: '#records' });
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
    const page = await open(reports.audit);
    await page.locator('.pair tr', { hasText: 'Author / Originator' }).getByRole('link').click();
    await page.getByRole('link', { name: 'Snow', exact: true }).click();
    await page.getByRole('tab', { name: 'ESIP paths' }).waitFor();
    const row = await page.locator('.paths tr', { hasText: 'Author / Originator' }).innerText();
    expect(row).toMatch(/They miss line 2: Quill, Ada\s+They wrongly take line 2: Test Survey/);
  });

  test('the keyboard alone gets from the heat map to a record', async () => {
    const page = await open(reports.audit);
    await tabTo(page, /^Resource Identifier$/);
    const rows = await page.locator('.heat tbody th, .heat tfoot th').allTextContents();
    const down = Array(rows.indexOf('Resource Language')).fill('ArrowDown');
    await press(page, 'ArrowRight', 'ArrowRight', 'ArrowRight', ...down, 'ArrowLeft');
    expect(await focused(page)).toMatch(LANGUAGE_CELL);
    await page.keyboard.press('Enter');
    await shows(page, 'Records');
    await tabTo(page, /^Lichens/);
    await page.keyboard.press('Enter');
    await shows(page, 'Lichens in English and Welsh');
    await page.goBack();
    await shows(page, 'Records');
    expect(await focused(page)).toMatch(/^Lichens/);
  });

  test.each([360, 800])('no view is wider than a screen of %i pixels', async (width) => {
    const page = await open(reports.audit, { width });
    expect(await overflowOf(page)).toBe(0);
    const hashes = ['#records', '#concepts', '#concept?name=Author+%2F+Originator', '#record/4', '#record/5'];
    const ofRecord = ['pair', 'fit', 'ledger', 'paths'].map((view) => `#record/3?show=${view}`);
    for (const hash of [...hashes, ...ofRecord]) {
      await goTo(page, hash);
      expect(await overflowOf(page), hash).toBe(0);
    }
  });

  test.each(['audit', 'convert'])('from %s, markup in a title stays text', async (command) => {
    const page = await open(reports[command], { hash: '#records' });
    await page.getByRole('link', { name: MARKUP }).click();
    await shows(page, MARKUP);
    expect(await page.locator('img, h1 *').count()).toBe(0);
  });

  test('a fix says how many records it would make ready, and leads to them', async () => {
    const page = await open(reports.convert);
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

  test('compared with an earlier run, it opens on the changes', async () => {
    const page = await open(reports.compared, { width: 360 });
    expect(await overflowOf(page)).toBe(0);
    await page.getByText('Totals by concept').click();
    expect(await textsOf(page.locator('.figures tbody tr'))).toEqual(['Resource Language datacite – 1 record']);
    await page.getByLabel('Change', { exact: true }).selectOption('worse');
    expect(await textsOf(page.locator('.examples tbody tr'))).toEqual([
      expect.stringMatching(/^Unsigned tides .* worse datacite ready → incomplete DataCite needs a creator/),
    ]);
    await page.getByRole('link', { name: 'Unsigned tides' }).click();
    await shows(page, 'Unsigned tides');
  });

  test('of 1,100 records, it counts all and draws a hundred at a time', async () => {
    const folder = workspace();
    const [{ targets, ...rest }] = reports.lines;
    const line = { ...rest, targets: { dcat: { ...targets.dcat, concepts: targets.dcat.concepts.slice(0, 3) } } };
    const lines = Array.from({ length: 1100 }, (_, index) =>
      JSON.stringify({ ...line, id: `r${index}`, title: `Snow ${index + 1}` }),
    );
    await isowalk(['report', '-', '--out', folder.path('all.html')], { stdin: lines.join('\n') });

    const page = await open(folder.path('all.html'));
    expect(await textsOf(page.locator('.next p'))).toEqual(['Every converted record is ready to use.']);
    await page.getByRole('link', { name: '1,100 of 1,100 ready' }).click();
    await shows(page, 'Records');
    expect(await listed(page)).toHaveLength(100);
    await page.getByRole('button', { name: 'Show more (1,000 left)' }).click();
    expect(await listed(page)).toHaveLength(200);
    await page.getByRole('searchbox').fill('snow r1099');
    expect(await listed(page)).toEqual(['Snow 1100']);
  });

  test('without JavaScript it gives the totals', async () => {
    const page = await open(reports.convert, { javaScriptEnabled: false });
    expect(await page.locator('pre').innerText()).toContain('5 records, 2 unreadable; datacite 2 ready, 1 incomplete');
  });
}
