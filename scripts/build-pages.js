// Makes each HTML file in src/report/browser/ stand alone, with its script and styles inside it.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { packaged } from '../dist/syntax/data/files.js';
import { PREPARSED_FILE } from '../dist/syntax/data/preparsed.js';
import { escapeHtml } from '../dist/syntax/html.js';
import { licencesOf, portableOptions } from './portable.js';

const source = (...steps) => packaged('src', 'report', 'browser', ...steps);
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const NOTHING_ELSE = "default-src 'none'; img-src data:; form-action 'none'; base-uri 'none'";

async function bundled(entry, options) {
  const { outputFiles, metafile } = await build({
    bundle: true,
    format: 'esm',
    target: ['chrome111', 'firefox121', 'safari16.4'],
    ...options,
    entryPoints: [entry],
    minify: true,
    write: false,
    metafile: true,
  });
  // Within a script, the start of a comment changes how HTML looks for the script's end.
  return { text: outputFiles[0].text.replaceAll('<!--', '\\x3C!--'), metafile };
}

/** Its policy lets a page run its own script and styles, and fetch nothing. */
async function buildPage(name, options) {
  const [script, style] = await Promise.all([
    bundled(source(name, 'main.ts'), options),
    bundled(source('styles', `${name}.css`)),
  ]);
  const policy = `${NOTHING_ELSE}; script-src ${hashOf(script.text)}; style-src ${hashOf(style.text)}`;
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style.text}</style>`,
    script: `<script type="module">${script.text}</script>`,
    licences: `<template id="licences">${escapeHtml(licencesOf(script.metafile))}</template>`,
  };
  const template = readFileSync(source(`${name}.html`), 'utf8');
  const page = template.replace(/<!-- (\w+) -->/g, (comment, part) => parts[part] ?? comment);
  writeFileSync(packaged('dist', 'browser', `${name}.html`), page);
}

export async function buildPages() {
  mkdirSync(packaged('dist', 'browser'), { recursive: true });
  const portable = portableOptions();
  const example = readFileSync(packaged('samples', 'records', 'marine-cruise.xml'), 'utf8');
  // The page loads its mappings afresh after each answer, so it too needs them ready parsed.
  const files = {
    ...JSON.parse(portable.define.SHIPPED_FILES),
    'dist/preparsed.json': readFileSync(PREPARSED_FILE, 'utf8'),
  };
  const define = { ...portable.define, SHIPPED_FILES: JSON.stringify(files), EXAMPLE_RECORD: JSON.stringify(example) };
  await Promise.all([buildPage('report'), buildPage('page', { ...portable, define })]);
}
