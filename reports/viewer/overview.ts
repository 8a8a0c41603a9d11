// The first screen: the causes, the backends, and their matrix.
import { emulationOf, formatTally, labelOf, lostText, profilesRun, tally } from '../../harness/results/summary.js';
import { groupBy } from '../../harness/support/group.js';
import { counted } from '../../harness/support/text.js';
import { conformanceLine } from '../conformance-line.js';
import type { PageData, PageRun } from '../page-data.js';
import { backendText, causeCard, type PageCause } from './cause-view.js';
import { h, pager, type Child } from './dom.js';
import { matrix } from './matrix.js';

const CARDS_PER_PAGE = 20;

/** `room` is the width that it has. */
export function overview(data: PageData, causes: PageCause[], room: number): HTMLElement {
  // A wide matrix scrolls, and failures must not be the part that is out of sight.
  const isClean = ({ complete, results }: PageRun): boolean =>
    complete && !results.some(({ unexpected }) => unexpected);
  const runs = data.runs.toSorted((a, b) => Number(isClean(a)) - Number(isClean(b)));
  const backends = runs.map((run) => backendRow(data, run));
  const lost = lostText(data);
  const cards = [...groupBy(causes, ({ run }) => run)].map(([run, ofRun]) => [
    h('h2', {}, counted(ofRun.length, 'cause'), h('span', { class: 'muted' }, backendText(data, run))),
    pager(ofRun.length, (at) => causeCard(data, ofRun[at]!, room), CARDS_PER_PAGE).element,
  ]);
  return h(
    'div',
    { class: 'overview' },
    lost && h('div', { class: 'notice fail' }, h('pre', {}, lost)),
    causes.length > 0 && h('div', { class: 'causes' }, cards),
    h('div', { class: 'backends' }, backends),
    notices(data),
    matrix(data, runs, room),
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

function backendRow(data: PageData, run: PageRun): HTMLElement {
  const { device, driver, subPixelBits, limits, unavailable = {} } = run.adapter;
  const folded = (title: string, text: string | undefined): Child =>
    text && h('details', {}, h('summary', {}, title), h('pre', {}, text));
  const facts = [
    device,
    driver,
    subPixelBits && `${subPixelBits} sub-pixel bits`,
    ...Object.entries(run.adapter.environment ?? {}).map(([name, value]) => `${name}=${value}`),
    run.patterns.length > 0 && `only ${run.patterns.join(' ')}`,
    run.shard && `shard ${run.shard.index}/${run.shard.count}`,
  ];
  const native = profilesRun(run).filter((profile) => !emulationOf(run, profile));
  const emulated = profilesRun(run).filter((profile) => emulationOf(run, profile));
  const explanations = [...groupBy(emulated, (profile) => emulationOf(run, profile))].map(([how, profiles]) =>
    h('p', {}, h('strong', {}, profiles.join(', ')), ` ${how}`),
  );
  return h(
    'section',
    {},
    h('div', {}, h('h2', {}, labelOf(data, run)), h('p', { class: 'muted' }, formatTally(tally(run.results)))),
    h(
      'div',
      {},
      h('p', {}, facts.filter(Boolean).join(' · ')),
      h('p', { class: 'narrow-only' }, conformanceLine(data, run)),
      h(
        'div',
        { class: 'facets muted' },
        native.length > 0 && h('p', {}, `Native: ${native.join(', ')}`),
        emulated.length > 0 && h('details', {}, h('summary', {}, `Emulated: ${emulated.join(', ')}`), explanations),
        folded(
          'Limits',
          limits &&
            Object.entries(limits)
              .map(([name, value]) => `${name} ${JSON.stringify(value)}`)
              .join('\n'),
        ),
        folded('Log of the start', run.startLog),
        folded('Log', run.log),
      ),
      Object.entries(unavailable).map(([profile, reason]) =>
        h('p', { class: 'notice warn' }, `It could not start ${profile}: ${reason}`),
      ),
      !run.complete && h('div', { class: 'notice error' }, h('strong', {}, 'Incomplete'), h('pre', {}, run.stopped)),
    ),
  );
}
