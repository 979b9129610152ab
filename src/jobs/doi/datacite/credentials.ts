import { basicAuthorization } from '../../../io/http/basic.js';
import type { Environment } from '../../../io/http/policy.js';
import { UsageError } from '../../../model/errors.js';

/** A repository's identifier and password. They are private fields, so that printing the object shows neither. */
export class Credentials {
  readonly #username: string;
  readonly #password: string;

  private constructor(username: string, password: string) {
    this.#username = username;
    this.#password = password;
  }

  static from({ DATACITE_USERNAME: username, DATACITE_PASSWORD: password }: Environment): Credentials | undefined {
    if (username && password) return new Credentials(username.trim(), password);
    if (!username && !password) return undefined;
    throw new UsageError(
      `DATACITE_${username ? 'PASSWORD' : 'USERNAME'} is not set. Set both credentials, or neither.`,
    );
  }

  get authorization(): string {
    return basicAuthorization(this.#username, this.#password);
  }

  /** For a server's words, since it or a gateway may quote the request back. */
  redact(text: string): string {
    const secrets = [this.authorization.replace(/^Basic |=+$/g, ''), this.#password, this.#username].filter(Boolean);
    const pattern = secrets
      .flatMap((secret) => [secret, encodeURIComponent(secret)])
      .sort((a, b) => b.length - a.length)
      .map((secret) => secret.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
    return text.replace(new RegExp(pattern.join('|'), 'gi'), '[hidden]');
  }
}
