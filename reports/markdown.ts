// summary.md. The verdict, then the causes, then each backend's counts.
import {
  conformance,
  emulationOf,
  gateNote,
  labelOf,
  profilesRun,
  rerunCommand,
  tally,
  verdictOf,
} from '../harness/results/summary.js';
import { STATUSES, type CaseResult, type Results, type Run } from '../spec/results.js';
import { groupBy } from '../harness/support/group.js';
import { counted, headline, shortened } from '../harness/support/text.js';
import { bugReportPath, causesOf, reachOf, scenePaths, verdictText, withoutCause, type Numbered } from './causes.js';
import { code, codeBlock, prose } from './markdown-text.js';
import { sceneHeading, sceneLines } from './scene-text.js';

/** GitHub drops a step's summary above 1 MiB, and one step may run the suite several times. */
const BYTE_LIMIT = 100_000;
const EXAMPLES_PER_RULE = 2;
const VERDICT_LIMIT = 5000;
const CALL_LINES = 16;

export function markdownSummary(results: Results): string {
  const { exitCode } = verdictOf(results);
  const text = verdictText(results);
  const { baseline, runs } = results;
  return withinLimit([
    exitCode === 2 ? `## viewport-cts: could not run` : `## viewport-cts: ${prose(text)}`,
    exitCode === 2 || headline(text) !== text ? codeBlock([shortened(text, VERDICT_LIMIT)], 'text') : '',
    ...[...groupBy(causesOf(results), ({ run }) => run)].flatMap(([run, causes]) => [
      `### ${counted(causes.length, 'cause')} on ${code(labelOf(results, run))}`,
      ...causes.map(causeItem),
    ]),
    ...runs.flatMap((run) => overview(results, run)),
    ...runs.flatMap((run) => unexpectedResults(results, run)),
    ...(baseline?.unmatched.length
      ? [
          `### Entries of ${code(baseline.path)} that match no case`,
          ...baseline.unmatched.map((one) => `- ${code(one)}`),
        ]
      : []),
  ]);
}

function causeItem(numbered: Numbered): string {
  const { number, cause, failures } = numbered;
  const facts = [reachOf(failures), cause.certainty, cause.rule && `rule ${code(cause.rule)}`].filter(Boolean);
  const scene = [`// ${sceneHeading(cause.scene)}`, ...sceneLines(cause.scene, CALL_LINES)];
  const body = [
    `<details><summary>${cause.earlier?.length ? 'The scene, which needs an earlier one' : 'The scene'}</summary>`,
    codeBlock(scene, 'cpp'),
    ...(cause.message ? [`What is wrong: ${prose(cause.message)}.`] : []),
    `In the output folder: ${[...scenePaths(numbered), bugReportPath(numbered)].map(code).join(', ')}.`,
    '</details>',
  ];
  return [`#### ${number}. ${prose(cause.summary)}`, `${facts.join('; ')}.`, ...body].join('\n\n');
}

function overview(results: Results, run: Run): string[] {
  const { device, driver } = run.adapter;
  const about = [device, driver].flatMap((text) => (text ? [code(text)] : []));
  if (run.shard) about.push(`shard ${run.shard.index}/${run.shard.count}`);
  if (!run.complete) about.push(`**incomplete:** ${code(run.stopped ?? '')}`);
  for (const [profile, reason] of Object.entries(run.adapter.unavailable ?? {})) {
    about.push(`could not start ${code(profile)}: ${code(reason)}`);
  }
  const rows = profilesRun(run).map((profile) => {
    const counts = tally(run.results.filter((result) => result.profile === profile));
    const verdict = conformance(results, run, profile) + (emulationOf(run, profile) ? ' (emulated)' : '');
    return [profile, verdict, ...STATUSES.map((status) => counts[status])];
  });
  const table = [['profile', 'verdict', ...STATUSES], ['---', '---', ...STATUSES.map(() => '---:')], ...rows];
  return [
    `### ${code(labelOf(results, run))}`,
    about.join(', '),
    rows.length > 0 ? table.map((cells) => `| ${cells.join(' | ')} |`).join('\n') : 'No results.',
  ];
}

function unexpectedResults(results: Results, run: Run): string[] {
  const unexpected = withoutCause(run);
  if (unexpected.length === 0) return [];
  const rules = [...groupBy(unexpected, ({ rule }) => rule)].map(([rule, ofRule]) =>
    [`- ${code(rule)}: ${counted(ofRule.length, 'case')}`, ...ofRule.slice(0, EXAMPLES_PER_RULE).map(example)].join(
      '\n',
    ),
  );
  return [
    `### ${run.causes?.length ? 'Also unexpected' : 'Unexpected'} on ${code(labelOf(results, run))}`,
    `Run the first alone: ${code(rerunCommand(run, unexpected[0]!))}`,
    ...rules,
  ];
}

function example(result: CaseResult): string {
  const texts = [result.status === 'pass' ? undefined : result.message, gateNote(result)];
  const why = texts.flatMap((text) => (text ? [code(text)] : []));
  return `  - **${result.status}** ${code(result.id)}: ${why.join(' ')}`;
}

function withinLimit(blocks: string[]): string {
  let text = '';
  let bytes = 0;
  for (const block of blocks.filter(Boolean)) {
    bytes += Buffer.byteLength(block) + 2;
    if (bytes > BYTE_LIMIT) return `${text}The rest is in index.html.\n`;
    text += `${block}\n\n`;
  }
  return text;
}
