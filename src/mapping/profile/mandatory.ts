import { NONE } from '../../model/lists.js';
import { classOf, isIsoElement } from '../../read/iso/namespaces.js';
import { vocabulary } from '../../syntax/data/table.js';
import { visitElements, type XmlElement } from '../../syntax/xml/element.js';
import type { Scope } from '../context.js';
import { missing } from './leaves.js';
import { isJson } from './location.js';

interface Demand {
  readonly name: string;
  readonly needsValue: boolean;
}
type Form = '19139' | '19115-3' | 'json';

/** A property with one of these stands for a value, or says why it has none. */
const FILLING = new Set(['codeListValue', 'href', 'uuidref', 'nilReason', 'indeterminatePosition', 'src']);

const DEMANDS = new Map<Form, ReadonlyMap<string, readonly Demand[]>>();

/** Adds a leaf for each property that ISO demands of an element, or of anything in it, and that it lacks. */
export function listLacking(top: XmlElement, found: XmlElement[], { run }: Scope): void {
  const demands = demandsOf(isJson(run) ? 'json' : top.namespace.includes('/19115/-') ? '19115-3' : '19139');
  visitElements(top, (element) => {
    const isNational = element.attributes.length > 0 && !isIsoElement(element);
    for (const { name, needsValue } of demands.get(isNational ? classOf(element) : element.name) ?? NONE) {
      if (element.children.some((child) => child.name === name && (!needsValue || isFilled(child)))) continue;
      const empty = element.children.find((child) => child.name === name);
      found.push({ ...missing(element, name), line: (empty ?? element).line });
    }
  });
}

function isFilled({ text, attributes, children }: XmlElement): boolean {
  return (
    children.some(isFilled) ||
    text.trim() !== '' ||
    attributes.some(({ name, value }) => FILLING.has(name) && value.trim() !== '')
  );
}

function demandsOf(form: Form): ReadonlyMap<string, readonly Demand[]> {
  const demands =
    DEMANDS.get(form) ??
    new Map(
      vocabulary('iso-mandatory')?.rows.flatMap((row) => {
        const listed = row[form === 'json' ? '19139' : form]?.matchAll(/(\w+)([!?]?)/g) ?? [];
        const names = Array.from(listed).flatMap(([, name = '', mark]) =>
          form === 'json' && mark === '?' ? [] : { name, needsValue: mark === '!' },
        );
        return row.classes?.split('|').map((isoClass) => [isoClass, names] as const) ?? [];
      }),
    );
  DEMANDS.set(form, demands);
  return demands;
}
