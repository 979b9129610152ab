import { isUnchecked, type CheckFinding, type CheckResult, type ProfileResult } from '../../mapping/profile/result.js';
import { SEVERITIES } from '../../model/finding.js';
import { plural } from '../../model/plural.js';
import { aligned, printable, wrapped } from '../terminal-text.js';
import type { Format } from './format.js';

const HEADER = ['Line', 'Severity', 'Requirement', 'What to fix'];
const NOUNS = { error: 'error', warning: 'warning', info: 'note' } as const;
const MOST_LINES = 12;
const MOST_COMMON = 5;

/** A table of findings for each record and profile, then the totals. */
export function tableFormat(): Format {
  const totals = new Totals();
  return {
    record(result) {
      totals.add(result);
      return `${printable(recordText(result))}\n\n`;
    },
    end: () => `${printable(totals.text())}\n`,
  };
}

function recordText(result: CheckResult): string {
  const { source, error, profiles } = result;
  if (error !== null) return `${source}\n  Could not be read. ${error}`;
  if (isUnchecked(result)) return `${source}\n  Not checked: it declares no profile.`;
  return [source, ...Object.entries(profiles).flatMap(([name, outcome]) => profileLines(name, outcome))].join('\n');
}

function profileLines(name: string, { status, declared, findings }: ProfileResult): string[] {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? [plural(count, NOUNS[severity])] : [];
  });
  const heading = `  ${name}${declared ? ' (declared by the record)' : ''}: ${[status, ...counts].join(', ')}`;
  return findings.length === 0 ? [heading] : [heading, findingsTable(findings).replace(/^/gm, '    ')];
}

/** Findings that differ only in their line share a row. */
function findingsTable(findings: readonly CheckFinding[]): string {
  const groups = new Map<string, { first: CheckFinding; otherLines: number[] }>();
  for (const finding of findings) {
    const key = `${finding.rule} ${finding.message}`;
    const group = groups.get(key);
    if (group) group.otherLines.push(finding.line);
    else groups.set(key, { first: finding, otherLines: [] });
  }
  const rows = [...groups.values()].flatMap(({ first: { line, severity, requirement, message, path }, otherLines }) => {
    // The indent only takes the width of the other columns off the message's lines.
    const lines = [...wrapped(message + alsoOn(otherLines), ' '.repeat(30)).split('\n'), ...briefly(path)];
    const cells = [String(line), NOUNS[severity], requirement ?? ''];
    return lines.map((text, index) => [...(index === 0 ? cells : ['', '', '']), text.trimStart()]);
  });
  return aligned([HEADER, ...rows]);
}

/** An XPath without its prefixes and ISO's classes, which are most of its length. A JSON Pointer is short already. */
function briefly(path: string): string[] {
  const isXpath = /^\/[^/]*Metadata(\/|$)/.test(path);
  const steps = path.split('/').map((step) => step.replace(/^(@?)[\w.-]+:/, '$1'));
  const brief = isXpath ? steps.filter((step) => /^[a-z@]/.test(step)).join('/') : path;
  return brief ? [`At ${brief}`] : [];
}

function alsoOn(lines: readonly number[]): string {
  if (lines.length === 0) return '';
  const more = lines.length > MOST_LINES ? ` and ${lines.length - MOST_LINES} more` : '';
  return ` Also on line${lines.length === 1 ? '' : 's'} ${lines.slice(0, MOST_LINES).join(', ')}${more}.`;
}

class Totals {
  #records = 0;
  #unreadable = 0;
  #unchecked = 0;
  readonly #profiles = new Map<string, { pass: number; fail: number }>();
  /** How many records break each rule. */
  readonly #errors = new Map<string, number>();

  add(result: CheckResult): void {
    this.#records += 1;
    this.#unreadable += Number(result.error !== null);
    this.#unchecked += Number(isUnchecked(result));
    for (const [name, { status, findings }] of Object.entries(result.profiles)) {
      const counts = this.#profiles.get(name) ?? { pass: 0, fail: 0 };
      counts[status] += 1;
      this.#profiles.set(name, counts);
      const broken = findings
        .filter(({ severity }) => severity === 'error')
        .map(({ rule, requirement }) => `${name}${requirement ? `, requirement ${requirement}` : ''} (${rule})`);
      for (const label of new Set(broken)) this.#errors.set(label, (this.#errors.get(label) ?? 0) + 1);
    }
  }

  text(): string {
    const common = [...this.#errors]
      .filter(([, records]) => records > 1)
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_COMMON)
      .map(([label, records]) => [`  ${plural(records, 'record')}`, label]);
    const records = [
      plural(this.#records, 'record'),
      ...(this.#unreadable > 0 ? [`${this.#unreadable} unreadable`] : []),
      ...(this.#unchecked > 0 ? [`${this.#unchecked} not checked`] : []),
    ];
    const profiles = Array.from(this.#profiles, ([name, { pass, fail }]) => `${name} ${pass} passed, ${fail} failed`);
    const totals = `${[records.join(', '), ...profiles].join('; ')}.`;
    return common.length > 0 ? `Commonest errors\n${aligned(common)}\n\n${totals}` : totals;
  }
}
