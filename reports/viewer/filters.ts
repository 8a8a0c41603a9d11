// The search box and the filters above the list.
import { labelOf } from '../../harness/results/summary.js';
import { PROFILES } from '../../spec/profiles.js';
import type { PageData } from '../page-data.js';
import { h, select, toggle } from './dom.js';
import { hasStatus, STATUS_FILTERS, type Entry } from './entries.js';
import { currentRoute, go, type Route } from './route.js';

export interface Filters {
  element: HTMLElement;
  search: HTMLInputElement;
  show(route: Route): void;
}

export function createFilters(data: PageData, entries: Entry[]): Filters {
  const search: HTMLInputElement = h('input', {
    type: 'search',
    placeholder: 'Search ids and messages',
    'aria-label': 'Search ids and messages',
    spellcheck: 'false',
    oninput: () => go({ q: search.value }),
  });
  const statuses = STATUS_FILTERS.flatMap((status) => {
    const count = entries.filter(({ results }) => results.some((result) => hasStatus(result, status))).length;
    const label = [status, h('span', { class: 'muted' }, count)];
    return count > 0 ? [{ status, button: toggle(label, false, () => toggleStatus(status)) }] : [];
  });
  const profiles = PROFILES.filter((profile) => entries.some((entry) => entry.profile === profile));
  const profile = select(
    'Profile',
    [['', 'All profiles'], ...profiles.map((name): [string, string] => [name, name])],
    (value) => go({ profile: value }),
  );
  const backend = select(
    'Backend',
    [['', 'All backends'], ...data.runs.map((run, at): [string, string] => [String(at + 1), labelOf(data, run)])],
    (value) => go({ backend: value, on: '' }),
  );
  const disagree = toggle('backends disagree', false, () => go({ disagree: currentRoute().disagree ? '' : '1' }));
  const cause = toggle('', true, () => go({ cause: '' }), 'Show the other cases too');
  const several = data.runs.length > 1;

  return {
    element: h(
      'div',
      { class: 'filters', role: 'search' },
      search,
      h('div', { class: 'selects' }, profile, several && backend),
      h(
        'div',
        { class: 'chips' },
        statuses.map(({ button }) => button),
        several && disagree,
        cause,
      ),
    ),
    search,
    show(route) {
      if (search.value !== route.q) search.value = route.q;
      profile.value = route.profile;
      backend.value = route.backend;
      cause.hidden = !route.cause;
      cause.textContent = `cause ${route.cause} ✕`;
      disagree.setAttribute('aria-pressed', String(route.disagree !== ''));
      for (const { status, button } of statuses) {
        button.setAttribute('aria-pressed', String(route.status.split(' ').includes(status)));
      }
    },
  };
}

function toggleStatus(status: string): void {
  const chosen = currentRoute().status.split(' ');
  go({ status: STATUS_FILTERS.filter((one) => chosen.includes(one) !== (one === status)).join(' ') });
}
