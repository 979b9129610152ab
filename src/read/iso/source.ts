import { InputError } from '../../model/errors.js';
import type { Finding, Severity } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { Loss } from '../../model/loss.js';
import { lineOf, visitValues, type Origin, type SourceOrigin } from '../../model/value.js';
import { attributeOf, visitElements, type XmlAttribute, type XmlElement } from '../../syntax/xml/element.js';
import { pathsUnder } from '../../syntax/xml/paths.js';
import { holdsValue, whyNotContent } from './attributes.js';
import { Locales } from './locales.js';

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
  readonly locales: Locales;
  readonly setAside = new Map<Origin, Loss>();
  readonly findings: Finding[] = [];
  readonly #values: SourceOrigin[] = [];
  readonly #labels = new Map<SourceOrigin, SourceOrigin>();
  readonly #origins = new Map<XmlElement | XmlAttribute, SourceOrigin>();
  readonly #originsByPlace = new Map<string, SourceOrigin>();
  readonly #elementsById = new Map<string, XmlElement>();
  readonly #said = new Set<string>();
  #spent = 0;

  constructor(root: XmlElement) {
    this.locales = new Locales(root);
    const pathOf = pathsUnder(root);
    visitElements(root, (element) => {
      const code = attributeOf(element, 'codeListValue')?.value.trim() ?? '';
      const text = code || element.text.trim();
      if (text) this.#add(element, new XmlOrigin(text, pathOf, element));

      for (const attribute of element.attributes) {
        const { name } = attribute;
        const value = attribute.value.trim();
        if (ID_ATTRIBUTES.has(name) && !this.#elementsById.has(value)) this.#elementsById.set(value, element);
        if (!value || !holdsValue(attribute, element)) continue;
        const origin = new XmlOrigin(value, pathOf, element, attribute);
        this.#add(attribute, origin);
        const reason = whyNotContent(attribute, element);
        if (reason) this.setAside.set(origin, { cause: 'nil', reason });
      }
    });
  }

  /** Every value of the record, in order. A code's label is among them only if it was read. */
  get values(): readonly SourceOrigin[] {
    if (this.#labels.size === 0) return this.#values;
    return this.#values.flatMap((origin) => [origin, this.#labels.get(origin) ?? []].flat());
  }

  /** The text of a code element, as a value apart from its `codeListValue`. */
  labelOf(element: XmlElement): SourceOrigin | undefined {
    const [code, text] = [this.#origins.get(element), element.text.trim()];
    if (!code || !text || text === code.text) return undefined;
    const label = this.#labels.get(code) ?? new XmlOrigin(text, () => `${code.path}/text()`, element);
    this.#labels.set(code, label);
    return label;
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
    this.#values.push(origin);
    if (place !== undefined) this.#originsByPlace.set(place, origin);
  }
}
