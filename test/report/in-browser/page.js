/* global DataTransfer, DragEvent, dispatchEvent */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packaged } from '../../../src/syntax/data/files.ts';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../../support/cli.js';
import { bare, isoRecord, text } from '../../support/records.js';
import { focused, overflowOf, press, shows, tabTo, textsOf } from '../browser.js';
import { MARKUP } from './catalogue.js';

const statuses = (page) => textsOf(page.locator('.card .mark'));

function drop(page, name, content) {
  return page.evaluate(
    ([fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], fileName));
      dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    },
    [name, [...Buffer.from(content)]],
  );
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export function testPage(open) {
  test("with the user's settings, an answer given by keyboard makes the output that the command makes", async () => {
    const record = isoRecord({ dates: '' });
    const folder = workspace({ 'snow.xml': record });
    const flags = ['--config', SAMPLE_SETTINGS, '--to', 'datacite'];
    await isowalk(['page', '--out', folder.path('page.html'), ...flags]);
    const page = await open(folder.path('page.html'));
    await drop(page, 'snow.xml', record);
    await shows(page, 'Snow depth at Skua Camp');
    expect(await statuses(page)).toEqual(['✕ incomplete']);
    expect((await downloaded(page, 'Download the draft')).name).toBe('test-1.datacite.incomplete.xml');

    const answer = async (words) => {
      await press(page, 'ControlOrMeta+A');
      await page.keyboard.insertText(words);
      await press(page, 'Enter');
      return page.locator('.questions form [role=status]').first().innerText();
    };
    await press(page, 'Tab');
    expect(await answer('last spring')).toMatch(/^Not used: "last spring" /);
    expect(await statuses(page)).toEqual(['✕ incomplete']);
    expect(await answer('2019-06-30')).toBe('✓ Used');
    expect(await statuses(page)).toEqual(['✓ ready']);
    expect(await textsOf(page.locator('.output-text mark'))).toContain('<publicationYear>2019</publicationYear>');

    const worksheet = folder.write('answers.csv', (await downloaded(page, 'Download the answers')).text);
    const { stdout, status } = await isowalk(['convert', folder.path('snow.xml'), ...flags, '--worksheet', worksheet]);
    expect(status).toBe(0);
    expect(await downloaded(page, 'Download: datacite')).toEqual({ name: 'test-1.datacite.xml', text: stdout });

    await tabTo(page, /^Output$/);
    await press(page, 'ArrowRight');
    expect(await focused(page)).toBe('Side by side');
    await page.locator('.output [role=option]', { hasText: 'publicationYear' }).click();
    expect(await page.locator('.account').innerText()).toContain('from the worksheet publicationDate');
  });

  test('as shipped, on a phone, it refuses what the command refuses, keeps text as text, and takes settings', async () => {
    const page = await open(packaged('dist', 'browser', 'page.html'), { width: 360 });
    const bad = { 'cut.xml': isoRecord().slice(0, 900), 'a.pdf': '%PDF-1.7', 'b.json': '{"a":', 'c.xml': '<html/>' };
    const folder = workspace(bad);
    const { stdout } = await isowalk([
      'audit',
      ...Object.keys(bad).map((name) => folder.path(name)),
      '--format',
      'csv',
    ]);
    for (const [name, content] of Object.entries(bad)) {
      await drop(page, name, content);
      const message = await page.locator('h1 + [role=alert]', { hasText: name }).innerText();
      expect(stdout.replaceAll('""', '"')).toContain(folder.path(message.slice(message.indexOf(name))));
    }

    const records = [isoRecord({ id: MARKUP, title: text('title', MARKUP) }), isoRecord()];
    const csw = 'csw:GetRecordByIdResponse';
    const reply = `<${csw} xmlns:csw="http://www.opengis.net/cat/csw/2.0.2">${records.map(bare).join('')}</${csw}>`;
    await page.getByText('Choose a record').click();
    await page.getByLabel('Or paste a record').fill(reply);
    await page.getByRole('button', { name: 'Convert this text' }).click();
    await shows(page, MARKUP);
    expect([await page.locator('img, h1 *').count(), await overflowOf(page)]).toEqual([0, 0]);
    await page.getByLabel('This file holds 2 records').selectOption('1');
    await shows(page, 'Snow depth at Skua Camp');
    expect((await statuses(page))[0]).toBe('✕ incomplete');

    await page.getByText('Settings (none)').click();
    const settings = page.locator('input[type=file]').last();
    await settings.setInputFiles(folder.write('ours.yaml', 'format: 1\npublishr: {}'));
    await page.getByText(/^ours\.yaml:2: .*publishr/).waitFor();
    await settings.setInputFiles(SAMPLE_SETTINGS);
    await page.getByText('Settings (isowalk.config.yaml)').waitFor();
    await page.getByLabel('dcat-jsonld').check();
    expect(await statuses(page)).toEqual(Array(4).fill('✓ ready'));
  });
}
