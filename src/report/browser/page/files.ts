import { LIMITS } from '../../../model/limits.js';
import { h } from '../parts/dom.js';

/** One byte past the limit is enough to have a file refused. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, LIMITS.bytes + 1).arrayBuffer());
}

/** A button that asks for a file. The browser's own control would go on naming a file that is no longer in use. */
export function fileButton(label: string, use: (file: File) => Promise<void>, kind?: string): HTMLElement {
  const change = (): void => {
    const [file] = input.files ?? [];
    // Emptying it lets the same file be chosen again, after an edit.
    if (file) void use(file).finally(() => (input.value = ''));
  };
  const input = h('input', { type: 'file', hidden: true, on: { change } });
  return h('span', {}, h('button', { type: 'button', class: kind, on: { click: () => input.click() } }, label), input);
}

export function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
