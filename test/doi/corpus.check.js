// Syncs real records to the stand-in. `npm run test:reference` runs it, as it needs ../shared.
import { cpSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packaged } from '../../src/syntax/data/files.ts';
import { desk } from './desk.js';

it('creates each DOI of the corpus once, and then finds all unchanged, even without the log', async () => {
  const { write, service, folder } = await desk({});
  cpSync(packaged('..', 'shared', 'corpus', 'open'), folder.path('records'), { recursive: true });
  const first = await write();
  const created = first.actions.filter((action) => action === 'create').length;
  console.log(first.stderr);
  expect(created).toBeGreaterThan(0);
  expect(first.rules).not.toContain('altered');

  const second = await write('--log', folder.path('another-log.jsonl'));
  expect(second.actions).toEqual(first.actions.map((action) => (action === 'create' ? 'unchanged' : action)));
  expect([service.writes().length, service.dois.size]).toEqual([created, created]);
}, 300_000);
