import type { CommandDefinition } from '../options.js';

export const defineCheck: CommandDefinition = () => undefined;
