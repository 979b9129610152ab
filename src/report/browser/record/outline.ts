/** Where a value stands, in few enough words to read in a list. */
export interface Caption {
  /** The part of the record, which neighbouring values share. */
  readonly group: string;
  readonly label: string;
}

const GROUP_STEPS = 2;
const LABEL_STEPS = 2;

const localName = (step: string): string => step.replace(/^(@?)[\w.-]+:/, '$1');
/** In ISO, properties alternate with types, whose names start with a capital and tell a reader little. */
const isIsoType = (step: string): boolean => /^[A-Z]/.test(localName(step));
export const isIsoPath = (path: string): boolean => /^\/([\w.-]+:)?[A-Z]{2}_/.test(path);

/** `isHolder` is for an element that has no text of its own, and so heads its group. */
export function captionOf(path: string, isHolder = false): Caption {
  const written = path.split('/').filter(Boolean);
  const shortened = isIsoPath(path) ? written.filter((step) => !isIsoType(step)).map(localName) : written;
  const steps = shortened.map((step) => step.replace(/\[(\d+)\]$/, ' $1'));
  // An attribute stays beside its element.
  const depth = steps.length - (isHolder ? 0 : 1) - (steps.at(-1)?.startsWith('@') ? 1 : 0);
  const cut = Math.max(0, Math.min(GROUP_STEPS, depth));
  const rest = steps.slice(cut).slice(-LABEL_STEPS);
  return {
    group: steps.slice(0, cut).join(' › '),
    label: (rest.length > 0 ? rest : steps.slice(-1)).join(' › ').replace(' › @', ' @'),
  };
}

/** Gathers neighbours that share a group, so that the order of the record is kept. */
export function inGroups<Item extends Caption>(items: readonly Item[]): { group: string; items: Item[] }[] {
  const groups: { group: string; items: Item[] }[] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last?.group === item.group) last.items.push(item);
    else groups.push({ group: item.group, items: [item] });
  }
  return groups;
}
