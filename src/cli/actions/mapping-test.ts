import { todayInUtc } from '../../convert/pipeline.js';
import { runExamples } from '../../jobs/examples/run-examples.js';
import type { PlacedRow } from '../../mapping/edits.js';
import { toList } from '../../mapping/schema.js';
import { printable } from '../../report/terminal-text.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';

export function testMapping(mapping: string, terminal: Terminal): ExitStatus {
  const { examples, unreached, warnings } = runExamples(mapping, todayInUtc());
  for (const warning of warnings) say(terminal, `Warning: ${warning}`);

  const failed = examples.filter(({ faults }) => faults.length > 0);
  const lines = [
    ...failed.flatMap(({ name, faults }) => [`Failed: ${name}`, ...faults.map((fault) => `  ${fault}`)]),
    unreached.length === 0 ? 'The examples reach every row.' : 'No example reaches these rows:',
    ...unreached.map((row) => `  ${row.place.locate(labelOf(row))}`),
    `Examples: ${examples.length - failed.length} passed, ${failed.length} failed.`,
  ];
  terminal.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
  return failed.length === 0 ? EXIT.ok : EXIT.notReady;
}

function labelOf({ data: { id, replace, to, use, each, first, from, value } }: PlacedRow): string {
  return toList(id ?? replace ?? to ?? use ?? each ?? first ?? from ?? value ?? 'a group of rows').join(', ');
}
