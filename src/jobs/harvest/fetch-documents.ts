import type { InputDocument } from '../../io/document.js';
import { HttpClient, type ClientOptions } from '../../io/http/client.js';
import { isInShard, type Shard } from '../../io/shard.js';
import { InputError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import { confirmAbsences, type Confirmer } from './absences.js';
import { hasParameter, parameterOf, parseAddress, shown } from './address.js';
import { fullRecordAt, harvestCsw } from './csw.js';
import type { Harvest } from './harvest.js';
import type { KeptReplies } from './kept-replies.js';
import { harvestOaiPmh } from './oai-pmh.js';
import { firstItems, harvestRecordsApi, isItemsAddress } from './records-api.js';
import { rootNameOf } from './root-name.js';
import { Site, succeeded, type Fetched } from './site.js';
import { harvestWebFolder } from './web-folder.js';

export interface FetchOptions extends ClientOptions {
  readonly shard?: Shard;
  readonly replies?: KeptReplies;
  readonly isExcluded?: Harvest['isExcluded'];
  /** Told of each list that has all its server's records, with the way to ask after those that it lacks. */
  readonly onWholeList?: (harvest: string, confirm: Confirmer) => void;
}

/** The documents at a URL. If any may be missing, a `failed` one says so. */
export async function* fetchDocuments(input: string, options: FetchOptions): AsyncGenerator<InputDocument> {
  const client = new HttpClient(options);
  let count = 0;
  try {
    const address = parseAddress(input);
    const documents = await documentsAt({
      url: address.url,
      site: new Site(client, address, options.replies),
      isWanted: (name) => isInShard(name, options.shard),
      isExcluded: options.isExcluded ?? (() => false),
      listsAll(list, probe) {
        options.onWholeList?.(shown(list), (homes, listed) =>
          confirmAbsences({ address, options, probe }, homes, listed),
        );
        return shown(list);
      },
    });
    for await (const document of documents) {
      count += Number(document.content.kind !== 'failed');
      yield document;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lead = count > 0 ? `The harvest is incomplete: it stopped after ${plural(count, 'record')}. ` : '';
    yield { source: shown(input), home: shown(input), content: { kind: 'failed', message: lead + error.message } };
  } finally {
    await client.close();
  }
}

/** The address tells the protocol if it can, and otherwise the reply does. */
async function documentsAt(harvest: Harvest): Promise<AsyncIterable<InputDocument> | InputDocument[]> {
  const { url, site, isWanted } = harvest;
  const request = parameterOf(url, 'request')?.toLowerCase();
  const namesCsw = request === 'getrecords' || parameterOf(url, 'service')?.toLowerCase() === 'csw';
  const asksForOne = request === 'getrecordbyid';
  if (hasParameter(url, /^(verb|metadataPrefix)$/i)) return harvestOaiPmh(harvest);
  if (namesCsw && !asksForOne) return harvestCsw(harvest);
  const items = isItemsAddress(url) ? await firstItems(harvest) : undefined;
  if (items) return harvestRecordsApi(harvest, items);

  const reply = await site.getRecord(asksForOne ? fullRecordAt(url) : url);
  const root = asksForOne ? '' : rootNameOf(reply);
  if (root === 'OAI-PMH' && !holdsRecords(reply)) return harvestOaiPmh(harvest);
  if (root === 'Capabilities' || root === 'ExceptionReport') return harvestCsw(harvest);
  const { bytes, charset } = succeeded(reply);
  if (root === 'html') return harvestWebFolder(harvest, reply);

  const home = shown(url);
  return isWanted(home) ? [{ source: home, home, content: { kind: 'bytes', bytes, charset } }] : [];
}

/** Tells a saved OAI-PMH reply, which is read like any file, from a live endpoint's complaint that it got no verb. */
function holdsRecords({ bytes }: Fetched): boolean {
  return /<([\w.-]+:)?record[\s>]/.test(bytes.toString('latin1'));
}
