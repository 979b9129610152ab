import { expect, test } from 'vitest';
import { isowalk, workspace } from '../support/cli.js';

const setupIn = (html) => JSON.parse(/<script type="application\/json" class="setup">(.*?)<\/script>/.exec(html)[1]);

test('the page holds the settings as data, without their comments, folder, worksheet or own targets', async () => {
  const name = '</script>$& Archive';
  const folder = workspace({
    'ours.yaml': `format: 1 # a private remark\npublisher: { name: '${name}' }\nworksheet: answers.csv
targets: { medin: { productsAs: dataset }, intranet: { key: a private key } }`,
    'answers.csv': 'record,field,answer\nx,title,A private title',
  });
  const { status, stderr } = await isowalk([
    'page',
    '--config',
    folder.path('ours.yaml'),
    '--out',
    folder.path('a/p.html'),
  ]);
  const html = folder.read('a/p.html');
  expect([status, stderr]).toEqual([0, expect.stringContaining('worksheet were left out')]);
  expect(setupIn(html)).toEqual({
    config: {
      name: 'ours.yaml',
      settings: { format: 1, publisher: { name }, targets: { medin: { productsAs: 'dataset' } } },
      hadWorksheet: true,
    },
  });
  for (const secret of ['private remark', 'private title', 'private key', folder.path()])
    expect(html.includes(secret)).toBe(false);
});

test.each([
  [['--config', 'ours.yaml', '--out', 'p.html'], /ours\.yaml:2: .*publishr/],
  [['--out', 'ours.yaml'], /must end in \.html/],
  [['--to', 'ours.yaml', '--out', 'p.html'], /only the built-in targets/],
  [['--to', 'medim', '--out', 'p.html'], /no target "medim"/],
  [[], /--out/],
])('%j is refused, and nothing is written', async (flags, message) => {
  const folder = workspace({ 'ours.yaml': 'format: 1\npublishr: {}', 'p.html': 'as it was' });
  const { status, stderr } = await isowalk([
    'page',
    ...flags.map((flag) => (flag.includes('.') ? folder.path(flag) : flag)),
  ]);
  expect([status, stderr, folder.read('p.html')]).toEqual([2, expect.stringMatching(message), 'as it was']);
});
