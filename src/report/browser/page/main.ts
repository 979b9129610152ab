import './no-eval.js';

import type { PageSetup } from '../../page/setup.js';
import { recordsOf, Trial } from '../../page/trial.js';
import { fill, focusOn, h, landmark } from '../parts/dom.js';
import { embedded } from '../parts/embedded.js';
import { remember } from '../parts/route.js';
import { DocumentView } from './document-view.js';
import { intake } from './intake.js';
import { optionsPanel } from './options-panel.js';

const trial = new Trial(embedded<PageSetup>('setup')[0] ?? {});
const view = new DocumentView(trial);
const opening = h(
  'div',
  {},
  h('h1', {}, 'Try a metadata record'),
  h(
    'p',
    { class: 'lead' },
    'See what an ISO 19115 record becomes in DataCite, MEDIN and DCAT, whether each output is ready to use, and what it keeps and loses.',
  ),
);
const source = intake((content, name) => {
  opening.remove();
  // These belong to the last record's values.
  remember({ value: '', q: '' });
  view.open(recordsOf(content, name));
  focusOn(landmark('h1'));
});

const options = optionsPanel(trial, () => view.redraw());
fill(landmark('main'), opening, h('div', { class: 'inputs' }, source, options), view.element);
