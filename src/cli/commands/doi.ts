import type { CommandDefinition } from '../options.js';

export const defineDoi: CommandDefinition = () => undefined;
