// One case on one backend.
import { emulationOf, formatWrong, gateNote, labelOf, rerunCommand } from '../../harness/results/summary.js';
import { findRule, sourcesFor } from '../../spec/rules/index.js';
import type { PageData, PageResult, PageRun } from '../page-data.js';
import { copyButton, h, mark, toggle, type Child } from './dom.js';
import type { Entry } from './entries.js';
import { evidenceOf, type Evidence } from './evidence.js';
import { go, linkTo, NO_FILTERS } from './route.js';
import { trialView, type TrialView } from './trial-view.js';

export interface CaseView {
  element: HTMLElement;
  trial?: TrialView;
}

export async function caseView(data: PageData, entry: Entry, backend: number): Promise<CaseView> {
  const [run, result] = [data.runs[backend]!, entry.results[backend]!];
  const evidence = await evidenceOf(data, run, result);
  const about = [ruleSection(result), rerunSection(run, result)];
  const trial = evidence.trials.length > 0 ? trialView(result, evidence, about) : undefined;
  const link = (): string => new URL(linkTo({ ...NO_FILTERS, on: String(backend + 1) }), location.href).href;
  const tabs = entry.results.map((one, at) => {
    const label = one && [mark(one.status), labelOf(data, data.runs[at]!)];
    return label && toggle(label, at === backend, () => go({ on: String(at + 1) }));
  });
  const unavailable = result.command
    ? 'This result recorded no scene.'
    : 'The picture is not available: it was not recorded, and the results are from another version of the suite.';

  const element = h(
    'article',
    { class: 'case' },
    h('h2', { class: 'id' }, entry.id),
    h(
      'div',
      { class: 'toolbar' },
      h('div', { class: 'segments tabs' }, tabs),
      h('span', { class: 'muted grow' }, [run.adapter.device, run.adapter.driver].filter(Boolean).join('; ')),
      copyButton('Copy link', link),
    ),
    finding(run, result, evidence),
    trial?.element ?? [h('p', { class: 'notice' }, unavailable), about],
  );
  return { element, trial };
}

function finding(run: PageRun, result: PageResult, evidence: Evidence): HTMLElement {
  const { status, profile, oracle } = result;
  const [first = '', ...rest] = (status === 'pass' ? passText(result, evidence) : (evidence.message ?? '')).split('\n');
  const emulation = emulationOf(run, profile);
  const notes = [
    ...formatWrong(result),
    gateNote(result),
    oracle &&
      'Oracle: the reference computed the expected pixels, so this case is no evidence for the reference itself.',
    emulation && `Emulated on this backend: ${emulation}`,
  ];
  return h(
    'div',
    { class: `notice finding ${status}` },
    h('p', { class: 'sentence' }, h('strong', {}, status), first),
    rest.length > 0 && h('pre', {}, rest.join('\n')),
    notes.map((note) => note && h('p', { class: 'muted' }, note)),
  );
}

function passText({ packed, command }: PageResult, { message, trials }: Evidence): string {
  if (trials[0]?.expected.status === 'rejected') return 'the scene was rejected, as it must be';
  if (message) return message;
  if (command) return 'the picture agrees with the reference';
  return packed
    ? 'the picture differs only in open pixels, or within the depth tolerance'
    : 'the picture is the expected one, byte for byte';
}

function ruleSection({ rule: id, profile, required }: PageResult): Child {
  const rule = findRule(id);
  const sources = rule ? sourcesFor(rule, profile) : [];
  return h(
    'section',
    { class: 'rule' },
    h('h3', {}, `Rule ${id}`, h('span', { class: 'muted' }, required ? 'required' : 'advisory: never fails the gate')),
    h('p', {}, withCode(rule?.statement ?? 'This version of the suite has no such rule.')),
    rule?.note && h('p', { class: 'muted' }, withCode(rule.note)),
    h(
      'ul',
      {},
      sources.map(({ title, url }) => h('li', {}, h('a', { href: url, target: '_blank', rel: 'noreferrer' }, title))),
    ),
  );
}

/** The catalogue marks names with backticks. */
function withCode(text: string): Child {
  return text.split('`').map((part, at) => (at % 2 === 1 ? h('code', {}, part) : part));
}

function rerunSection(run: PageRun, result: PageResult): Child {
  const command = rerunCommand(run, result);
  return h(
    'section',
    {},
    h(
      'h3',
      {},
      'Run it again',
      copyButton('Copy', () => command),
    ),
    h('pre', { class: 'command' }, command),
  );
}
