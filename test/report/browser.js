import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';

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
    beforeAll(async () => {
      if (!executablePath) throw new Error(`${NO_BROWSER}. Run .ci/chromium.`);
      browser = await chromium.launch({ executablePath, args: QUIET });
    });
    afterAll(() => browser?.close());

    // Every test also fails on a script error, a breach of the page's policy, or a request for anything but the file.
    define(async (file, { hash = '', ...options } = {}) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
      const address = pathToFileURL(file).href;
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => faults.push(message.text()));
      page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
      await page.route(
        ({ protocol }) => protocol !== 'file:',
        (route) => route.abort(),
      );
      onTestFinished(async () => {
        await page.close();
        expect(faults).toEqual([]);
      });
      await page.goto(address + hash);
      if (options.javaScriptEnabled !== false) await page.waitForSelector('h1');
      return page;
    });
  });
}
