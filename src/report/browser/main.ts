// The report's script. src/report/html/page.ts joins these modules into one, so their top-level names must all differ.
import { readRun } from './data.js';
import { fill, h } from './dom.js';
import { overview } from './overview.js';
import { recordList } from './record-list.js';
import { recordView } from './record-view.js';
import { currentRoute } from './route.js';

const wholeRun = readRun();
const mainElement = document.querySelector('main');
let drawnOverview;

async function contentOf({ view, filters }) {
  const record = wholeRun.records[/^record\/(\d+)$/.exec(view)?.[1] - 1];
  if (record) return ['record', await recordView(wholeRun, record, filters)];
  if (view === 'records') return ['records', recordList(wholeRun, filters)];
  return ['overview', (drawnOverview ??= overview(wholeRun))];
}

async function showView() {
  const address = location.hash;
  const [name, content] = await contentOf(currentRoute());
  if (address !== location.hash) return;
  const tab = (view, text) => h('a', { href: `#${view}`, 'aria-current': view === name && 'page' }, text);
  fill(document.querySelector('nav'), tab('overview', 'Overview'), tab('records', 'Records'));
  fill(mainElement, content).className = name;
  document.title = `${mainElement.querySelector('h1').textContent} · isowalk report`;
}

/** Going back returns to where the reader was. Going on starts at the new view's heading, which a screen reader then says. */
async function navigate() {
  await showView();
  const { scrolled = 0, left } = history.state ?? {};
  const link = left && [...mainElement.querySelectorAll('a')].find(({ hash }) => hash === left);
  const heading = mainElement.querySelector('h1');
  heading.tabIndex = -1;
  (link || heading).focus({ preventScroll: true });
  scrollTo(0, scrolled);
}

history.scrollRestoration = 'manual';
addEventListener('click', ({ target }) => {
  const link = target.closest('a');
  if (link) history.replaceState({ scrolled: scrollY, left: link.hash }, '');
});
addEventListener('hashchange', navigate);
await showView();
