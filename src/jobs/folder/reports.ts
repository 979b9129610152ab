import { digest } from '../../io/digest.js';
import type { Extent } from '../../io/read-part.js';
import { htmlReport } from '../../report/html/page.js';
import type { ReportLine } from '../../report/report-line.js';
import { Summary } from '../../report/summary.js';
import type { Reported } from './delivery.js';
import type { OutputFolder } from './output-folder.js';
import type { LongFile } from './store.js';

export const REPORT_FILE = 'report.jsonl';
export const PAGE_FILE = 'report.html';

/** Where a record's line is in the report. */
export interface ReportPlace extends Extent {
  readonly digest: string;
}

/** The reports of one run, which are written as its records arrive. */
export class RunReports {
  readonly summary = new Summary();
  readonly #html = htmlReport({ withDetails: false });
  readonly #lines: LongFile;
  readonly #page: LongFile;
  #size = 0;

  constructor(folder: OutputFolder) {
    this.#lines = folder.begin(REPORT_FILE);
    this.#page = folder.begin(PAGE_FILE);
    this.#page.write(this.#html.start());
  }

  /** `same` is the last run's line for the record, if it says the same. */
  add(line: ReportLine, same?: Reported): ReportPlace {
    const bytes = same?.bytes ?? Buffer.from(`${JSON.stringify(line)}\n`);
    const place = { start: this.#size, length: bytes.length, digest: same?.digest ?? digest(bytes) };
    this.#size += bytes.length;
    this.#lines.write(bytes);
    this.#page.write(this.#html.add(line));
    this.summary.add(line);
    return place;
  }

  commit(): void {
    this.#page.write(this.#html.finish(this.summary));
    this.#lines.commit();
    this.#page.commit();
  }
}
