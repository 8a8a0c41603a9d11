// The matrix of rule by backend and profile.
import { conformance, emulationOf, formatTally, labelOf, profilesRun, tally } from '../../harness/results/summary.js';
import type { Profile } from '../../spec/profiles.js';
import { findRule, RULE_GROUPS } from '../../spec/rules/index.js';
import { groupBy } from '../../harness/support/group.js';
import type { PageData, PageResult, PageRun } from '../page-data.js';
import { h, keepingFocus, replace, SYMBOLS, toggle, type Child } from './dom.js';
import { gravest } from './entries.js';
import { linkTo, NO_FILTERS } from './route.js';

interface Column {
  run: PageRun;
  /** The backend's number, from 1. */
  backend: string;
  profile: Profile;
  isFirst: boolean;
  byRule: Map<string, PageResult[]>;
}

const MEANINGS = {
  Conformant: 'every required case of the profile ran and passed.',
  Partial: 'no required case failed, but not all of them ran.',
  Fails: 'a required case failed, whether or not a baseline lists it.',
};

const WIDTHS = { rules: 210, column: 52 };

/** The backend that the reader picked, kept while they look at cases. */
let picked: PageRun | 'all' | undefined;

/** Every backend side by side where they fit in `room`, and otherwise one at a time. */
export function matrix(data: PageData, runs: PageRun[], room: number): HTMLElement {
  const ran = runs.filter(({ results }) => results.length > 0);
  const fits = WIDTHS.rules + WIDTHS.column * ran.flatMap(profilesRun).length <= room;
  const element = h('div', { class: 'standings' });
  function redraw(): void {
    const shown = fits || ran.length < 2 ? 'all' : (picked ?? ran[0]!);
    const option = (label: string, one: typeof shown): HTMLElement =>
      toggle(label, one === shown, () => {
        picked = one;
        keepingFocus(element, redraw);
      });
    const options = [...ran.map((run) => option(labelOf(data, run), run)), option('Side by side', 'all')];
    const picker = !fits && ran.length > 1 && h('div', { class: 'segments tabs' }, options);
    replace(element, picker, table(data, shown === 'all' ? ran : [shown]));
  }
  redraw();
  return element;
}

function table(data: PageData, runs: PageRun[]): Child {
  const columns = runs.flatMap((run) =>
    profilesRun(run).map((profile, place): Column => {
      const results = run.results.filter((result) => result.profile === profile);
      return {
        run,
        backend: String(data.runs.indexOf(run) + 1),
        profile,
        isFirst: place === 0,
        byRule: groupBy(results, ({ rule }) => rule),
      };
    }),
  );
  if (columns.length === 0) return h('p', { class: 'muted' }, 'There are no results.');

  const ran = new Set(columns.flatMap(({ byRule }) => [...byRule.keys()]));
  const groups = Object.entries(RULE_GROUPS).map(([title, rules]) => ({ title, ids: rules.map(({ id }) => id) }));
  groups.push({ title: 'Other rules', ids: [...ran].filter((id) => !findRule(id)) });
  const bodies = groups.map(({ title, ids }) => {
    const rows = ids.filter((id) => ran.has(id)).map((id) => ruleRow(id, columns));
    const heading = h('tr', { class: 'heading' }, h('th', {}, title), h('td', { colspan: columns.length }));
    return rows.length > 0 && h('tbody', {}, heading, rows);
  });
  const key = Object.entries(SYMBOLS).map(([status, symbol]) => `${symbol} ${status}`);
  const grid = h('div', { class: 'matrix' }, h('table', {}, matrixHead(data, columns), bodies));
  grid.style.setProperty('--columns', String(columns.length));
  return [
    grid,
    h(
      'p',
      { class: 'muted' },
      `A cell counts the cases with its gravest status: ${key.join(', ')}. Filled cells fail the gate.`,
      [...new Set(columns.map(({ run, profile }) => conformance(data, run, profile)))].map(
        (verdict) => ` ${verdict}: ${MEANINGS[verdict]}`,
      ),
    ),
  ];
}

function matrixHead(data: PageData, columns: Column[]): HTMLElement {
  const names = [...groupBy(columns, ({ run }) => run)].map(([run, { length }]) => {
    const name = h('th', { colspan: length, class: 'first backend' }, labelOf(data, run));
    name.style.gridColumn = `span ${length}`;
    return name;
  });
  const profiles = columns.map(({ run, profile, isFirst }) => {
    const verdict = conformance(data, run, profile);
    const emulation = emulationOf(run, profile);
    return h(
      'th',
      { scope: 'col', class: `${verdict.toLowerCase()}${isFirst ? ' first' : ''}` },
      profile,
      h('span', { class: 'conformance', title: MEANINGS[verdict] }, verdict),
      h('span', { class: 'muted', title: emulation }, emulation ? 'emulated' : 'native'),
    );
  });
  return h('thead', {}, h('tr', {}, h('th', { rowspan: 2 }, 'Rule'), names), h('tr', {}, profiles));
}

function ruleRow(rule: string, columns: Column[]): HTMLElement {
  const results = columns.flatMap(({ byRule }) => byRule.get(rule) ?? []);
  const href = linkTo({ ...NO_FILTERS, id: results[gravest(results)]!.id, on: '', q: `/${rule}/` });
  const link = h('a', { href, title: findRule(rule)?.statement }, rule);
  return h(
    'tr',
    {},
    h('th', { scope: 'row' }, link),
    columns.map((column) => h('td', { class: column.isFirst && 'first' }, cell(column, column.byRule.get(rule)))),
  );
}

function cell({ backend, profile }: Column, results: PageResult[] | undefined): Child {
  if (!results) return undefined;
  const { id, rule, status, unexpected } = results[gravest(results)]!;
  const counts = tally(results);
  return h(
    'a',
    {
      class: `cell ${status}${unexpected ? ' unexpected' : ''}`,
      href: linkTo({ ...NO_FILTERS, id, on: '', backend, profile, q: `/${rule}/` }),
      title: formatTally(counts),
    },
    `${SYMBOLS[status]} ${counts[status]}`,
    counts[status] < results.length && h('span', { class: 'total' }, `/${results.length}`),
  );
}
