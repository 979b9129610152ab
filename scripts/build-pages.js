// Makes each HTML file in src/report/browser/ stand alone, with its script and styles inside it.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { packaged } from '../dist/syntax/data/files.js';

const source = (name) => packaged('src', 'report', 'browser', name);
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

function bundled(entry) {
  const { outputFiles } = buildSync({
    entryPoints: [source(entry)],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'browser',
    target: ['chrome111', 'firefox121', 'safari16.4'],
  });
  return outputFiles[0].text;
}

/** Its policy lets a page run its own script and styles, and fetch nothing. */
function buildPage(name, entry) {
  const [script, style] = [bundled(entry), bundled(`styles/${name}.css`)];
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; form-action 'none'; base-uri 'none'`;
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style}</style>`,
    script: `<script type="module">${script}</script>`,
  };
  const template = readFileSync(source(`${name}.html`), 'utf8');
  const page = template.replace(/<!-- (\w+) -->/g, (comment, part) => parts[part] ?? comment);
  writeFileSync(packaged('dist', 'browser', `${name}.html`), page);
}

export function buildPages() {
  mkdirSync(packaged('dist', 'browser'), { recursive: true });
  buildPage('report', 'report/main.ts');
}
