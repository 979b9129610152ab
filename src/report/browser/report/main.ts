import { fill, focusOn, h, landmark, type Content } from '../parts/dom.js';
import { currentRoute } from '../parts/route.js';
import { changesView } from './changes-view.js';
import { conceptList } from './concept-list.js';
import { conceptView } from './concept-view.js';
import { overview } from './overview.js';
import { recordList } from './record-list.js';
import { recordPage } from './record-page.js';
import { readChanges, readRun } from './stored.js';

/** Where the reader was in a view that they left. */
interface Position {
  readonly scrolled?: number;
  readonly left?: string;
}

const run = readRun();
const changes = readChanges();
const main = landmark('main');
const TABS = { ...(changes && { changes: 'Changes' }), overview: 'Overview', concepts: 'Concepts', records: 'Records' };
const PARENTS: Readonly<Record<string, string>> = { record: 'records', concept: 'concepts' };
let drawnOverview: Content;
let visits = 0;

async function currentView(): Promise<[name: string, content: Content]> {
  const { view, filters } = currentRoute();
  const record = run.records[Number(/^record\/(\d+)$/.exec(view)?.[1]) - 1];
  if (record) return ['record', await recordPage(run, record)];
  if (view === 'records') return [view, recordList(run)];
  if (view === 'concepts') return [view, conceptList(run)];
  if (view === 'concept' && filters.name && run.concepts.has(filters.name))
    return [view, await conceptView(run, filters.name)];
  if (changes && view !== 'overview') return ['changes', changesView(changes)];
  return ['overview', (drawnOverview ??= overview(run))];
}

async function showView(): Promise<void> {
  const visit = (visits += 1);
  const [name, content] = await currentView();
  // The reader may have moved on meanwhile. The address cannot tell, since a view notes its own choices there.
  if (visit !== visits) return;
  const links = Object.entries(TABS).map(([view, text]) =>
    h('a', { href: `#${view}`, 'aria-current': (view === name && 'page') || view === PARENTS[name] }, text),
  );
  fill(landmark('nav'), links);
  fill(main, content).className = name;
  document.title = `${landmark('h1').textContent} · isowalk report`;
}

/** Going back returns to where the reader was. Going on starts at the new view's heading, which a screen reader then says. */
async function navigate(): Promise<void> {
  await showView();
  const { scrolled = 0, left } = (history.state ?? {}) as Position;
  const link = [...main.querySelectorAll('a')].find(({ hash }) => hash === left);
  if (link) link.focus({ preventScroll: true });
  else focusOn(landmark('h1'), { preventScroll: true });
  scrollTo(0, scrolled);
}

history.scrollRestoration = 'manual';
addEventListener('click', ({ target }) => {
  const link = target instanceof Element && target.closest('a');
  if (link) history.replaceState({ scrolled: scrollY, left: link.hash } satisfies Position, '');
});
addEventListener('hashchange', () => void navigate());
await showView();
