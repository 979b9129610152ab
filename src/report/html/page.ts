import { packaged, readDataFile } from '../../syntax/data/files.js';
import { escapeHtml } from '../../syntax/html.js';
import type { ReportWriter } from '../report-writer.js';
import { summaryText } from '../terminal.js';
import { asStrictestTarget } from '../withholding.js';
import { loadConceptGuide } from './concept-guide.js';
import { dataElement } from './data-element.js';
import { detailOf } from './detail.js';
import { RecordIndex } from './record-index.js';

/** Gives a text in zlib's format, as base64. */
export type Compress = (text: string) => string;

/** Details are each record's ledger and paths. */
type HtmlOptions = { readonly withDetails: false } | { readonly withDetails: true; readonly compress: Compress };

/**
 * The HTML report: one file, with its data, script and styles inside it. The data is written as records arrive, and the
 * script in `../browser/` draws the page from it.
 */
export function htmlReport(options: HtmlOptions): ReportWriter {
  const index = new RecordIndex();
  const [head = '', tail = ''] = readDataFile(packaged('dist', 'browser', 'report.html')).split('<!-- data -->');
  let position = 0;
  return {
    start: () => head + dataElement('guide', loadConceptGuide()),
    add(given) {
      const line = options.withDetails ? asStrictestTarget(given) : given;
      position += 1;
      const detail = options.withDetails && detailOf(line);
      const element = detail
        ? `<script type="application/zlib" id="detail-${position}">${options.compress(JSON.stringify(detail))}</script>\n`
        : '';
      index.add(line);
      return element + (index.isFull ? dataElement('records', index.takeBlock()) : '');
    },
    finish(summary) {
      const totals = escapeHtml(summaryText(summary, ['mandatory', 'recommended', 'optional']));
      return dataElement('records', index.takeBlock()) + tail.replace('<!-- text -->', () => `<pre>${totals}</pre>`);
    },
  };
}
