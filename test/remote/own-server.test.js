import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { isoRecord } from '../support/records.js';

const NAMES = ['a', 'b', 'c', 'd', 'e'];

/** Starts `isowalk serve`, and gives the addresses that it prints. */
async function served(dir) {
  const child = spawn(process.execPath, [BIN, 'serve', dir, '--port', '0', '--page-size', '2']);
  const exited = once(child, 'exit');
  onTestFinished(() => child.kill() && exited);
  const [banner] = await once(child.stdout, 'data');
  return Object.fromEntries(Array.from(String(banner).matchAll(/(\S+): +(http\S+)/g), ([, name, url]) => [name, url]));
}

describe('isowalk harvests isowalk serve', () => {
  it.each(['Folder', 'OAI-PMH'])('by %s, and prunes a record that has left it', async (way) => {
    const folder = workspace(Object.fromEntries(NAMES.map((id) => [`records/${id}.xml`, isoRecord({ id })])));
    const convert = (input, out) =>
      isowalk(['convert', input, '--config', SAMPLE_SETTINGS, '--to', 'medin', '--prune', '--out', folder.path(out)]);
    const contentOf = (out) => folder.list(`${out}/medin`).map((file) => [file, folder.read(`${out}/medin/${file}`)]);
    await convert(folder.path('records'), 'served');
    const address = (await served(folder.path('served')))[way];

    expect((await convert(address, 'harvested')).status).toBe(0);
    await convert(folder.path('served/medin'), 'from-files');
    expect(contentOf('harvested')).toEqual(contentOf('from-files'));
    expect(folder.list('harvested/medin')).toEqual([...NAMES.map((name) => `${name}.xml`), 'index.html']);

    folder.remove('records/c.xml');
    await convert(folder.path('records'), 'served');
    expect((await convert(address, 'harvested')).status).toBe(0);
    expect(folder.list('harvested/medin')).toEqual(['a.xml', 'b.xml', 'd.xml', 'e.xml', 'index.html']);
  });
});
