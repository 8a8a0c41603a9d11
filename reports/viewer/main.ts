// The viewer in index.html: keeps the page in step with its address, and handles the keys.
import { labelOf } from '../../harness/results/summary.js';
import { messageOf } from '../../spec/errors.js';
import { causesOf } from '../causes.js';
import { DATA_ID, type PageData } from '../page-data.js';
import { caseView, type CaseView } from './case-view.js';
import { causeView } from './cause-view.js';
import { h, keepingFocus, replace } from './dom.js';
import { backendShown, entriesOf, groupsOf } from './entries.js';
import { createFilters } from './filters.js';
import { header, keyList } from './header.js';
import { createList, type List } from './list.js';
import { overview } from './overview.js';
import { causeId, currentRoute, go } from './route.js';

const data = JSON.parse(document.getElementById(DATA_ID)!.textContent) as PageData;
const causes = causesOf(data);
const entries = entriesOf(data, causes);
const labels = data.runs.map((run) => labelOf(data, run));
const filters = createFilters(data, [...entries.values()]);
const keys = keyList();
const [listPane, main] = [h('div', { class: 'list-pane' }), h('main')];

let list: List;
let view: CaseView | undefined;
/** What each pane was last built from. */
const built: { list?: string; main?: string } = {};

function render(): void {
  const route = currentRoute();
  const entry = entries.get(route.id);
  filters.show(route);
  document.body.classList.toggle('has-case', route.id !== '');

  const listKey = JSON.stringify({ ...route, id: '', on: '' });
  if (built.list !== listKey) {
    built.list = listKey;
    list = createList(groupsOf(entries.values(), route), labels);
    replace(listPane, list.element);
  }
  const backend = entry ? backendShown(entry, route) : 0;
  list.setCurrent(entry, backend);

  const mainKey = `${backend} ${route.id}`;
  if (built.main === mainKey) return;
  built.main = mainKey;
  const cause = causes.find(({ number }) => causeId(number) === route.id);
  if (entry) void open(caseView(data, entry, backend), route.id, mainKey);
  else if (cause) void open(causeView(data, cause), route.id, mainKey);
  else if (route.id) show(problem(`This report has no case ${route.id}.`));
  else show({ element: overview(data, causes, main.clientWidth) });
}

async function open(coming: Promise<CaseView>, id: string, key: string): Promise<void> {
  const opened = await coming.catch((error: unknown) => problem(`${id} cannot be shown: ${messageOf(error)}`));
  // The reader may have moved on while the pictures were unpacked.
  if (built.main === key) show(opened);
}

function problem(text: string): CaseView {
  return { element: h('p', { class: 'notice error' }, text) };
}

function show(next: CaseView): void {
  view = next;
  keepingFocus(main, () => replace(main, next.element));
  next.trial?.redraw();
  main.scrollTo(0, 0);
  scrollTo(0, 0);
}

/** From a cause, to another cause. From anywhere else, along the list. */
function step(by: number): void {
  const at = causes.findIndex(({ number }) => causeId(number) === currentRoute().id);
  const cause = causes[at + by];
  const next = at < 0 ? list.neighbour(by) : cause && { id: causeId(cause.number), on: '' };
  if (next) go(next);
}

function nextBackend(): void {
  const route = currentRoute();
  const entry = entries.get(route.id);
  if (!entry) return;
  const ran = entry.results.flatMap((result, at) => (result ? [at] : []));
  go({ on: String((ran.find((at) => at > backendShown(entry, route)) ?? ran[0]!) + 1) });
}

const PAGE_KEYS: Record<string, () => void> = {
  j: () => step(1),
  k: () => step(-1),
  b: nextBackend,
  '/': () => filters.search.focus(),
  '?': () => keys.showModal(),
  Escape: () => go({ id: '', on: '' }),
};

const SEARCH_KEYS: Record<string, () => void> = {
  Escape: () => filters.search.blur(),
  Enter() {
    filters.search.blur();
    const first = list.neighbour();
    if (first) go(first);
  },
};

addEventListener('keydown', (event) => {
  // Many layouts type brackets with AltGr, which Windows reports as Ctrl and Alt.
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  if (isShortcut || keys.open) return;
  const action = (event.target === filters.search ? SEARCH_KEYS : { ...PAGE_KEYS, ...view?.trial?.keys })[event.key];
  if (!action) return;
  event.preventDefault();
  action();
});
addEventListener('hashchange', render);
// A phone changes the height whenever its address bar slides away, and that must not reset the slider.
let width = innerWidth;
addEventListener('resize', () => {
  if (width !== innerWidth) view?.trial?.redraw();
  width = innerWidth;
});

document
  .querySelector('.static')!
  .replaceWith(header(data, keys), main, h('nav', { 'aria-label': 'Cases' }, filters.element, listPane), keys);
render();
