import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Pipeline } from '../../convert/pipeline.js';
import type { Subject } from '../../convert/subject.js';
import type { Target } from '../../convert/target.js';
import { BLANK_RECORD } from '../../model/blank.js';
import type { MetadataRecord } from '../../model/record.js';
import { plain, type Value } from '../../model/value.js';
import type { Settings } from '../../supply/settings/schema.js';
import { partyFrom } from '../../supply/settings/supply.js';
import { escapeHtml } from '../../syntax/html.js';
import { bodiesOf, type Member } from '../catalogue/bodies.js';
import { RecordIndex } from '../catalogue/links.js';
import { outputPath } from './manifest.js';
import type { OutputFolder } from './output-folder.js';

interface ReadyOutput {
  readonly file: string;
  readonly id: string | null;
  readonly title: string;
  readonly subject: Subject | undefined;
}

const indexFile = ({ name }: Target): string => `${name}/index.html`;
const catalogueFile = ({ name, variant, extension }: Target): string =>
  name === variant ? `catalog.${extension}` : `catalog-${name}.${extension}`;

/** The files that `writeListings` may write for a target. */
export function listingsOf(target: Target): string[] {
  return [
    ...(target.hasIndex ? [indexFile(target)] : []),
    ...(target.mapping.runCatalogue ? [catalogueFile(target)] : []),
  ];
}

/** Writes the files that list a target's ready outputs, including those kept from earlier runs. Gives any notices. */
export function writeListings(folder: OutputFolder, target: Target, pipeline: Pipeline): string[] {
  if (listingsOf(target).length === 0) return [];
  const ready = folder.manifest.entries.flatMap(({ name, id, title, outputs }): ReadyOutput[] => {
    const output = outputs[target.name];
    const file = output?.status === 'ready' ? outputPath(name, target.name, output) : undefined;
    return file && existsSync(join(folder.path, file))
      ? [{ file, id, title: title ?? name, subject: output?.subject }]
      : [];
  });
  if (target.hasIndex) folder.replace(indexFile(target), indexPage(target, ready));
  return writeCatalogue(folder, target, ready, pipeline);
}

/** A web accessible folder: a harvester follows each link on this page. */
function indexPage({ name, mapping }: Target, ready: readonly ReadyOutput[]): string {
  const items = ready.map(({ file, title }) => {
    const fileName = escapeHtml(file.slice(name.length + 1));
    return `<li><a href="${fileName}">${fileName}</a> ${escapeHtml(title)}</li>\n`;
  });
  const heading = `${escapeHtml(mapping.title)} records`;
  return `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>${heading}</title>\n<h1>${heading}</h1>\n<ul>\n${items.join('')}</ul>\n</html>\n`;
}

/** One RDF document with the catalogue's own description, then each record's. */
function writeCatalogue(
  folder: OutputFolder,
  target: Target,
  ready: readonly ReadyOutput[],
  { settings, today }: Pipeline,
): string[] {
  const { mapping, writer } = target;
  const { syntax } = writer;
  if (!mapping.runCatalogue || !syntax) return [];

  // Two descriptions of one IRI would merge into one resource with two of everything.
  const members = new Map<string, Member>();
  const repeats: string[] = [];
  const index = new RecordIndex();
  for (const { file, id, subject } of ready) {
    if (subject) index.add(id, subject);
    if (!subject || members.has(subject.iri)) repeats.push(file);
    else members.set(subject.iri, { path: join(folder.path, file), subject });
  }
  const file = catalogueFile(target);
  const { tree, findings } = mapping.runCatalogue(catalogueRecord(settings, [...members.values()]), today);
  if (findings.length > 0) return [`${file} was not written. ${findings.map(({ message }) => message).join(' ')}`];

  const notices = new Set<string>();
  const { text, graph = [] } = writer.write(tree);
  const catalogue = folder.begin(file);
  catalogue.write(syntax.head + syntax.bodyOf(text));
  for (const body of bodiesOf([...members.values()], { graph, index, syntax }, (notice) => notices.add(notice)))
    catalogue.write(syntax.separator + body);
  catalogue.write(syntax.tail);
  catalogue.commit();

  const [first] = repeats;
  if (first)
    notices.add(
      `${file} leaves out ${repeats.length} that share an IRI with an earlier record, the first being ${first}.`,
    );
  return [...notices];
}

function catalogueRecord({ catalogue, publisher, language }: Settings, members: readonly Member[]): MetadataRecord {
  const value = (text: string | undefined): Value | undefined => (text === undefined ? undefined : plain(text));
  return {
    ...BLANK_RECORD,
    metadata: { contacts: [], language: value(language) },
    title: value(catalogue?.title),
    abstract: value(catalogue?.description),
    landingPage: value(catalogue?.homepage),
    uri: value(catalogue?.homepage?.replace(/#.*|$/, '#catalog')),
    parties: partyFrom(publisher, 'publisher', 'publisher'),
    related: members.map(({ subject }) => ({ uri: value(subject.iri), relation: value(subject.type) })),
  };
}
