import type { CommandDefinition } from '../options.js';

export const defineServe: CommandDefinition = () => undefined;
