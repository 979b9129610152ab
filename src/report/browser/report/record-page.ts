import { code, h, note, type Content } from '../parts/dom.js';
import { mark } from '../parts/marks.js';
import { currentRoute } from '../parts/route.js';
import { tabs } from '../parts/tabs.js';
import { findingsPanel } from '../record/findings.js';
import { chosenFit } from '../record/fits.js';
import { auditTabs } from '../record/record-view.js';
import type { Result, Run, RunRecord } from '../run/run.js';
import { readDetail } from './stored.js';

/** One record of the report. A reader who came for one concept or value finds that first. */
export async function recordPage(run: Run, record: RunRecord): Promise<Content> {
  const { source, id, title, error, results } = record;
  const { concept, value } = currentRoute().filters;
  const detail = await readDetail(record);
  const subject = { run, record, detail };
  const views = auditTabs(subject);
  return [
    h('h1', {}, title ?? source),
    note(code(source), id !== null && [' · ', code(id)]),
    error !== null && h('p', {}, mark('unreadable'), ' ', error),
    results.length > 0 && h('div', { class: 'cards' }, results.map(statusCard)),
    findingsPanel(results, !concept && !value),
    concept && chosenFit(subject, concept),
    views.length > 0 && tabs('show', 'Views of the record', views, concept && 'ledger'),
    results.length > 0 &&
      !detail?.values.length &&
      note(
        'This report has no ledger. To see the source and each output side by side, run ',
        code('isowalk audit'),
        ' on the record with ',
        code('--out audit.html'),
        '.',
      ),
  ];
}

function statusCard({ target, status, file }: Result): Content {
  return h('div', { class: 'card' }, h('h2', {}, target), mark(status), file && h('p', {}, code(file)));
}
