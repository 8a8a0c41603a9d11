// The bar at the top: the verdict, the theme and the list of keys.
import { formatTally, tally, verdictOf } from '../../harness/results/summary.js';
import { verdictText } from '../causes.js';
import type { PageData } from '../page-data.js';
import { headline } from '../../harness/support/text.js';
import { h, mark } from './dom.js';
import { go } from './route.js';

const KEYS = [
  ['j k', 'Next and previous case, or cause'],
  ['b', 'Next backend'],
  ['/', 'Search; Enter opens the first match'],
  ['Esc', 'Back to the overview'],
  ['s', 'Slider, or side by side'],
  ['o', 'Outlines on or off'],
  ['[ ]', 'Previous and next draw'],
  ['+ -', 'Zoom'],
  ['?', 'This list'],
] as const;

export function keyList(): HTMLDialogElement {
  const rows = KEYS.map(([keys, meaning]) => [
    h(
      'dt',
      {},
      keys.split(' ').map((key) => h('kbd', {}, key)),
    ),
    h('dd', {}, meaning),
  ]);
  const dialog: HTMLDialogElement = h(
    'dialog',
    {},
    h('h3', {}, 'Keys', h('button', { type: 'button', onclick: () => dialog.close() }, 'Close')),
    h('dl', {}, rows),
  );
  return dialog;
}

export function header(data: PageData, keys: HTMLDialogElement): HTMLElement {
  const { exitCode } = verdictOf(data);
  const status = (['pass', 'fail', 'error'] as const)[exitCode];
  const counts = formatTally(tally(data.runs.flatMap(({ results }) => results)));
  return h(
    'header',
    {},
    h('h1', { class: status }, mark(status), headline(verdictText(data))),
    h('span', { class: 'muted grow' }, `${counts} · viewport-cts ${data.suite.version}`),
    h('button', { type: 'button', onclick: () => go({ id: '', on: '' }) }, 'Overview'),
    h('button', { type: 'button', class: 'narrow-only', onclick: showList }, 'Cases'),
    h('button', { type: 'button', onclick: switchTheme }, 'Theme'),
    h('button', { type: 'button', class: 'wide-only', onclick: () => keys.showModal() }, 'Keys'),
  );
}

function showList(): void {
  go({ id: '', on: '' });
  document.querySelector('nav')!.scrollIntoView();
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}
