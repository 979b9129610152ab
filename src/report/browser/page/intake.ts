import { causeOf } from '../../../model/errors.js';
import { h } from '../parts/dom.js';
import { bytesOf, fileButton } from './files.js';

/** One of the sample records. The build supplies it. */
declare const EXAMPLE_RECORD: string;

/** Where a record comes in: dropped anywhere on the page, chosen or pasted. It folds away once it has one. */
export function intake(use: (content: Uint8Array | string, name?: string) => void): HTMLElement {
  const fault = h('p', { class: 'fault', role: 'alert' });
  const take: typeof use = (content, name) => {
    fault.textContent = '';
    panel.open = false;
    use(content, name);
  };
  const refuse = (message: string): void => {
    panel.open = true;
    fault.textContent = message;
  };
  const takeFile = (file: File): Promise<void> =>
    bytesOf(file).then(
      (bytes) => take(bytes, file.name),
      (error: unknown) => refuse(`${file.name}: It cannot be read: ${causeOf(error)}.`),
    );

  // A browser's spelling service may send text away.
  const text = h('textarea', { rows: 7, spellcheck: 'false', autocomplete: 'off' });
  const panel = h(
    'details',
    { class: 'panel intake', open: true },
    h('summary', {}, 'Choose a record'),
    h(
      'div',
      {},
      h('p', {}, 'Drop an ISO 19139, ISO 19115-3 or BAS JSON file anywhere on this page.'),
      h(
        'div',
        { class: 'buttons' },
        fileButton('Choose a file', takeFile, 'primary'),
        h('button', { type: 'button', on: { click: () => take(EXAMPLE_RECORD, 'example.xml') } }, 'Try an example'),
      ),
      h('label', {}, 'Or paste a record', text),
      h('button', { type: 'button', on: { click: () => take(text.value) } }, 'Convert this text'),
      fault,
    ),
  );

  watchDrops(([file, ...others]) => {
    if (others.length > 0) refuse('Drop one file at a time. For many records, use isowalk convert or isowalk audit.');
    else if (file) void takeFile(file);
  });
  return panel;
}

function watchDrops(use: (files: File[]) => void): void {
  const show = (isOver: boolean): boolean => document.body.classList.toggle('dropping', isOver);
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') === true;
  addEventListener('dragleave', () => show(false));
  addEventListener('dragover', (event) => {
    if (show(hasFiles(event))) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    show(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    use([...(event.dataTransfer?.files ?? [])]);
  });
}
