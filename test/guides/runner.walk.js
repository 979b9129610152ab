import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { follow } from './follow.js';
import { scriptOf, walkThroughsOf } from './script.js';

const block = (info, ...lines) => ['```' + info, ...lines, '```', ''].join('\n');

test('the runner writes files, keeps one shell, and runs only sh blocks', async () => {
  const page = [
    block('yaml file=a/b.yaml', 'cost: $5'),
    block('sh', 'cd a', 'false # exits with 1'),
    block('console', 'exit 3'),
    block('sh', 'cp b.yaml \\', '  c.yaml'),
  ];
  expect((await follow('page.md', page.join('Prose.\n'))).read('reader/a/c.yaml')).toBe('cost: $5\n');
});

test.each(['false', 'false | cat', 'true # exits with 1', 'isowalk dance # exits with 1'])(
  'the runner fails at the line of: %s',
  (command) => expect(follow('page.md', `Prose.\n${block('sh', command, 'true')}`)).rejects.toThrow('page.md:3 failed'),
);

test('the runner takes from a README only the sections that use the samples', () => {
  const readme = [block('sh', 'isowalk init'), '## Try\n', block('sh', 'npm start'), block('sh', 'ls samples/')];
  expect(scriptOf(walkThroughsOf(readme.join(''))).trim()).toBe('ls samples/');
});

// Another loopback address plays the outside world.
test.each(['isowalk audit URL', 'unset http_proxy; isowalk audit URL', `node -e 'fetch("URL")'`])(
  'the runner lets no request out of: %s',
  async (command) => {
    let connections = 0;
    const outside = createServer((_, response) => response.end()).on('connection', () => (connections += 1));
    await once(outside.listen(0, '127.0.0.2'), 'listening');
    onTestFinished(() => void outside.close());

    const page = block('sh', `${command.replace('URL', `http://127.0.0.2:${outside.address().port}/a.xml`)} || true`);
    await expect(follow('page.md', page)).rejects.toThrow('tried to reach 127.0.0.2');
    expect(connections).toBe(0);
  },
);
