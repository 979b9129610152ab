import { describe } from 'vitest';
import { describeInBrowser } from './browser.js';
import { testPage } from './in-browser/page.js';
import { testRecordViews } from './in-browser/record.js';
import { testReport } from './in-browser/report.js';

// One file, so that all share one browser and each report is made once.
describeInBrowser('in a browser', (open) => {
  describe('the report', () => testReport(open));
  describe('the views of a record', () => testRecordViews(open));
  describe('the page', () => testPage(open));
});
