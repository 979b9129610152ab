import { UsageError } from '../../model/errors.js';
import type { Environment } from './policy.js';

export interface Proxies {
  readonly httpProxy: string;
  readonly httpsProxy: string;
  readonly noProxy: string;
}

/** An unset variable is given as empty, or undici would look for it in the environment of the process. */
export function proxiesFrom(env: Environment): Proxies {
  return {
    httpProxy: proxyIn(env, 'http_proxy'),
    httpsProxy: proxyIn(env, 'https_proxy'),
    noProxy: variable(env, 'no_proxy'),
  };
}

function variable(env: Environment, name: string): string {
  return [env[name], env[name.toUpperCase()]].find(Boolean)?.trim() ?? '';
}

function proxyIn(env: Environment, name: string): string {
  const text = variable(env, name);
  if (!text) return '';
  const address = text.includes('://') ? text : `http://${text}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return address;
  // The value is not shown, since it may hold a password.
  throw new UsageError(`${name.toUpperCase()} must be the address of a proxy, such as http://proxy.example.org:3128.`);
}
