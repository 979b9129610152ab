import type * as Jsonc from 'jsonc-parser';
import { InputError } from '../../model/errors.js';
import { excerpt } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import { host } from '../../syntax/host/node.js';
import { lineAt, lineCounter } from '../../syntax/xml/characters.js';

/** A part of a JSON document that knows its place. Numbers keep their digits as written. */
export class JsonNode {
  /** Whether the reader has taken it up. Whatever it has not is listed as unread. */
  isUsed = false;
  readonly members = new Map<string, JsonNode>();
  readonly items: JsonNode[] = [];

  constructor(
    /** A JSON Pointer. */
    readonly path: string,
    readonly line: number,
    /** Of a string, number or Boolean. */
    readonly text: string | undefined,
    readonly isList = false,
  ) {}

  /** The first of some keys that it has. */
  get(...keys: string[]): JsonNode | undefined {
    return keys.map((key) => this.members.get(key)).find(Boolean);
  }

  /** The items under a key, where one thing counts as a list of one. */
  list(...keys: string[]): JsonNode[] {
    const found = this.get(...keys);
    if (!found) return [];
    return found.isList ? found.items : [found];
  }

  leaves(): JsonNode[] {
    return this.text === undefined
      ? [...this.members.values(), ...this.items].flatMap((child) => child.leaves())
      : [this];
  }
}

/** Parses strict JSON. A fault throws an `InputError` with its line. */
export function parseJson(text: string): JsonNode {
  const jsonc = host.library('jsonc-parser');
  refuseExcess(text, jsonc);
  const errors: Jsonc.ParseError[] = [];
  const tree = jsonc.parseTree(text, errors, { disallowComments: true });
  const [fault] = errors;
  if (fault) {
    const cause = causeOf(fault, jsonc.printParseErrorCode(fault.error), text);
    throw new InputError(`The JSON is not well formed: ${cause}.`, lineAt(text, fault.offset));
  }
  if (!tree) throw new InputError('It is empty.');

  const lineOf = lineCounter(text);
  function convert(node: Jsonc.Node, path: string): JsonNode {
    const written =
      node.type === 'number' || node.type === 'boolean'
        ? text.slice(node.offset, node.offset + node.length)
        : undefined;
    const result = new JsonNode(
      path,
      lineOf(node.offset),
      node.type === 'string' ? (node.value as string) : written,
      node.type === 'array',
    );
    node.children?.forEach((child, index) => {
      const [key, value] = child.type === 'property' ? (child.children ?? []) : [];
      if (!key || !value) return void result.items.push(convert(child, `${path}/${index}`));
      const name = key.value as string;
      if (result.members.has(name))
        throw new InputError(`The key "${name}" is given twice. Remove one.`, lineOf(key.offset));
      result.members.set(name, convert(value, `${path}/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`));
    });
    return result;
  }
  return convert(tree, '');
}

function causeOf({ offset, length }: Jsonc.ParseError, code: string, text: string): string {
  if (offset + length >= text.trimEnd().length && !/[}\]]$/.test(text.trimEnd()))
    return 'it stops before its brackets are closed. The file may have been cut short';
  if (/[}\]]/.test(text.charAt(offset)) && text.slice(0, offset).trimEnd().endsWith(','))
    return 'there is a comma before a closing bracket';
  if (code === 'InvalidSymbol')
    return `${excerpt(text.slice(offset, offset + length))} is not a value. Put text in double quotes`;
  return code.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
}

/** The parser is recursive, so depth and size are measured on the tokens first. */
function refuseExcess(text: string, jsonc: typeof Jsonc): void {
  const scanner = jsonc.createScanner(text, true);
  let [depth, values] = [0, 0];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const character = text.charAt(scanner.getTokenOffset());
    depth += Number(character === '{' || character === '[') - Number(character === '}' || character === ']');
    values += Number(character === ',' || character === '{' || character === '[');
    const excess =
      (depth > LIMITS.depth && `nested more deeply than the limit of ${LIMITS.depth}`) ||
      (values > LIMITS.jsonValues && `made of more than the limit of ${LIMITS.jsonValues} values`);
    if (excess) throw new InputError(`The JSON is ${excess}.`, lineAt(text, scanner.getTokenOffset()));
  }
}
