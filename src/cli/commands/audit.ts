import type { CommandDefinition } from '../options.js';

export const defineAudit: CommandDefinition = () => undefined;
