import { visitElements, type XmlElement } from '../../../syntax/xml/element.js';
import { endOfPrologue } from '../../../syntax/xml/well-formed.js';
import { OAI_NAMESPACE } from './protocol.js';
import { branch } from './reply.js';

/** A well-formed document, as text and parsed. */
export interface XmlDocument {
  readonly text: string;
  readonly root: XmlElement;
}

/** The first group is a start tag. The rest are what could be mistaken for one. */
const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|(<[^/](?:[^"'>]|"[^"]*"|'[^']*')*>)/g;
const ATTRIBUTE = /(\s(?:[^\s=:]+:)?([^\s=:]+)\s*=\s*)(["'])([^]*?)\3/g;

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/** Puts documents into one reply, each as it is stored but for its prologue, its schema and any XML ID that is already taken. */
export class Embedder {
  /** Each ID in the reply, with the last number that a later record added to it. */
  readonly #taken = new Map<string, number>();

  /** `schema` is the address of the XSD for the documents' root. */
  constructor(private readonly schema: string) {}

  metadataElement({ text, root }: XmlDocument): string {
    const elements: XmlElement[] = [];
    visitElements(root, (element) => elements.push(element));
    const xml = withSchema(text.slice(endOfPrologue(text)).trimEnd(), root, this.schema);
    const content = [withIds(xml, this.#claimIds(elements))];
    // An element in no namespace would otherwise fall into the reply's default one.
    return elements.some(({ namespace }) => namespace === '')
      ? branch('oai:metadata', content, { 'xmlns:oai': OAI_NAMESPACE, xmlns: '' })
      : branch('metadata', content);
  }

  /** An ID must be unique in the whole reply, yet many records have a `gml:id` in common. Gives the new names. */
  #claimIds(elements: readonly XmlElement[]): Map<string, string> {
    const ids = new Set(
      elements.flatMap(({ attributes }) => attributes.filter(({ name }) => name === 'id').map(({ value }) => value)),
    );
    const clashes = [...ids].filter((id) => this.#taken.has(id));
    for (const id of ids) if (!this.#taken.has(id)) this.#taken.set(id, 1);
    return new Map(clashes.map((id) => [id, this.#claimVariantOf(id)]));
  }

  #claimVariantOf(id: string): string {
    let number = this.#taken.get(id) ?? 1;
    do number += 1;
    while (this.#taken.has(`${id}.${number}`));
    this.#taken.set(id, number).set(`${id}.${number}`, 1);
    return `${id}.${number}`;
  }
}

/** OAI-PMH requires each record's root to say where the schema of its namespace is. */
function withSchema(xml: string, { qualifiedName, namespace, attributes }: XmlElement, schema: string): string {
  const stated = attributes.find((one) => one.namespace === XSI && one.name === 'schemaLocation');
  const words = stated?.value.trim().split(/\s+/) ?? [];
  if (words.some((word, index) => word === namespace && index % 2 === 0 && index + 1 < words.length)) return xml;

  const [startTag = ''] = new RegExp(MARKUP.source).exec(xml) ?? [];
  const pair = `${namespace} ${schema}`;
  const changed = stated
    ? startTag.replace(ATTRIBUTE, (attribute, start: string, _, quote: string, value: string) =>
        start.trim().startsWith(stated.qualifiedName) ? `${start}${quote}${pair} ${value}${quote}` : attribute,
      )
    : startTag.replace(
        qualifiedName,
        `$&${/\sxmlns:xsi\s*=/.test(startTag) ? '' : ` xmlns:xsi="${XSI}"`} xsi:schemaLocation="${pair}"`,
      );
  return changed + xml.slice(startTag.length);
}

/** Renames IDs, and the attributes that refer to them as `#id`. */
function withIds(xml: string, renamed: ReadonlyMap<string, string>): string {
  if (renamed.size === 0) return xml;
  const rename = (attribute: string, start: string, name: string, quote: string, value: string): string => {
    const mark = name === 'id' ? '' : '#';
    const id = value.startsWith(mark) ? renamed.get(value.slice(mark.length)) : undefined;
    return id === undefined ? attribute : start + quote + mark + id + quote;
  };
  return xml.replace(MARKUP, (markup, startTag?: string) => startTag?.replace(ATTRIBUTE, rename) ?? markup);
}
