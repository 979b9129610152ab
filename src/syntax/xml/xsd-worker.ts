// libxml2 can only be loaded asynchronously. In a thread of its own, it can serve a conversion that is synchronous.
import {
  XmlBufferInputProvider,
  xmlCleanupInputProvider,
  XmlDocument,
  XmlLibError,
  xmlRegisterInputProvider,
  XsdValidator,
} from 'libxml2-wasm';
import { runAsWorker } from 'synckit';
import type { XsdReply, XsdRequest } from './xsd.js';

/** libxml2's level for an error, as opposed to a warning. */
const ERROR = 2;

/** A validator points into its schema's document, so that must be kept too. */
const schemas = new Map<string, { document: XmlDocument; validator: XsdValidator }>();

/** Gives libxml2 the files that it was sent and no others, and notes which others it asks for. */
class SentFiles extends XmlBufferInputProvider {
  readonly wanted: string[] = [];

  override match(name: string): boolean {
    if (!super.match(name)) this.wanted.push(name);
    return true;
  }
}

function compile(key: string, main: string, files: Record<string, Uint8Array>): XsdReply {
  const provider = new SentFiles(files);
  xmlRegisterInputProvider(provider);
  const problems = problemsOf(() => {
    const document = XmlDocument.fromBuffer(files[main] ?? new Uint8Array(), { url: main });
    schemas.set(key, { document, validator: XsdValidator.fromDoc(document) });
  });
  xmlCleanupInputProvider();
  return { problems, wanted: provider.wanted };
}

function validate(key: string, xml: string): XsdReply {
  const problems = problemsOf(() => {
    const schema = schemas.get(key);
    if (!schema) throw new Error('The schema has not been compiled.');
    const document = XmlDocument.fromString(xml);
    try {
      schema.validator.validate(document);
    } finally {
      document.dispose();
    }
  });
  return { problems, wanted: [] };
}

function problemsOf(work: () => void): XsdReply['problems'] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof XmlLibError)) throw error;
    const errors = error.details.filter(({ level }) => level >= ERROR);
    return errors.length > 0 ? errors : [{ message: error.message, line: 0 }];
  }
}

runAsWorker((request: XsdRequest) =>
  'xml' in request ? validate(request.key, request.xml) : compile(request.key, request.main, request.files),
);
