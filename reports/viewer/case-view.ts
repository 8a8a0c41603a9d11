// One case on one backend.
import { emulationOf, formatWrong, gateNote, labelOf, rerunCommand } from '../../harness/results/summary.js';
import type { Numbered } from '../causes.js';
import type { PageData, PageResult, PageRun } from '../page-data.js';
import { copyButton, h, mark, toggle } from './dom.js';
import type { Entry } from './entries.js';
import { evidenceOf, type Evidence } from './evidence.js';
import { causeId, go, linkTo, NO_FILTERS } from './route.js';
import { commandSection, ruleSection } from './sections.js';
import { trialView, type TrialView } from './trial-view.js';

export interface CaseView {
  element: HTMLElement;
  trial?: TrialView;
}

export async function caseView(data: PageData, entry: Entry, backend: number): Promise<CaseView> {
  const [run, result] = [data.runs[backend]!, entry.results[backend]!];
  const evidence = await evidenceOf(data, run, result);
  const about = [ruleSection(result), commandSection('Run it again', rerunCommand(run, result))];
  const file = `${entry.id.replaceAll('/', '_')}.json`;
  const subject = { file, status: result.status, plane: result.wrong?.[0]?.plane };
  const trial = evidence.trials.length > 0 ? trialView(subject, evidence, about) : undefined;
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
    finding(run, result, evidence, entry.causes[backend]),
    trial?.element ?? [h('p', { class: 'notice' }, unavailable), about],
  );
  return { element, trial };
}

function finding(run: PageRun, result: PageResult, evidence: Evidence, cause?: Numbered): HTMLElement {
  const { status, profile, oracle } = result;
  const [first = '', ...rest] = (status === 'pass' ? passText(result, evidence) : (evidence.message ?? '')).split('\n');
  const emulation = emulationOf(run, profile);
  const notes = [
    ...formatWrong(result),
    gateNote(result),
    result.trimmed &&
      "The backend's picture and log were left out, to keep the report small. Run the case again for them.",
    oracle &&
      'Oracle: the reference computed the expected pixels, so this case is no evidence for the reference itself.',
    emulation && `Emulated on this backend: ${emulation}`,
  ];
  return h(
    'div',
    { class: `notice finding ${status}` },
    h('p', { class: 'sentence' }, h('strong', {}, status), first),
    rest.length > 0 && h('pre', {}, rest.join('\n')),
    cause &&
      h(
        'p',
        { class: 'cause-link' },
        h('a', { href: linkTo({ id: causeId(cause.number), on: '' }) }, `Cause ${cause.number}`),
        `: ${cause.cause.summary}`,
      ),
    notes.map((note) => note && h('p', { class: 'muted' }, note)),
    result.log && h('details', { open: true }, h('summary', {}, 'The backend logged'), h('pre', {}, result.log)),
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
