import { DEFAULT_TARGETS } from '../../../convert/target.js';
import { builtInTargets } from '../../../mapping/find.js';
import { causeOf } from '../../../model/errors.js';
import { withFiles } from '../../../syntax/data/files.js';
import { pageSettings, type PageSetup } from '../../page/setup.js';
import type { Trial } from '../../page/trial.js';
import { h, note } from '../parts/dom.js';
import { bytesOf, fileButton } from './files.js';

/** The settings in use and the choice of targets. */
export function optionsPanel(trial: Trial, onChange: () => void): HTMLElement {
  const [summary, remark, fault] = [h('summary'), note(), h('p', { class: 'fault', role: 'alert' })];
  const boxes = builtInTargets().map((name) => h('input', { type: 'checkbox', value: name }));

  function show(): void {
    const { config, to = DEFAULT_TARGETS } = trial.setup;
    summary.textContent = `Settings (${config?.name ?? 'none'}) and targets`;
    remark.textContent = settingsRemark(trial.setup);
    for (const box of boxes) box.checked = to.some((name) => name === box.value);
  }
  function change(changesOf: () => PageSetup): void {
    try {
      trial.change(changesOf());
      fault.textContent = '';
      onChange();
    } catch (error) {
      fault.textContent = error instanceof Error ? error.message : causeOf(error);
    }
    show();
  }
  const useSettings = async (file: File): Promise<void> => {
    const files = { [file.name]: await bytesOf(file) };
    change(() => ({ config: withFiles(files, () => pageSettings(file.name)) }));
  };
  const useTargets = (): void => change(() => ({ to: boxes.filter((box) => box.checked).map((box) => box.value) }));

  show();
  const choices = boxes.map((box) => h('label', {}, box, box.value));
  return h(
    'details',
    { class: 'panel' },
    summary,
    h(
      'div',
      {},
      remark,
      fileButton('Use a settings file', useSettings),
      h('fieldset', { on: { change: useTargets } }, h('legend', {}, 'Targets'), choices),
      fault,
    ),
  );
}

function settingsRemark({ config }: PageSetup): string {
  if (!config)
    return 'Settings say what is true of a whole organisation, such as its name as publisher and its DOI prefix. Without them, more is asked of each record.';
  const used = `${config.name} fills the gaps that a record leaves.`;
  return config.hadWorksheet ? `${used} The answers in its worksheet are not in this page.` : used;
}
