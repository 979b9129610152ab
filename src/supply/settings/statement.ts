import { supplied, type Value } from '../../model/value.js';
import type { StatementSetting } from './schema.js';

export function statementFrom({ statement, link }: StatementSetting, key: string): Value {
  return {
    ...supplied(statement, 'setting', key),
    link: link === undefined ? undefined : supplied(link, 'setting', key),
  };
}
