// The list of cases. A group builds its rows when it is opened.
import { groupBy } from '../../harness/support/group.js';
import { counted } from '../../harness/support/text.js';
import { h, mark, pager, type Pager } from './dom.js';
import { backendIn, type Entry, type Group } from './entries.js';
import { causeId, linkTo, NO_FILTERS, type Route } from './route.js';

export interface List {
  element: HTMLElement;
  /** Marks a case as it is shown for a backend, or no case. */
  setCurrent(entry: Entry | undefined, backend: number): void;
  /** The case this many rows from the marked one. With none marked, or with no number, the first. */
  neighbour(by?: number): Pick<Route, 'id' | 'on'> | undefined;
}

/** Groups start open, from the top, while they fit in this many rows. */
const ROWS_OPEN = 40;

export function createList(groups: Group[], labels: string[]): List {
  const places = groups.flatMap((group) => group.entries.map((entry) => ({ group, entry })));
  const views = new Map(groups.map((group) => [group, groupView(group, labels)]));
  let rows = 0;
  for (const [group, view] of views) {
    rows += group.entries.length;
    if (rows <= ROWS_OPEN || groups.length === 1) view.open();
  }

  const sections = [...groupBy(groups, ({ section }) => section)].map(([section, inside]) => {
    const count = new Set(inside.flatMap(({ entries }) => entries)).size;
    return h(
      'section',
      {},
      h('h2', {}, section, h('span', { class: 'muted' }, counted(count, 'case'))),
      inside.map((group) => views.get(group)!.element),
    );
  });
  const nothing = h(
    'p',
    { class: 'muted' },
    'No case matches. ',
    h('a', { href: linkTo(NO_FILTERS) }, 'Clear the filters'),
  );

  let current: HTMLElement | undefined;
  let place: (typeof places)[number] | undefined;
  return {
    element: h('div', { class: 'list' }, sections.length > 0 ? sections : nothing),
    neighbour(by) {
      const next = places[place && by ? places.indexOf(place) + by : 0];
      return next && { id: next.entry.id, on: backendIn(next.group, next.entry) };
    },
    setCurrent(entry, backend) {
      const hadFocus = current === document.activeElement;
      current?.removeAttribute('aria-current');
      const candidates = places.filter((one) => one.entry === entry);
      place = candidates.find((one) => backendIn(one.group, one.entry) === String(backend + 1)) ?? candidates[0];
      const shown = place && views.get(place.group)!.open().reveal(place.group.entries.indexOf(place.entry));
      current = shown?.querySelector('a') ?? undefined;
      current?.setAttribute('aria-current', 'true');
      current?.scrollIntoView({ block: 'nearest' });
      if (hadFocus) current?.focus();
    },
  };
}

function groupView(group: Group, labels: string[]): { element: HTMLElement; open(): Pager } {
  const { title, cause, entries } = group;
  let rows: Pager | undefined;
  const open = (): Pager => {
    if (!rows) element.append((rows = pager(entries.length, (at) => row(group, at, labels))).element);
    element.open = true;
    return rows;
  };
  const element: HTMLDetailsElement = h(
    'details',
    { ontoggle: () => void (element.open && open()) },
    h(
      'summary',
      {},
      cause &&
        h(
          'a',
          { class: 'number', href: linkTo({ id: causeId(cause.number), on: '' }), title: 'Open this cause' },
          cause.number,
        ),
      h('span', { class: 'title', title: cause && title }, title),
      h('span', { class: 'muted' }, entries.length),
    ),
  );
  return { element, open };
}

/** The rows of one test share its name as a heading, and show only their parameters. */
function row(group: Group, at: number, labels: string[]): HTMLElement {
  const [entry, previous] = [group.entries[at]!, group.entries[at - 1]];
  const { id, profile, results } = entry;
  const [test, ...parameters] = id.split('/').slice(2);
  const isFirst = !previous?.id.startsWith(`${profile}/${entry.rule}/${test}/`);
  const marks = results.map((result, at) =>
    result ? mark(result.status, `${labels[at]}: ${result.status}`) : h('span', { class: 'mark' }),
  );
  const name = test === undefined ? id : group.cause ? `${entry.rule}/${test}` : test;
  const title = [h('span', { class: 'muted' }, profile), h('span', { class: 'name' }, name)];
  const text = parameters.length > 0 ? h('span', { class: 'name parameters' }, parameters.join(' ')) : title;
  return h(
    'div',
    {},
    parameters.length > 0 && isFirst && h('div', { class: 'row' }, title),
    h(
      'a',
      { class: 'row', href: linkTo({ id, on: backendIn(group, entry) }), title: id, 'aria-label': id },
      text,
      marks,
    ),
  );
}
