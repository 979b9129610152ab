import { writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { isowalk, SAMPLE_SETTINGS } from '../../support/cli.js';
import { asReleased, RECORD, SETTINGS } from '../withheld-record.js';
import { press, suiteFolder, tabTo, textsOf } from '../browser.js';

const valuesOf = (page, side, kind) => textsOf(page.locator(`.${side} .${kind} .value`));
const choose = (page, side, text) => page.locator(`.${side} [role=option]`, { hasText: text }).first().click();

export function testRecordViews(open) {
  const folder = suiteFolder();
  // One report of three records: as it is audited today, with names withheld, and as the first release had it.
  beforeAll(async () => {
    writeFileSync(folder.path('ours.yaml'), SETTINGS);
    const audit = async (config) => {
      const args = ['audit', '-', '--to', 'datacite,medin', '--format', 'jsonl', '--config', config];
      return JSON.parse((await isowalk(args, { stdin: RECORD })).stdout);
    };
    const line = await audit(SAMPLE_SETTINGS);
    const skipped = { status: 'skipped', findings: [], concepts: [], supplied: [] };
    const released = { ...line, targets: { medin: skipped, datacite: asReleased(line).targets.datacite } };
    const stdin = [line, await audit(folder.path('ours.yaml')), released].map((one) => JSON.stringify(one)).join('\n');
    await isowalk(['report', '-', '--out', folder.path('report.html')], { stdin });
  });
  const openRecord = (number, query = '') => open(folder.path('report.html'), { hash: `#record/${number}${query}` });

  test('choosing a value on either side marks its own partner, and no namesake', async () => {
    const page = await openRecord(1);
    await choose(page, 'source', 'Tern, Bo');
    expect(await valuesOf(page, 'output', 'partner')).toEqual(['Tern, Bo', 'Bo', 'Tern']);
    expect(await page.locator('.account').innerText()).toMatch(/carried[^]*creator\[2\]\/creatorName/);

    await choose(page, 'source', /^language\s*cym/);
    expect(await valuesOf(page, 'output', 'partner')).toEqual(['cy']);
    expect(await page.locator('.account').innerText()).toMatch(/changed[^]*cym[^]*→ .?cy/);

    await choose(page, 'output', 'publicationYear');
    expect(await valuesOf(page, 'source', 'partner')).toContain('2021-03-04');
    expect(await valuesOf(page, 'source', 'chosen')).toEqual([]);

    await choose(page, 'output', 'Southern Polar Data Centre');
    expect(await valuesOf(page, 'source', 'partner')).toEqual([]);
    expect(await page.locator('.account').innerText()).toContain('from the setting publisher');
  });

  test('the keyboard moves within a side, crosses to the partner, and changes the view', async () => {
    const page = await openRecord(1, '?only=lost');
    await tabTo(page, /^The record$/);
    await press(page, 'End', 'Home');
    expect(await page.locator('.source [role=option]').first().getAttribute('aria-selected')).toBe('true');
    expect(await page.locator('.account').innerText()).toMatch(/dropped[^]*Owner: /);

    await page.getByLabel('Show').selectOption('');
    await tabTo(page, /^The record$/);
    await press(page, 'Home', 'ArrowDown', 'ArrowUp');
    const [first] = await valuesOf(page, 'source', 'chosen');
    await press(page, 'ArrowRight');
    expect([await valuesOf(page, 'output', 'chosen'), await valuesOf(page, 'source', 'partner')]).toEqual([
      [expect.stringContaining(first)],
      [first],
    ]);

    await press(page, ...Array(4).fill('Shift+Tab'));
    await tabTo(page, /^Side by side$/);
    await press(page, 'ArrowRight');
    await tabTo(page, /^ESIP paths for Author/);
    await press(page, 'Enter');
    const [fit, paths] = await textsOf(page.locator('tr:has(+ .unfolded), .unfolded'));
    expect(fit).toMatch(/^Author \/ Originator Who chiefly made .* fit 1/);
    expect(paths).toMatch(
      /In the record The published paths find nothing\. The corrected paths find 2 values, first .?Quill/,
    );
    expect(paths).toMatch(/In datacite .*dcite:creatorName/);
  });

  test('a value that one target withholds is blank on both sides of every target', async () => {
    const page = await openRecord(2);
    await choose(page, 'source', 'individualName');
    expect([await valuesOf(page, 'source', 'chosen'), await valuesOf(page, 'output', 'partner')]).toEqual([
      ['withheld'],
      // The whole name, and its two parts.
      Array(3).fill('withheld'),
    ]);
  });

  test('a ledger from the first release still has two sides, and a skipped target has none', async () => {
    const page = await openRecord(3);
    expect(await textsOf(page.locator('.card'))).toEqual(['medin – skipped', 'datacite ✓ ready']);
    await choose(page, 'source', 'Snow depth');
    expect(await valuesOf(page, 'output', 'partner')).toEqual(['Snow depth at Skua Camp']);
    // Of its three places, the ledger does not say which has it as written.
    await choose(page, 'source', 'Tern, Bo');
    expect(await valuesOf(page, 'output', 'partner')).toEqual(Array(3).fill('text not in this report'));
    await choose(page, 'source', /^language\s*cym/);
    expect(await valuesOf(page, 'output', 'partner')).toEqual(['text not in this report']);
  });
}
