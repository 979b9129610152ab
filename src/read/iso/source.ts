import { InputError } from '../../model/errors.js';
import type { Finding, Severity } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { Loss } from '../../model/loss.js';
import { lineOf, visitValues, type Origin, type SourceOrigin } from '../../model/value.js';
import { attributeOf, visitElements, type XmlAttribute, type XmlElement } from '../../syntax/xml/element.js';
import { pathsUnder } from '../../syntax/xml/paths.js';

/** Attributes that count as values of the record, beside `codeListValue`. */
const VALUE_ATTRIBUTES = new Set(['href', 'uuidref', 'nilReason', 'indeterminatePosition', 'uom']);
const ID_ATTRIBUTES = new Set(['id', 'uuid']);

/** Most runs never ask for a value's path, so it is worked out on demand. */
class XmlOrigin implements SourceOrigin {
  readonly kind = 'source';

  constructor(
    readonly text: string,
    private readonly pathOf: (element: XmlElement) => string,
    private readonly element: XmlElement,
    private readonly attribute?: XmlAttribute,
  ) {}

  get line(): number {
    return this.element.line;
  }

  get within(): string[] {
    const names: string[] = [];
    for (let element: XmlElement | undefined = this.element; element; element = element.parent)
      names.push(element.name);
    return names.reverse();
  }

  get path(): string {
    const { location } = this.attribute ?? this.element;
    return location ?? this.pathOf(this.element) + (this.attribute ? `/@${this.attribute.qualifiedName}` : '');
  }
}

/** One record's XML while it is being read: its values, its ids, and what the reader has to say about them. */
export class Source {
  readonly values: SourceOrigin[] = [];
  readonly setAside = new Map<Origin, Loss>();
  readonly findings: Finding[] = [];
  readonly #origins = new Map<XmlElement | XmlAttribute, SourceOrigin>();
  readonly #originsByPlace = new Map<string, SourceOrigin>();
  readonly #elementsById = new Map<string, XmlElement>();
  readonly #said = new Set<string>();
  #spent = 0;

  constructor(root: XmlElement) {
    const pathOf = pathsUnder(root);
    visitElements(root, (element) => {
      const code = attributeOf(element, 'codeListValue')?.value.trim() ?? '';
      const text = code || element.text.trim();
      if (text) this.#add(element, new XmlOrigin(text, pathOf, element));

      for (const attribute of element.attributes) {
        const { name } = attribute;
        const value = attribute.value.trim();
        if (ID_ATTRIBUTES.has(name) && !this.#elementsById.has(value)) this.#elementsById.set(value, element);
        // A link's title is only a hint, except where it is the one name that a vertical system has.
        const isValue = VALUE_ATTRIBUTES.has(name) || (name === 'title' && element.name === 'verticalCRS');
        if (!isValue || !value) continue;
        const origin = new XmlOrigin(value, pathOf, element, attribute);
        this.#add(attribute, origin);
        if (name === 'nilReason')
          this.setAside.set(origin, { cause: 'nil', reason: 'It only says why a field is empty.' });
      }
    });
  }

  /** Counts values against the limit for one record. */
  spend(values: number, line: number): void {
    this.#spent += values;
    if (this.#spent <= LIMITS.values) return;
    const limit = LIMITS.values.toLocaleString('en-GB');
    throw new InputError(
      `The record holds more than the limit of ${limit} values. Split it, or thin out its longest list.`,
      line,
    );
  }

  originOf(holder: XmlElement | XmlAttribute | undefined): SourceOrigin | undefined {
    return holder && this.#origins.get(holder);
  }

  elementWithId(id: string): XmlElement | undefined {
    return this.#elementsById.get(id);
  }

  /** Records why some values, though understood, are not in the model. */
  leaveOut(part: object | undefined, loss: Loss): void {
    visitValues(part, ({ origins }) => {
      for (const origin of origins) this.setAside.set(origin, loss);
    });
  }

  /** Leaves out values that cannot be used, and tells the user. */
  reject(part: object | undefined, rule: string, reason: string): void {
    this.leaveOut(part, { cause: 'malformed', reason });
    this.note('warning', rule, reason, lineOf(part));
  }

  note(severity: Severity, rule: string, message: string, line: number | undefined): void {
    // An element that several references lead to is read several times.
    const key = `${line ?? ''} ${message}`;
    if (!this.#said.has(key)) this.findings.push({ severity, rule, message, line });
    this.#said.add(key);
  }

  #add(holder: XmlElement | XmlAttribute, origin: SourceOrigin): void {
    // One value in JSON can stand behind several elements, as a contact with three roles does.
    const place = holder.location === undefined ? undefined : `${holder.location} ${origin.text}`;
    const same = place === undefined ? undefined : this.#originsByPlace.get(place);
    this.#origins.set(holder, same ?? origin);
    if (same) return;
    this.values.push(origin);
    if (place !== undefined) this.#originsByPlace.set(place, origin);
  }
}
