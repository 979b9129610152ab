/* global document, innerWidth */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);
const NO_BROWSER = 'Chromium is not on the PATH, and CHROMIUM does not name it';
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** Runs tests that are given a function to open a file. Without Chromium they are skipped, except in CI, where they fail. */
export function describeInBrowser(name, define) {
  const isSkipped = !executablePath && process.env.CI !== 'true';
  if (isSkipped) process.stderr.write(`Skipped the tests of ${name}: ${NO_BROWSER}.\n`);

  describe.skipIf(isSkipped)(name, () => {
    let browser;
    let shared;
    let visits = 0;
    const faults = [];

    async function newTab(options) {
      const page = await browser.newPage(options);
      page.setDefaultTimeout(20_000);
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => faults.push(message.text()));
      page.on('request', (request) => isOpening(request) || faults.push(request.url()));
      await page.route(
        ({ protocol }) => protocol !== 'file:',
        (route) => route.abort(),
      );
      return page;
    }

    beforeAll(async () => {
      if (!executablePath) throw new Error(`${NO_BROWSER}. Run .ci/chromium.`);
      browser = await chromium.launch({ executablePath, args: QUIET });
      shared = await newTab();
    });
    afterAll(() => browser?.close());
    // Every test also fails on a script error, a breach of the page's policy, or a request for anything but the file.
    afterEach(() => expect(faults.splice(0)).toEqual([]));

    // A new tab takes longer than most tests, so they share one. The query makes each visit load the file afresh.
    define(async (file, { hash = '', width = 1280, javaScriptEnabled = true } = {}) => {
      const page = javaScriptEnabled ? shared : await newTab({ javaScriptEnabled });
      if (page.viewportSize().width !== width || visits === 0) await page.setViewportSize({ width, height: 800 });
      await page.goto(`${pathToFileURL(file).href}?${(visits += 1)}${hash}`);
      if (javaScriptEnabled) await page.waitForSelector('h1');
      return page;
    });
  });
}

const isOpening = (request) => request.isNavigationRequest() && request.url().startsWith('file:');

export const textsOf = async (locator) =>
  (await locator.allInnerTexts()).map((words) => words.replace(/\s+/g, ' ').trim());

export const shows = (page, heading) => page.getByRole('heading', { level: 1, name: heading, exact: true }).waitFor();

export const focused = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses Tab until the focus is on something of that name. */
export async function tabTo(page, name) {
  for (let stops = 0; stops < 25 && !name.test(await focused(page)); stops += 1) await press(page, 'Tab');
  expect(await focused(page)).toMatch(name);
}

export const overflowOf = (page) => page.evaluate(() => Math.max(0, document.documentElement.scrollWidth - innerWidth));
