import { SEVERITIES } from '../../../model/finding.js';
import { entryOf } from '../../../model/lists.js';
import { plural } from '../../../model/plural.js';
import { h, type Content } from '../parts/dom.js';
import { mark } from '../parts/marks.js';
import { table } from '../parts/table.js';
import type { Finding, Result } from '../run/run.js';

/** Each finding once, with the targets that have it. It opens by itself only if something must be fixed. */
export function findingsPanel(results: readonly Result[], mayOpen: boolean): Content {
  const distinct = new Map<string, Finding & { targets: string[] }>();
  for (const { target, findings } of results) {
    for (const finding of findings)
      entryOf(distinct, `${finding.line} ${finding.message}`, () => ({ ...finding, targets: [] })).targets.push(target);
  }
  const all = [...distinct.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  if (all.length === 0) return undefined;

  const count = (wanted: string): number => all.filter(({ severity }) => severity === wanted).length;
  const counts = SEVERITIES.filter(count).map((one) => plural(count(one), one === 'info' ? 'note' : one));
  const rows = all.map(({ severity, message, line, targets }) => [
    [mark(severity), ' ', message],
    targets.join(', '),
    line || '–',
  ]);
  return h(
    'details',
    { class: 'panel findings', open: mayOpen && count('error') > 0 },
    h('summary', {}, `Findings: ${counts.join(', ')}`),
    table(['Finding', 'Targets', 'Line'], rows, 'prose'),
  );
}
