import { createHash } from 'node:crypto';
import { packaged, readDataFile } from '../../syntax/data/files.js';
import { escapeHtml } from '../../syntax/html.js';
import type { ReportWriter } from '../report-writer.js';
import { summaryText } from '../terminal.js';
import { detailOf } from './detail.js';
import { RecordIndex } from './record-index.js';

const asset = (name: string): string => readDataFile(packaged('assets', 'report', name));
const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const IMPORT = /^import [^;]+ from '\.\/(.+)';\n/gm;

/**
 * The HTML report: one file, with its data, script and styles inside it. The data is written as records arrive, and the
 * script in `assets/report/` draws the page from it. `withDetails` adds each record's ledger and paths.
 */
export function htmlReport({ withDetails }: { withDetails: boolean }): ReportWriter {
  const index = new RecordIndex();
  const [head = '', tail = ''] = asset('page.html').split('<!-- data -->');
  const script = bundled('main.js', new Set());
  const style = asset('report.css');
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:`;
  let position = 0;
  return {
    start: () =>
      filled(head, {
        policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
        style: `<style>${style}</style>`,
      }),
    add(line) {
      position += 1;
      const detail = withDetails ? detailOf(line) : undefined;
      const element = detail ? `<script type="application/zlib" id="detail-${position}">${detail}</script>\n` : '';
      index.add(line);
      return element + (index.isFull ? dataElement(index.takeBlock()) : '');
    },
    finish: (summary) =>
      dataElement(index.takeBlock()) +
      filled(tail, {
        text: `<pre>${escapeHtml(summaryText(summary, ['mandatory', 'recommended', 'optional']))}</pre>`,
        script: `<script type="module">${script}</script>`,
      }),
  };
}

function filled(template: string, parts: Readonly<Record<string, string>>): string {
  return template.replace(/<!-- (\w+) -->/g, (comment, name: string) => parts[name] ?? comment);
}

/** Without a `<`, nothing in the data can end its element. */
function dataElement(data: object): string {
  return `<script type="application/json" class="records">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>\n`;
}

/** A page opened from a file cannot import modules, so they are joined, each after those that it imports. */
function bundled(name: string, included: Set<string>): string {
  if (included.has(name)) return '';
  included.add(name);
  return asset(name)
    .replace(/^export /gm, '')
    .replace(IMPORT, (_, imported: string) => bundled(imported, included));
}
