import type { Output } from '../../page/trial.js';
import { figure, fill, h, type Content } from '../parts/dom.js';
import { choicesOf, menu } from '../parts/filter-form.js';
import { mark } from '../parts/marks.js';
import { currentRoute, remember } from '../parts/route.js';
import type { Result } from '../run/run.js';
import { save } from './files.js';

type Outputs = ReadonlyMap<string, Output>;

export function outputCard({ target, status, findings }: Result, output: Output | undefined): Content {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const label = status === 'ready' ? 'Download' : 'Download the draft';
  const attributes = { type: 'button', 'aria-label': `${label}: ${target}` };
  return h(
    'div',
    { class: 'card' },
    h('h2', {}, target),
    mark(status),
    h(
      'p',
      { class: 'actions' },
      output && h('button', { ...attributes, on: { click: () => save(output.file, output.text) } }, label),
      errors > 0 && `${figure(errors)} to fix`,
    ),
  );
}

/** One output's text. The lines that it did not have `before` the last answer are marked. */
export function outputView(outputs: Outputs, before: Outputs | undefined): Content {
  const text = h('pre', { class: 'output-text', tabindex: 0, role: 'region', 'aria-label': 'The text of the output' });
  const status = h('p', { class: 'note' });
  const draw = (target: string): void => {
    const lines = outputs.get(target)?.text.split(/(?<=\n)/) ?? [];
    const isNew = newLineTest(before?.get(target)?.text);
    fill(
      text,
      lines.map((line) => (isNew(line) ? h('mark', {}, line) : line)),
    );
    const first = text.querySelector('mark');
    status.textContent = first ? 'The marked lines have just changed.' : '';
    // It can be scrolled only once it is on the page.
    requestAnimationFrame(() => (text.scrollTop = first ? first.offsetTop - text.clientHeight / 4 : 0));
  };

  const { target = '' } = currentRoute().filters;
  const [first = ''] = outputs.has(target) ? [target] : outputs.keys();
  const chooser = menu({ name: 'target', label: 'Output', choices: choicesOf(outputs.keys()) }, first);
  chooser.addEventListener('change', (event) => {
    const { value } = event.target as HTMLSelectElement;
    remember({ target: value });
    draw(value);
  });
  draw(first);
  return [h('div', { class: 'filters brief' }, chooser, status), text];
}

/** Each earlier line accounts for one line that reads the same. */
function newLineTest(earlier: string | undefined): (line: string) => boolean {
  if (earlier === undefined) return () => false;
  const left = new Map<string, number>();
  for (const line of earlier.split(/(?<=\n)/)) left.set(line, (left.get(line) ?? 0) + 1);
  return (line) => {
    const count = left.get(line) ?? 0;
    left.set(line, count - 1);
    return count <= 0;
  };
}
