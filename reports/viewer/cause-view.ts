// A cause: as a card in the overview, and on a page of its own.
import { labelOf } from '../../harness/results/summary.js';
import { counted } from '../../harness/support/text.js';
import { CERTAINTIES, checkCommand, fileName, reachOf, scenePaths, type Numbered } from '../causes.js';
import type { PageData, PageRun } from '../page-data.js';
import { planeToShow } from '../pixels.js';
import { sceneHeading, sceneLines } from '../scene-text.js';
import { callsView } from './calls-view.js';
import type { CaseView } from './case-view.js';
import { copyButton, h, replace, type Child } from './dom.js';
import { shownOf, unpack, type Shown } from './evidence.js';
import { picturesView } from './pictures-view.js';
import { causeId, linkTo, NO_FILTERS } from './route.js';
import { commandSection, ruleSection, withCode } from './sections.js';
import { trialView } from './trial-view.js';

export type PageCause = Numbered<PageRun>;

const CARD = { callLines: 9, columns: 78, width: 132, height: 110, margins: 72 };

function facts(data: PageData, { number, run, cause, failures }: PageCause): Child {
  const on = String(data.runs.indexOf(run) + 1);
  const cases = linkTo({ ...NO_FILTERS, id: failures[0]!.id, on, cause: String(number) });
  return h(
    'p',
    { class: 'facts muted' },
    cause.certainty &&
      h('span', { class: `certainty ${cause.certainty}`, title: CERTAINTIES[cause.certainty] }, cause.certainty),
    h('a', { href: cases }, reachOf(failures)),
    cause.rule && h('span', {}, `rule ${cause.rule}`),
    cause.earlier?.[0] && h('span', {}, `needs ${counted(cause.earlier.length, 'earlier scene')}`),
  );
}

export function backendText(data: PageData, run: PageRun): string {
  return [labelOf(data, run), run.adapter.device, run.adapter.driver].filter(Boolean).join(' · ');
}

const reportOf = ({ bugReports }: PageData, { number }: PageCause): Promise<string> => unpack(bugReports[number - 1]!);

/** `room` is the width of the page. */
export function causeCard(data: PageData, numbered: PageCause, room: number): HTMLElement {
  const { number, run, cause } = numbered;
  const href = linkTo({ id: causeId(number), on: '' });
  const [pictures, copy] = [h('div', { class: 'thumbnails' }), h('span')];
  const isShrunk = cause.certainty !== 'unexamined';
  if (isShrunk) void shownOf(run, cause).then((shown) => shown && replace(pictures, thumbnails(shown, room)));
  // A browser lets a page copy only straight after a click, so the text has to be ready by then.
  void reportOf(data, numbered).then((text) => copy.replaceWith(copyButton('Copy bug report', () => text)));
  const calls = [`// ${sceneHeading(cause.scene)}`, ...sceneLines(cause.scene, CARD.callLines, CARD.columns)];
  return h(
    'section',
    { class: 'cause-card' },
    h('h3', {}, h('span', { class: 'number' }, number), h('a', { href }, withCode(cause.summary)), copy),
    facts(data, numbered),
    isShrunk &&
      h(
        'div',
        { class: 'proof' },
        pictures,
        h('div', {}, h('pre', {}, calls.map(callLine)), cause.message && h('p', { class: 'muted' }, cause.message)),
      ),
  );
}

function callLine(line: string): HTMLElement {
  const [call, comment] = line.split(/(\/\/.*)/);
  return h('code', {}, call, h('span', { class: 'muted' }, comment), '\n');
}

function thumbnails(shown: Shown, room: number): HTMLElement {
  const plane = planeToShow(shown.expected, shown.actual);
  const width = Math.min(CARD.width, (room - CARD.margins) / 3);
  const zoom = plane ? Math.max(1, Math.floor(Math.min(width / plane.width, CARD.height / plane.height))) : 1;
  const outlined = shown.trace.steps.findLast(({ command }) => command.op === 'draw');
  return picturesView({ shown, plane, status: 'fail', zoom, slider: false, outlined }).element;
}

export async function causeView(data: PageData, numbered: PageCause): Promise<CaseView> {
  const { number, run, cause } = numbered;
  const { scene, earlier = [], message, certainty, rule } = cause;
  const [shown, report] = await Promise.all([shownOf(run, cause), reportOf(data, numbered)]);
  const names = scenePaths(numbered).map(fileName);
  const listing = (at: number, title?: string): HTMLElement =>
    callsView(earlier[at] ?? scene, names[at]!, 0, () => undefined, title).element;
  const about = [
    earlier.map((_, at) => listing(at, `Earlier scene ${at + 1}`)),
    rule && ruleSection({ rule, profile: scene.profile, required: true }),
    commandSection('Run the downloaded scene', checkCommand(numbered, fileName)),
  ];
  const subject = {
    file: names.at(-1)!,
    status: 'fail' as const,
    plane: shown && planeToShow(shown.expected, shown.actual)?.name,
  };
  const trial = shown && trialView(subject, { message, trials: [shown], decisive: 0 }, about);

  const element = h(
    'article',
    { class: 'case cause' },
    h('h2', {}, h('span', { class: 'number' }, number), h('span', { class: 'grow' }, withCode(cause.summary))),
    h(
      'div',
      { class: 'toolbar' },
      facts(data, numbered),
      h('span', { class: 'muted grow' }, backendText(data, run)),
      copyButton('Copy bug report', () => report),
    ),
    (message ?? certainty) &&
      h(
        'div',
        { class: 'notice finding fail' },
        message && h('p', { class: 'sentence' }, message),
        certainty && h('p', { class: 'muted' }, CERTAINTIES[certainty]),
      ),
    trial?.element ?? [listing(earlier.length), about],
    h('details', { class: 'bug-report' }, h('summary', {}, 'The bug report'), h('pre', { class: 'command' }, report)),
  );
  return { element, trial };
}
