// The list of cases. A group builds its rows when it is opened.
import { groupBy } from '../../harness/support/group.js';
import { counted } from '../../harness/support/text.js';
import { h, mark, pager, type Pager } from './dom.js';
import type { Entry, Group } from './entries.js';
import { linkTo, NO_FILTERS } from './route.js';

export interface List {
  element: HTMLElement;
  /** Every case in it, from the top. */
  entries: Entry[];
  setCurrent(entry: Entry | undefined): void;
}

/** Groups start open, from the top, while they fit in this many rows. */
const ROWS_OPEN = 40;

export function createList(groups: Group[], labels: string[]): List {
  const entries = groups.flatMap((group) => group.entries);
  const views = new Map(groups.map((group) => [group, groupView(group, labels)]));
  let rows = 0;
  for (const [group, view] of views) {
    rows += group.entries.length;
    if (rows <= ROWS_OPEN || groups.length === 1) view.open();
  }

  const sections = [...groupBy(groups, ({ section }) => section)].map(([section, inside]) => {
    const count = inside.reduce((sum, group) => sum + group.entries.length, 0);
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
  return {
    element: h('div', { class: 'list' }, sections.length > 0 ? sections : nothing),
    entries,
    setCurrent(entry) {
      const hadFocus = current === document.activeElement;
      current?.removeAttribute('aria-current');
      const group = entry && groups.find((one) => one.entries.includes(entry));
      current = group && views.get(group)!.open().reveal(group.entries.indexOf(entry)).querySelector('a')!;
      current?.setAttribute('aria-current', 'true');
      current?.scrollIntoView({ block: 'nearest' });
      if (hadFocus) current?.focus();
    },
  };
}

function groupView({ rule, entries }: Group, labels: string[]): { element: HTMLElement; open(): Pager } {
  let rows: Pager | undefined;
  const open = (): Pager => {
    if (!rows)
      element.append((rows = pager(entries.length, (at) => row(entries[at]!, entries[at - 1], labels))).element);
    element.open = true;
    return rows;
  };
  const element: HTMLDetailsElement = h(
    'details',
    { ontoggle: () => void (element.open && open()) },
    h('summary', {}, rule, h('span', { class: 'muted' }, entries.length)),
  );
  return { element, open };
}

/** The rows of one test share its name as a heading, and show only their parameters. */
function row(entry: Entry, previous: Entry | undefined, labels: string[]): HTMLElement {
  const { id, profile, results } = entry;
  const [test, ...parameters] = id.split('/').slice(2);
  const isFirst = !previous?.id.startsWith(`${profile}/${entry.rule}/${test}/`);
  const marks = results.map((result, at) =>
    result ? mark(result.status, `${labels[at]}: ${result.status}`) : h('span', { class: 'mark' }),
  );
  const title = [h('span', { class: 'muted' }, profile), h('span', { class: 'name' }, test ?? id)];
  const text = parameters.length > 0 ? h('span', { class: 'name parameters' }, parameters.join(' ')) : title;
  return h(
    'div',
    {},
    parameters.length > 0 && isFirst && h('div', { class: 'row' }, title),
    h('a', { class: 'row', href: linkTo({ id, on: '' }), title: id, 'aria-label': id }, text, marks),
  );
}
