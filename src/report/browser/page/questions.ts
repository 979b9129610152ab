import { excerpt, type Finding } from '../../../model/finding.js';
import { questionKey } from '../../../supply/worksheet/row-key.js';
import { worksheetFields } from '../../../supply/worksheet/fields.js';
import type { SheetRow } from '../../../supply/worksheet/sheet.js';
import { wordingIn } from '../../../supply/worksheet/wording-rows.js';
import { ANSWERS_FILE, type Outcome, type Trial } from '../../page/trial.js';
import { code, fill, h, note, small } from '../parts/dom.js';
import { save } from './files.js';

const LONGEST_LIST = 120;

/** One record's questions. One that has been answered is no longer asked, and stays so that the answer can be changed. */
export class Questions {
  readonly #list = h('div');
  readonly #download = h(
    'button',
    { type: 'button', on: { click: () => save(ANSWERS_FILE, this.trial.worksheet) } },
    'Download the answers',
  );
  readonly #shown = new Map<string, { readonly form: HTMLElement; readonly verdict: HTMLElement }>();
  readonly element = h(
    'section',
    { class: 'questions' },
    h('h2', {}, 'Questions'),
    this.#list,
    this.#download,
    note('They are worksheet rows, for ', code(`isowalk convert --worksheet ${ANSWERS_FILE}`), '.'),
  );

  constructor(
    private readonly trial: Trial,
    private readonly onAnswer: () => void,
  ) {}

  update({ line, questions, answered }: Outcome): void {
    const answers = new Map(this.trial.answers.map((row) => [questionKey(row), row.answer]));
    const asked = new Map([...answered, ...questions].map((row) => [questionKey(row), row]));
    const findings = Object.values(line.targets).flatMap((target) => target.findings);

    const neededFirst = [...asked].sort(([, a], [, b]) => Number(isNeeded(b)) - Number(isNeeded(a)));
    for (const [key, row] of neededFirst) if (!this.#shown.has(key)) this.#add(key, row, answers.get(key));
    for (const [key, { form, verdict }] of this.#shown) {
      const answer = answers.get(key);
      const refusal = answer === undefined ? undefined : refusalOf(answer, findings);
      const isOpen = questions.some((row) => questionKey(row) === key);
      form.hidden = !isOpen && answer === undefined;
      verdict.className = refusal || isOpen ? 'fault' : 'used';
      fill(verdict, answer && (refusal ?? (isOpen ? 'Used, but it does not settle this.' : '✓ Used')));
    }
    this.#download.disabled = answers.size === 0;
    this.element.hidden = [...this.#shown.values()].every(({ form }) => form.hidden);
  }

  #add(key: string, row: SheetRow, answer: string | undefined): void {
    const { field = '', why, suggestions = '' } = row;
    const wording = wordingIn(row);
    const choices = choicesFor(field);
    // A long list reads better in the box's own menu.
    const isListed = choices.length > 0 && suggestions.startsWith('One of') && suggestions.length > LONGEST_LIST;
    const id = `question-${this.#shown.size}`;
    const described = { 'aria-describedby': `${id}-why`, list: `${id}-choices` };
    const input = h('input', { id, value: answer, autocomplete: 'off', spellcheck: 'false', ...described });
    const verdict = h('p', { role: 'status' });
    const submit = (event: Event): void => {
      event.preventDefault();
      this.trial.answer(row, input.value);
      this.onAnswer();
    };
    const form = h(
      'form',
      { on: { submit } },
      h('label', { for: id }, inWords(field)),
      h(
        'p',
        { id: `${id}-why` },
        wording && h('q', {}, wording),
        why,
        small(isListed ? 'Choose from the list in the box.' : suggestions),
      ),
      h('div', { class: 'answer' }, input, h('button', { 'aria-label': `Answer: ${inWords(field)}` }, 'Answer')),
      h(
        'datalist',
        { id: described.list },
        choices.map((value) => h('option', { value })),
      ),
      verdict,
    );
    this.#shown.set(key, { form, verdict });
    this.#list.append(form);
  }
}

/** A worksheet's `referenceSystem` is asked for as "Reference system". */
const inWords = (field: string): string =>
  field.charAt(0).toUpperCase() + field.slice(1).replace(/[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);

const isNeeded = ({ why = '' }: SheetRow): boolean => why.startsWith('Needed');

function choicesFor(name: string): readonly string[] {
  const { choices, table } = worksheetFields().get(name.toLowerCase()) ?? {};
  const terms = table?.rows.filter(({ status }) => status !== 'deprecated');
  return choices ?? terms?.flatMap(({ label, code: term }) => label ?? term ?? []) ?? [];
}

/** Why an answer was not used, without the line of a worksheet that the reader has never seen. */
function refusalOf(answer: string, findings: readonly Finding[]): string | undefined {
  const quoted = `"${excerpt(answer.trim())}"`;
  const message = findings.find((one) => one.rule === 'bad-answer' && one.message.includes(quoted))?.message;
  return message && `Not used: ${message.slice(message.indexOf(quoted))}`;
}
