import type { Loss } from '../../model/loss.js';
import type { Value } from '../../model/value.js';
import type { IsoNode } from './node.js';

/** Opens like JSON. It need not parse: damaged administration data is no more fit to publish. */
const JSON_START = /(?:^|\s)(?:\[\s*)?\{\s*(?:\\?["']|&quot;|\})/;

export const ADMINISTRATION: Loss = {
  cause: 'withheld',
  reason: 'It holds JSON, which is taken for administration data and never published.',
};

/** BAS keeps administration data and access permissions as JSON inside text fields. No target may publish them. */
export function isAdministration({ text, translations = [] }: Value): boolean {
  return JSON_START.test(text) || translations.some(isAdministration);
}

export function withoutAdministration(node: IsoNode, name: string): Value[] {
  return node.paragraphs(name).filter((value) => {
    if (!isAdministration(value)) return true;
    node.source.leaveOut(value, ADMINISTRATION);
    return false;
  });
}
