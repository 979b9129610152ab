import type { Tab } from '../parts/tabs.js';
import { measured } from '../run/run.js';
import { fitTable } from './fits.js';
import { ledger, suppliedSection } from './ledger.js';
import { pathsTable } from './paths.js';
import { sideBySide } from './side-by-side.js';
import type { Subject } from './subject.js';

/** The views of one record's audit that there is data for. The report and the page share them. */
export function auditTabs(subject: Subject): Tab[] {
  const { run, record, detail } = subject;
  const withLedger = detail?.values.length ? detail : undefined;
  const survey = detail?.paths;
  const all: (Tab | false | undefined)[] = [
    withLedger && { name: 'pair', label: 'Side by side', draw: () => sideBySide(withLedger) },
    measured(record).length > 0 && { name: 'fit', label: 'Fit by concept', draw: () => fitTable(subject) },
    withLedger && {
      name: 'ledger',
      label: 'Ledger',
      draw: () => [ledger(run, withLedger), suppliedSection(withLedger)],
    },
    survey && { name: 'paths', label: 'ESIP paths', draw: () => pathsTable(record, survey, detail) },
  ];
  return all.filter((tab) => typeof tab === 'object');
}
