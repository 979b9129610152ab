import { likelySlip } from '../../model/suggest.js';
import { vocabulary } from '../../syntax/data/table.js';

let modules: ReadonlyMap<string, string> | undefined;

function moduleByName(): ReadonlyMap<string, string> {
  const rows = vocabulary('iso-names')?.rows ?? [];
  return (modules ??= new Map(
    rows.flatMap(({ module = '', names = '' }) => names.split(' ').map((name) => [name, module])),
  ));
}

/** Whether only ISO 19139's extensions for services and imagery have a name. */
export function isExtensionName(name: string): boolean {
  return ['srv', 'gmi'].includes(moduleByName().get(name) ?? '');
}

/** A sentence for each name in a path that ISO does not have. It is no fault: a national profile has names of its own. */
export function doubtsAbout(path: string): string[] {
  const names = moduleByName();
  return path
    .split(/[/|]/)
    .filter((step) => /^@?[A-Za-z_][\w.-]*$/.test(step) && !names.has(step))
    .map((step) => {
      const meant = likelySlip(step, names.keys());
      const kind = step.startsWith('@') ? 'attribute' : 'element';
      return `ISO 19115 has no ${kind} "${step}", so the path "${path}" may match nothing.${meant ? ` Did you mean "${meant}"?` : ''}`;
    });
}
