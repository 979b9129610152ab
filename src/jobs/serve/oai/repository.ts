import { unescape } from 'node:querystring';
import { InputError } from '../../../model/errors.js';
import { itemsOf, type Item, type ServedFolder } from '../served-folder.js';
import { Embedder, type XmlDocument } from './embed.js';
import { metadataFormats, parseStored, type MetadataFormat } from './formats.js';
import { pageAt, startOfList, type ItemWriter } from './page.js';
import { datestampOf, OaiError } from './protocol.js';
import { branch, envelope, errorElement, leaf } from './reply.js';
import { parseRequest, type OaiRequest } from './request.js';
import { badToken, fromToken } from './resumption-token.js';

export interface RepositoryOptions {
  readonly repositoryName: string;
  /** The middle part of each identifier, `oai:<repositoryId>:<name>`. */
  readonly repositoryId: string;
  readonly adminEmail: string;
  /** The `metadataPrefix` of the stored records. */
  readonly isoPrefix: string;
  readonly pageSize: number;
  /** Tells the operator of something that a harvester cannot mend. */
  readonly warn: (message: string) => void;
}

const noSets = (): OaiError => new OaiError('noSetHierarchy', 'This repository has no sets.');
const noSuchRecord = (): OaiError => new OaiError('idDoesNotExist', 'No record has this identifier.');

/** Answers the six verbs of OAI-PMH 2.0 from a folder. */
export class Repository {
  readonly #formats: readonly MetadataFormat[];

  constructor(
    private readonly folder: ServedFolder,
    private readonly options: RepositoryOptions,
  ) {
    this.#formats = metadataFormats(options.isoPrefix);
  }

  async answer(form: URLSearchParams, baseUrl: string): Promise<string> {
    // Taken before the folder is read, so that a later harvest from this date overlaps this one and leaves no gap.
    const time = new Date();
    let request: OaiRequest | undefined;
    try {
      request = parseRequest(form);
      return envelope(time, baseUrl, request, branch(request.verb, await this.#contentFor(request, baseUrl)));
    } catch (error) {
      if (!(error instanceof OaiError)) throw error;
      return envelope(time, baseUrl, request, errorElement(error));
    }
  }

  async #contentFor(request: OaiRequest, baseUrl: string): Promise<string[]> {
    switch (request.verb) {
      case 'Identify':
        return this.#identify(baseUrl);
      case 'ListMetadataFormats':
        return this.#listFormats(request);
      case 'ListSets':
        throw request.resumptionToken === undefined ? noSets() : badToken();
      case 'GetRecord':
        return this.#getRecord(request);
      case 'ListIdentifiers':
      case 'ListRecords':
        return this.#list(request);
    }
  }

  #identify(baseUrl: string): string[] {
    const times = itemsOf(this.folder.list()).map(({ changedAt }) => changedAt.getTime());
    const earliest = times.length === 0 ? 0 : times.reduce((a, b) => Math.min(a, b));
    return [
      leaf('repositoryName', this.options.repositoryName),
      leaf('baseURL', baseUrl),
      leaf('protocolVersion', '2.0'),
      leaf('adminEmail', this.options.adminEmail),
      leaf('earliestDatestamp', datestampOf(new Date(earliest))),
      // Not `persistent`: a file that is removed by hand leaves no trace.
      leaf('deletedRecord', 'transient'),
      leaf('granularity', 'YYYY-MM-DDThh:mm:ssZ'),
      leaf('compression', 'gzip'),
    ];
  }

  #listFormats({ identifier }: OaiRequest): string[] {
    if (identifier !== undefined) this.#itemOf(identifier);
    return this.#formats.map(({ prefix, schema, namespace }) =>
      branch('metadataFormat', [
        leaf('metadataPrefix', prefix),
        leaf('schema', schema),
        leaf('metadataNamespace', namespace),
      ]),
    );
  }

  async #getRecord({ identifier = '', metadataPrefix = '' }: OaiRequest): Promise<string[]> {
    const record = await this.#recordWriter(this.#formatOf(metadataPrefix))(this.#itemOf(identifier));
    if (record === undefined) throw noSuchRecord();
    return [record];
  }

  async #list({ verb, resumptionToken, set, metadataPrefix = '', from, until }: OaiRequest): Promise<string[]> {
    if (set !== undefined) throw noSets();
    const resumed = resumptionToken === undefined ? undefined : fromToken(resumptionToken);
    if (resumed && !this.#formats.some(({ prefix }) => prefix === resumed.metadataPrefix)) throw badToken();
    const format = this.#formatOf(resumed?.metadataPrefix ?? metadataPrefix);

    const listing = this.folder.list();
    const position = resumed ?? startOfList(listing, { metadataPrefix, from, until });
    const write = verb === 'ListRecords' ? this.#recordWriter(format) : this.#headerWriter;
    return pageAt(listing, position, this.options.pageSize, write);
  }

  #formatOf(metadataPrefix: string): MetadataFormat {
    const format = this.#formats.find(({ prefix }) => prefix === metadataPrefix);
    if (format) return format;
    const prefixes = this.#formats.map(({ prefix }) => prefix).join(' and ');
    throw new OaiError('cannotDisseminateFormat', `The formats of this repository are ${prefixes}.`);
  }

  #identifierOf({ name }: Item): string {
    return `oai:${this.options.repositoryId}:${encodeURIComponent(name)}`;
  }

  #itemOf(identifier: string): Item {
    const item = this.folder.list().find(unescape(identifier.slice(identifier.lastIndexOf(':') + 1)));
    if (!item || this.#identifierOf(item) !== identifier) throw noSuchRecord();
    return item;
  }

  #header(item: Item): string {
    const fields = [leaf('identifier', this.#identifierOf(item)), leaf('datestamp', datestampOf(item.changedAt))];
    return branch('header', fields, { status: item.isDeleted ? 'deleted' : undefined });
  }

  /** The file is read even for a header, so that no record is listed that could not be fetched. */
  readonly #headerWriter: ItemWriter = async (item) =>
    item.isDeleted || (await this.#load(item)) ? this.#header(item) : undefined;

  #recordWriter(format: MetadataFormat): ItemWriter {
    const embedder = new Embedder(format.schema);
    return async (item) => {
      if (item.isDeleted) return branch('record', [this.#header(item)]);
      const stored = await this.#load(item);
      return stored && branch('record', [this.#header(item), embedder.metadataElement(format.render(stored))]);
    };
  }

  /** A damaged file is left out, so that it does not stop the harvest of the others. */
  async #load(item: Item): Promise<XmlDocument | undefined> {
    try {
      const file = await this.folder.read(item);
      return file && parseStored(file.bytes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.options.warn(`${error.locatedIn(this.folder.fileOf(item))} OAI-PMH leaves it out.`);
      return undefined;
    }
  }
}
