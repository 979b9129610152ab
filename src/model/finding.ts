export const SEVERITIES = ['error', 'warning', 'info'] as const;

/** An `error` keeps an output from being ready. */
export type Severity = (typeof SEVERITIES)[number];

/** Something that a data manager should know or fix. */
export interface Finding {
  readonly severity: Severity;
  /** A stable name for this kind of finding, for scripts to filter on. */
  readonly rule: string;
  readonly message: string;
  /** The line in the source record, where one is to blame. */
  readonly line?: number;
  /** The worksheet field in which a person can supply what is missing. */
  readonly ask?: string;
}

export function hasError(findings: readonly Finding[]): boolean {
  return findings.some((finding) => finding.severity === 'error');
}

/** Shortens a record's text to a length that suits a message. */
export function excerpt(text: string): string {
  const oneLine = text.replace(/\s+/g, ' ');
  return oneLine.length > 80 ? `${Array.from(oneLine.slice(0, 80)).slice(0, -1).join('')}…` : oneLine;
}
