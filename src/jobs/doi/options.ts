import type { CommonOptions } from '../../convert/options.js';
import type { DoiOutcome } from './outcome.js';
import type { State } from './states.js';

/** Where DOIs are sent, and where that is logged. */
export interface ConnectionOptions extends Pick<CommonOptions, 'config'> {
  /** Whether to use DataCite's production service. The default is its test service. */
  readonly production?: boolean;
  /** Another address of DataCite's REST API. */
  readonly endpoint?: string;
  /** Gives `DATACITE_USERNAME`, `DATACITE_PASSWORD` and the network settings. The default is `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The path of the log. The default is `isowalk-doi-log.jsonl`, beside the settings file or else in the current folder. */
  readonly log?: string;
  /** Is told what concerns the whole run, such as a missing log. */
  readonly onNotice?: (message: string) => void;
}

/** Most are the flags of `isowalk doi sync`. */
export interface DoiSyncOptions extends CommonOptions, ConnectionOptions {
  /** Files, folders and URLs. */
  readonly inputs: readonly string[];
  /** What the input `-` reads. The default is standard input. */
  readonly stdin?: AsyncIterable<Uint8Array>;
  /** The path of a mapping that extends `datacite-json`. */
  readonly to?: string;
  /** The state to bring DOIs up to. The default is `draft`. A DOI that has left it can never be deleted. */
  readonly state?: State;
  /** With the state `registered`, takes findable DOIs back to it. */
  readonly hide?: boolean;
  /** Hidden DOIs to make findable again. */
  readonly unhide?: readonly string[];
  /** DOIs that belong to the records that give them, whatever DataCite or the log says. */
  readonly adopt?: readonly string[];
  /** The path of the sheet in which a person matches records with existing DOIs. Planning adds its questions to it. */
  readonly matches?: string;
  /** Whether the record wins over what a curator added or changed. */
  readonly replace?: boolean;
  /** Is told how many documents have been read, before the first request to DataCite. */
  readonly onProgress?: (done: number, total: number | undefined) => void;
  /** Is given each record's outcome as soon as it is known, in the records' order. */
  readonly onOutcome?: (outcome: DoiOutcome) => void;
}
