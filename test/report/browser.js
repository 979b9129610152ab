/* global dispatchEvent, document, history, innerWidth, MutationObserver */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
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
const HEIGHT = 800;
// Drawing the browser's own toolbar costs a second for each window. This list replaces Playwright's, so it ends with some of that.
const UNUSED_FEATURES =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,' +
  'SpareRendererForSitePerProcess,PaintHolding,RenderDocument,MediaRouter,Translate,OptimizationHints';
const QUIET = [
  `--disable-features=${UNUSED_FEATURES}`,
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--disable-smooth-scrolling',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

/** Runs tests that are given a function to open a file. Without Chromium they are skipped, except in CI, where they fail. */
export function describeInBrowser(name, define) {
  const isSkipped = !executablePath && process.env.CI !== 'true';
  if (isSkipped) process.stderr.write(`Skipped the tests of ${name}: ${NO_BROWSER}.\n`);

  describe.skipIf(isSkipped)(name, () => {
    let browser;
    let shared;
    const faults = [];

    async function newTab(options) {
      const page = await browser.newPage({ viewport: { width: 1280, height: HEIGHT }, ...options });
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

    // Opening a tab or a file takes longer than most tests, so they share what is open.
    define(async (file, { hash = '', width = 1280, javaScriptEnabled = true } = {}) => {
      const page = javaScriptEnabled ? shared : await newTab({ javaScriptEnabled });
      if (page.viewportSize().width !== width) await page.setViewportSize({ width, height: HEIGHT });
      const address = pathToFileURL(file).href;
      if (page.url().startsWith(address)) await goTo(page, hash);
      else await page.goto(address + hash);
      if (javaScriptEnabled) await page.locator('h1').waitFor();
      return page;
    });
  });
}

/** A folder that lasts for the tests of one suite. */
export function suiteFolder() {
  let root;
  beforeAll(() => void (root = mkdtempSync(join(tmpdir(), 'isowalk-test-'))));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return { path: (name) => join(root, name) };
}

/** Shows another view of the open report, as if its address had been typed. */
export const goTo = (page, hash) =>
  page.evaluate(
    (next) =>
      new Promise((resolve) => {
        new MutationObserver(() => resolve()).observe(document.querySelector('main'), { childList: true });
        history.pushState(null, '', next || '#');
        dispatchEvent(new Event('hashchange'));
      }),
    hash,
  );

const isOpening = (request) => request.isNavigationRequest() && request.url().startsWith('file:');

export const textsOf = async (locator) =>
  (await locator.allInnerTexts()).map((words) => words.replace(/\s+/g, ' ').trim());

export const shows = (page, heading) =>
  page
    .locator('h1')
    .and(page.getByText(heading, { exact: true }))
    .waitFor();

export const focused = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses Tab until the focus is on something of that name. */
export async function tabTo(page, name) {
  for (let stops = 0; stops < 25; stops += 1) {
    if (name.test(await focused(page))) return;
    await press(page, 'Tab');
  }
  expect(await focused(page)).toMatch(name);
}

export const overflowOf = (page) => page.evaluate(() => Math.max(0, document.documentElement.scrollWidth - innerWidth));
