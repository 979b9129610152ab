import { hasError, SEVERITIES, type Finding } from '../../model/finding.js';

export interface CheckFinding extends Omit<Finding, 'ask'> {
  /** The profile's own number for what is broken, if it has one. */
  readonly requirement: string | null;
  /** The line of what is wrong, or of the element in which something is missing. */
  readonly line: number;
  /** The XPath of what is wrong or missing, or for BAS JSON its JSON Pointer. */
  readonly path: string;
}

/** A value that no other record of the run may have, and what to report if one does. */
export interface Claim {
  readonly key: string;
  readonly finding: CheckFinding;
}

export interface ProfileResult {
  readonly status: 'pass' | 'fail';
  /** Whether the record says that it follows the profile. */
  readonly declared: boolean;
  readonly findings: readonly CheckFinding[];
}

/** One record and its results, by profile. */
export interface CheckResult {
  readonly source: string;
  readonly id: string | null;
  /** Why the record could not be read. There are then no profiles. */
  readonly error: string | null;
  readonly profiles: Readonly<Record<string, ProfileResult>>;
}

/** A result that may yet gain findings from the other records of the run. */
export interface Provisional {
  readonly result: CheckResult;
  readonly claims: readonly (Claim & { readonly profile: string })[];
}

/** Puts the most serious findings first and then goes down the file, with each finding once. */
export function profileResult(declared: boolean, findings: readonly CheckFinding[]): ProfileResult {
  const distinct = new Map(findings.map((finding) => [`${finding.line} ${finding.rule} ${finding.message}`, finding]));
  const rank = ({ severity }: CheckFinding): number => SEVERITIES.indexOf(severity);
  return {
    status: hasError(findings) ? 'fail' : 'pass',
    declared,
    findings: [...distinct.values()].sort((a, b) => rank(a) - rank(b) || a.line - b.line),
  };
}

/** A record that was read, but that declares no profile when none was asked for. */
export function isUnchecked({ error, profiles }: CheckResult): boolean {
  return error === null && Object.keys(profiles).length === 0;
}

export function hasPassed({ profiles }: CheckResult): boolean {
  const results = Object.values(profiles);
  return results.length > 0 && results.every(({ status }) => status === 'pass');
}
