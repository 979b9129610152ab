import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ExitStatus, Terminal } from './terminal.js';

/** Adds one command to the program. Its action loads its own code, so that no command pays for another's libraries. */
export type CommandDefinition = (program: Command, terminal: Terminal, finish: (status: ExitStatus) => void) => void;

/** The flags of every command that reads records and applies the settings. */
export interface SettingsFlags {
  readonly config?: string;
  readonly worksheet?: string;
}

export const INPUTS = 'files, folders, URLs, or - for standard input';

export function repeatable(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function commaList(text: string, earlier: readonly string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  ];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most)
      throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
    return Number(text);
  };
}

export const toOption = (): Option =>
  new Option(
    '--to <targets>',
    'targets or paths of mappings, separated by commas (default: datacite,medin,dcat)',
  ).argParser(commaList);
export const configOption = (): Option =>
  new Option('--config <file>', 'the settings (default: isowalk.config.yaml, if there is one)');
export const worksheetOption = (): Option =>
  new Option('--worksheet <file>', 'a worksheet with answers for single records');
export const shardOption = (): Option => new Option('--shard <I/N>', 'take only the Ith of N parts of the inputs');
export const threadsOption = (): Option =>
  new Option('--threads <n>', 'how many threads to use (default: by the size of the batch)').argParser(
    wholeNumber(1, 64),
  );

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
