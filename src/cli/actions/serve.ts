import { FOLDER_PATH, OAI_PATH, startServer, type ServerOptions } from '../../jobs/serve/server.js';
import { defaultSettingsFile, loadSettings } from '../../supply/settings/load.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';

export interface ServeFlags extends Omit<ServerOptions, 'repositoryName' | 'adminEmail' | 'warn'> {
  readonly repositoryName?: string;
  readonly adminEmail?: string;
  readonly config?: string;
}

/** OAI-PMH demands an address. This one is plainly nobody's: the top-level domain is reserved for the purpose. */
const NO_EMAIL = 'nobody@example.invalid';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** A harvester meets the same fault on every visit, which need not fill the log. */
const REPEAT_WARNING_AFTER_MS = 60 * 60_000;

export async function serve(dir: string, flags: ServeFlags, terminal: Terminal): Promise<ExitStatus> {
  const settings = loadSettings(flags.config ?? defaultSettingsFile()).data;
  const { catalogue, publisher, metadataContact, fallbackEmail } = settings;
  const repositoryName = flags.repositoryName ?? catalogue?.title ?? publisher?.name ?? 'MEDIN records';
  const adminEmail = flags.adminEmail ?? metadataContact?.email ?? publisher?.email ?? fallbackEmail ?? NO_EMAIL;

  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) say(terminal, message);
    warned.add(message);
  };
  const server = await startServer(dir, { ...flags, repositoryName, adminEmail, warn });
  const forgetting = setInterval(() => warned.clear(), REPEAT_WARNING_AFTER_MS);
  // Whoever reads the address may signal at once, so the handlers come first.
  const stopped = stopSignal();

  const { origin } = server;
  terminal.stdout.write(`Serving at ${origin}/\n  Folder:  ${origin}${FOLDER_PATH}\n  OAI-PMH: ${origin}${OAI_PATH}\n`);
  if (adminEmail === NO_EMAIL)
    say(terminal, `Harvesters are told to write to ${NO_EMAIL}. Give --admin-email before you publish this address.`);
  say(terminal, 'Press Ctrl+C to stop.');

  await stopped;
  clearInterval(forgetting);
  await server.close();
  return EXIT.ok;
}

/** Settles on the first signal. A second finds no handler, and so ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}
