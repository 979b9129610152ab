import { expect, test } from 'vitest';
import { isowalk } from '../support/cli.js';
import { isoRecord, keywords, text } from '../support/records.js';

test('--to model prints the record under the names that paths use, with each text as written', async () => {
  const stdin = isoRecord({
    edition: text('edition', '1.10'),
    subjects: keywords(['snow', ['ice', 'https://example.org/ice']]),
  });
  const { status, stdout } = await isowalk(['convert', '-', '--to', 'model'], { stdin });
  const model = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(model).toMatchObject({
    edition: '1.10',
    topics: ['environment'],
    keywords: [{ terms: ['snow', { text: 'ice', link: 'https://example.org/ice' }] }],
  });
  expect(model).not.toHaveProperty('alternateTitles');
});
