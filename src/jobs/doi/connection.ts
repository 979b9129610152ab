import { existsSync } from 'node:fs';
import { UsageError } from '../../model/errors.js';
import type { Settings } from '../../supply/settings/schema.js';
import { Credentials } from './datacite/credentials.js';
import { chooseService, describeService, type Service } from './datacite/service.js';
import { DoiLog, lockLog, logPathOf } from './log/log.js';
import type { ConnectionOptions } from './options.js';
import { prefixFor } from './prefix.js';
import type { Registry } from './registry.js';

/** The only way to DataCite, so that nothing is written without the lock and the log. Making one only checks it. */
export class Connection {
  readonly prefix: string;
  readonly #service: Service;
  readonly #credentials: Credentials | undefined;

  constructor(
    private readonly options: ConnectionOptions,
    private readonly settings: Settings,
    private readonly write: boolean,
  ) {
    this.#service = chooseService(options);
    this.#credentials = Credentials.from(options.env ?? process.env);
    if (write && !this.#credentials)
      throw new UsageError('--write needs DATACITE_USERNAME and DATACITE_PASSWORD to be set.');
    this.prefix = prefixFor(settings, this.#service.kind === 'production');
  }

  async use<T>(work: (registry: Registry, log: DoiLog) => Promise<T>): Promise<T> {
    const { env = process.env, onNotice } = this.options;
    const path = logPathOf(this.options);
    if (!existsSync(path)) {
      onNotice?.(
        `There is no log at ${path} yet. If you have minted before, name that log with --log, since it guards against second DOIs.`,
      );
    }
    const { DataCiteClient } = await import('./datacite/client.js');
    const contact = (this.settings.metadataContact ?? this.settings.publisher)?.email;
    const registry = new DataCiteClient(this.#service, this.#credentials, { env, contact });
    let unlock: (() => void) | undefined;
    try {
      unlock = this.write ? lockLog(path) : undefined;
      const log = new DoiLog(path, this.#service.endpoint);
      onNotice?.(`${this.write ? 'Writing to' : 'Comparing with'} ${describeService(this.#service)}.`);
      return await work(registry, log);
    } finally {
      unlock?.();
      await registry.close();
    }
  }
}
