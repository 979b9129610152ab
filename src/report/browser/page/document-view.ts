import type { NamedRecord } from '../../../convert/task.js';
import { excerpt } from '../../../model/finding.js';
import { loadConceptGuide } from '../../html/concept-guide.js';
import { detailOf } from '../../html/detail.js';
import { RecordIndex } from '../../html/record-index.js';
import type { Failure, Outcome, Trial } from '../../page/trial.js';
import { code, fill, h, note, type Content } from '../parts/dom.js';
import { menu, type Choice } from '../parts/filter-form.js';
import { mark } from '../parts/marks.js';
import { tabs } from '../parts/tabs.js';
import { findingsPanel } from '../record/findings.js';
import { auditTabs } from '../record/record-view.js';
import { unpackRun } from '../run/run.js';
import { outputCard, outputView } from './outputs.js';
import { Questions } from './questions.js';

/** The open document's chosen record. Its questions stay in place while all else is redrawn, and so does the keyboard. */
export class DocumentView {
  readonly #guide = loadConceptGuide();
  readonly #chooser = h('div', { class: 'filters' });
  readonly #heading = h('div');
  readonly #cards = h('div', { class: 'cards', role: 'status' });
  readonly #asked = h('div');
  readonly #results = h('div');
  readonly element = h(
    'div',
    {},
    this.#heading,
    this.#chooser,
    this.#cards,
    h('div', { class: 'work' }, this.#asked, this.#results),
  );
  #current: { readonly record: NamedRecord; readonly questions: Questions; last?: Outcome } | undefined;

  constructor(private readonly trial: Trial) {}

  open(records: readonly (NamedRecord | Failure)[]): void {
    const choices = records.map((record, position): Choice => {
      const title = 'error' in record ? 'Could not be read' : (record.reading.record.title?.text ?? 'No title');
      return [String(position), `${position + 1}. ${excerpt(title)}`];
    });
    const chooser = menu({ name: 'record', label: `This file holds ${records.length} records`, choices }, '0');
    chooser.addEventListener('change', ({ target }) =>
      this.#choose(records[(target as HTMLSelectElement).selectedIndex]),
    );
    fill(this.#chooser, records.length > 1 && chooser);
    this.#choose(records[0]);
  }

  redraw(): void {
    const current = this.#current;
    if (!current) return;
    const outcome = this.trial.run(current.record);
    if ('error' in outcome) {
      this.#fail(outcome);
      return;
    }
    this.#show(outcome, current.last);
    current.questions.update(outcome);
    current.last = outcome;
  }

  #choose(record: NamedRecord | Failure = { error: 'It holds no record.' }): void {
    this.#current = undefined;
    fill(this.#asked);
    if ('error' in record) {
      this.#fail(record);
      return;
    }
    const questions = new Questions(this.trial, () => this.redraw());
    this.#current = { record, questions };
    fill(this.#asked, questions.element);
    this.redraw();
  }

  #fail({ error }: Failure): void {
    fill(this.#heading, h('h1', {}, 'It could not be read'), h('p', { role: 'alert' }, mark('unreadable'), ' ', error));
    for (const part of [this.#cards, this.#results]) fill(part);
  }

  #show({ line, outputs }: Outcome, last: Outcome | undefined): void {
    const index = new RecordIndex();
    index.add(line);
    const run = unpackRun([index.takeBlock()], this.#guide);
    const [record] = run.records;
    if (!record) return;
    const { title, source, id, results } = record;
    const output = { name: 'output', label: 'Output', draw: (): Content => outputView(outputs, last?.outputs) };
    const views = [...(outputs.size > 0 ? [output] : []), ...auditTabs({ run, record, detail: detailOf(line) })];
    fill(this.#heading, h('h1', {}, title ?? source), note(code(source), id !== null && [' · ', code(id)]));
    fill(
      this.#cards,
      results.map((result) => outputCard(result, outputs.get(result.target))),
    );
    // What a question would settle is already on show, beside its answer.
    const isUnasked = results.some(({ findings }) =>
      findings.some(({ severity, ask }) => severity === 'error' && !ask),
    );
    fill(this.#results, findingsPanel(results, isUnasked), tabs('show', 'Views of the record', views));
  }
}
