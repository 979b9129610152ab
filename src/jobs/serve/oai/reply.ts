// Replies are put together as text, since a stored record must go into one without being rewritten.
import { escapeHtml } from '../../../syntax/html.js';
import { ILLEGAL_CHARACTER } from '../../../syntax/xml/characters.js';
import { datestampOf, OAI_NAMESPACE, type OaiError } from './protocol.js';
import type { OaiRequest } from './request.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ILLEGAL_CHARACTERS = new RegExp(ILLEGAL_CHARACTER, 'gu');
/** Fewer than all URIs, but none that a schema validator would refuse. */
const PLAIN_URI = /^[a-z][a-z\d+.-]*:(?!\/\/)([\w.!~*'();/?:@&=+$,-]|%[\da-f]{2})+$/i;

const ROOT_ATTRIBUTES = {
  xmlns: OAI_NAMESPACE,
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xsi:schemaLocation': `${OAI_NAMESPACE} ${OAI_NAMESPACE}OAI-PMH.xsd`,
};

const escaped = (text: string): string => escapeHtml(text.replace(ILLEGAL_CHARACTERS, '\uFFFD'));

function startTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${written.join('')}>`;
}

/** An element that holds text. */
export function leaf(name: string, text: string, attributes: Attributes = {}): string {
  return `${startTag(name, attributes)}${escaped(text)}</${name}>`;
}

/** An element around others that are already XML. */
export function branch(name: string, children: readonly string[], attributes: Attributes = {}): string {
  return [startTag(name, attributes), ...children, `</${name}>`].join('\n');
}

export function errorElement({ code, message }: OaiError): string {
  return leaf('error', message, { code });
}

/** A whole reply. As the protocol demands, it repeats the request's arguments only if they were well formed. */
export function envelope(time: Date, baseUrl: string, request: OaiRequest | undefined, content: string): string {
  const identifier = PLAIN_URI.test(request?.identifier ?? '') ? request?.identifier : undefined;
  const head = [leaf('responseDate', datestampOf(time)), leaf('request', baseUrl, { ...request, identifier })];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${branch('OAI-PMH', [...head, content], ROOT_ATTRIBUTES)}\n`;
}
