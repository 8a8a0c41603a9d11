// The first screen: the backends, and the matrix of rule by backend and profile.
import { conformance, emulationOf, formatTally, labelOf, profilesRun, tally } from '../../harness/summary.js';
import type { Profile } from '../../spec/profiles.js';
import { findRule, RULE_GROUPS } from '../../spec/rules/index.js';
import { groupBy } from '../group.js';
import type { PageData, PageResult, PageRun } from '../page-data.js';
import { h, SYMBOLS, type Child } from './dom.js';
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
  Conformant: 'Every required case of the profile ran and passed.',
  Partial: 'No required case failed, but not all of them ran.',
  Fails: 'A required case failed, whether or not a baseline lists it.',
};

export function overview(data: PageData): HTMLElement {
  return h(
    'div',
    { class: 'overview' },
    notices(data),
    h(
      'div',
      { class: 'backends' },
      data.runs.map((run) => backendCard(data, run)),
    ),
    matrix(data),
  );
}

function notices({ baseline, suite, sameSuite }: PageData): Child {
  return [
    !sameSuite &&
      h(
        'p',
        { class: 'notice warn' },
        `These results are from another suite (${suite.version}, cases ${suite.fingerprint}), so only the pictures that they recorded are available.`,
      ),
    baseline && h('p', { class: 'muted' }, 'Gated on the baseline ', h('code', {}, baseline.path), '.'),
    baseline?.unmatched[0] !== undefined &&
      h('div', { class: 'notice warn' }, 'These entries match no case:', h('pre', {}, baseline.unmatched.join('\n'))),
  ];
}

function backendCard(data: PageData, run: PageRun): HTMLElement {
  const { device, driver, subPixelBits } = run.adapter;
  const selection = [run.patterns.join(' '), run.shard && `shard ${run.shard.index}/${run.shard.count}`];
  const facts: [string, Child][] = [
    ['Device', device],
    ['Driver', driver],
    ['Precision', subPixelBits && `${subPixelBits} sub-pixel bits`],
    ['Selected', selection.filter(Boolean).join(', ')],
    ...[...groupBy(profilesRun(run), (profile) => emulationOf(run, profile))].map(
      ([how, profiles]): [string, Child] => [
        how ? 'Emulated' : 'Native',
        [profiles.join(', '), how && h('span', { class: 'muted' }, ` · ${how}`)],
      ],
    ),
  ];
  return h(
    'section',
    { class: 'card' },
    h('h2', {}, labelOf(data, run), h('span', { class: 'muted' }, formatTally(tally(run.results)))),
    !run.complete && h('div', { class: 'notice error' }, 'Incomplete', h('pre', {}, run.stopped)),
    h(
      'dl',
      {},
      facts.filter(([, value]) => value).map(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]),
    ),
    run.log && h('details', {}, h('summary', {}, 'Log'), h('pre', {}, run.log)),
  );
}

function matrix(data: PageData): Child {
  const columns = data.runs.flatMap((run, at) =>
    profilesRun(run).map((profile, place): Column => {
      const results = run.results.filter((result) => result.profile === profile);
      return {
        run,
        backend: String(at + 1),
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
  return [
    h('div', { class: 'matrix' }, h('table', {}, matrixHead(data, columns), bodies)),
    h(
      'p',
      { class: 'muted' },
      `A cell counts the cases with its gravest status: ${Object.entries(SYMBOLS)
        .map(([status, symbol]) => `${symbol} ${status}`)
        .join(', ')}. Filled cells fail the gate. Conformant: ${MEANINGS.Conformant}`,
    ),
  ];
}

function matrixHead(data: PageData, columns: Column[]): HTMLElement {
  const names = [...groupBy(columns, ({ run }) => run)].map(([run, { length }]) =>
    h('th', { colspan: length, class: 'first backend' }, labelOf(data, run)),
  );
  const profiles = columns.map(({ run, profile, isFirst }) => {
    const verdict = conformance(data, run, profile);
    const emulation = emulationOf(run, profile);
    return h(
      'th',
      { scope: 'col', class: isFirst && 'first' },
      profile,
      h('span', { class: `conformance ${verdict.toLowerCase()}`, title: MEANINGS[verdict] }, verdict),
      h('span', { class: 'muted', title: emulation }, emulation ? 'emulated' : 'native'),
    );
  });
  return h('thead', {}, h('tr', {}, h('th', { rowspan: 2 }, 'Rule'), names), h('tr', {}, profiles));
}

function ruleRow(rule: string, columns: Column[]): HTMLElement {
  const link = h(
    'a',
    { href: linkTo({ ...NO_FILTERS, id: '', q: `/${rule}/` }), title: findRule(rule)?.statement },
    rule,
  );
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
    `${SYMBOLS[status]} ${counts[status]}${counts[status] < results.length ? `/${results.length}` : ''}`,
  );
}
