import type { Converted } from '../../convert/pipeline.js';
import type { Stamps } from '../../convert/stamp.js';
import type { ReportLine } from '../../report/report-line.js';
import { fileOf, type ManifestEntry, type ManifestOutput } from './manifest.js';

/** The files that a run left for one record, by target. */
export type Written = Readonly<
  Record<string, { readonly file: string; readonly digest: string; readonly stamp: ManifestOutput['stamp'] }>
>;

/** A line of the report, as it stands in the file. */
export interface Reported {
  readonly line: ReportLine;
  readonly bytes: Buffer;
  readonly digest: string;
}

/** A record on its way into the output folder. */
export interface Delivery {
  readonly converted: Converted;
  /** Set if it was recalled from the last run. Its outputs then have no text, since these files hold it. */
  readonly written?: Written;
  readonly reported?: Reported;
  /** Converts it afresh. */
  readonly convert: (stamps?: Stamps) => Converted;
}

/** Whether a recalled record's files are still its own, belong where they are, and have the stamps that the folder remembers. */
export function isIntact(
  { converted, written }: Delivery,
  earlier: ManifestEntry | undefined,
  planned: ManifestEntry,
): boolean {
  return (
    written !== undefined &&
    Object.keys(converted.conversion.targets).every((target) => {
      const { file, stamp } = written[target] ?? {};
      const isInPlace = file === fileOf(earlier, target) && file === fileOf(planned, target);
      return (
        isInPlace && (file === undefined || JSON.stringify(stamp) === JSON.stringify(earlier?.outputs[target]?.stamp))
      );
    })
  );
}
