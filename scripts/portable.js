// How to bundle isowalk so that it needs nothing from Node: for isowalk/core, and for the page.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packaged, readDataFile } from '../dist/syntax/data/files.js';

function shippedFiles() {
  const data = readdirSync(packaged('mappings'), { recursive: true })
    .map((file) => `mappings/${file.replaceAll('\\', '/')}`)
    .filter((file) => /\.(yaml|tsv)$/.test(file) && !/\bexamples\b/.test(file));
  return Object.fromEntries([...data.sort(), 'package.json'].map((file) => [file, readDataFile(packaged(file))]));
}

const portableHost = {
  name: 'portable-host',
  setup(build) {
    build.onResolve({ filter: /\/host\/node\.js$/ }, () => ({
      path: packaged('src', 'syntax', 'host', 'portable.ts'),
    }));
  },
};

/** Options for esbuild's asynchronous `build`. Any other module of Node's that the code imports fails the build. */
export function portableOptions() {
  return {
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: ['node20', 'chrome111', 'firefox121', 'safari16.4'],
    plugins: [portableHost],
    alias: {
      'node:path': 'path-browserify',
      // Its main file hides its imports from bundlers.
      'jsonc-parser': packaged('node_modules', 'jsonc-parser', 'lib', 'esm', 'main.js'),
      // Its browser build changes the globals of whatever page loads it.
      xmlbuilder2: packaged('node_modules', 'xmlbuilder2', 'lib', 'index.js'),
    },
    inject: [packaged('scripts', 'portable-globals.js')],
    define: { SHIPPED_FILES: JSON.stringify(shippedFiles()) },
    metafile: true,
  };
}

/** The licences of the libraries in a bundle, which must travel with it. */
export function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const notices = [...new Set(folders)].filter(existsSync).map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
  });
  return notices.sort().join('\n\n');
}
