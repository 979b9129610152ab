import type { CommandDefinition } from '../options.js';

export const defineReport: CommandDefinition = () => undefined;
