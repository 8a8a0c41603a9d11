// The runner that the command line, the mocha binding and the fuzzer share.
import { setImmediate } from 'node:timers/promises';
import type { AdapterFactory, AdapterInfo } from '../../spec/adapter.js';
import { limitsOf } from '../../spec/limits.js';
import type { CaseResult } from '../../spec/results.js';
import { targetsOf, type Scene } from '../../spec/scene.js';
import type { Case, Trial } from '../../suites/case.js';
import { judge, reasonToSkip, skipped } from '../judge/judge.js';
import { withLog } from './case-log.js';
import { Supervisor, type Answer, type SupervisorOptions } from './supervisor.js';
import { withWatchdog } from './watchdog.js';

/** A backend that works ahead needs the event loop to take its answers, so building and judging pause this often. */
const TURN_MS = 1;
/** Two batches are held at a time. */
const BATCH_BYTES = 32 * 2 ** 20;
/** Finding the expected pixels and the open ones takes the reference longer than just rendering. */
const JUDGING_TIMEOUTS = 3;
const TOO_HEAVY = 'the reference needs more time for a scene this heavy; raise --timeout';

let turnEndsAt = 0;

async function pause(): Promise<void> {
  await setImmediate();
  turnEndsAt = performance.now() + TURN_MS;
}

interface Prepared {
  testCase: Case;
  trials: Trial[];
  skip?: string;
}

interface Sent extends Prepared {
  answers: Promise<Answer>[];
}

/** Starts a backend, runs the cases of the profiles that it declares in the order given, and closes it. */
export async function* runCases(
  factory: AdapterFactory,
  cases: Iterable<Case>,
  options?: SupervisorOptions,
): AsyncGenerator<CaseResult> {
  const backend = await Supervisor.start(factory, options);
  try {
    yield* runOn(backend, cases);
  } finally {
    await backend.close();
  }
}

/**
 * Runs cases on a started backend, which works on the next batch while this one is judged. A case that is not to be
 * judged is only there to come before others, and gives a result only if that is an error.
 */
export async function* runOn(
  backend: Supervisor,
  cases: Iterable<Case>,
  isJudged: (one: Case) => boolean = () => true,
): AsyncGenerator<CaseResult> {
  let batchFailure: string | undefined;
  for await (const batch of sendAhead(backend, cases)) {
    for (const sent of batch) {
      const answers = await Promise.all(sent.answers);
      if (performance.now() > turnEndsAt) await pause();
      batchFailure ??= answers.at(-1)?.batchFailure;
      if (!isJudged(sent.testCase)) {
        if (answers.some(({ status }) => status === 'error')) yield judgeCase(backend, sent, answers);
      } else if (batchFailure === undefined) {
        yield judgeCase(backend, sent, answers);
      } else {
        // No scene is to blame, but the run must not pass as if nothing had happened.
        const message = `in a batch of scenes up to this one, all of which it then answered, ${batchFailure}`;
        const errors = sent.trials.map((): Answer => ({ status: 'error', message }));
        yield { ...judge(backend.info, sent.testCase, sent.trials, errors), flaky: true };
        batchFailure = undefined;
      }
    }
  }
}

/** Runs one case, which must be of a profile that the backend declares. */
export async function runOne(backend: Supervisor, testCase: Case): Promise<CaseResult> {
  const { value } = (await runOn(backend, [testCase]).next()) as { value: CaseResult };
  return value;
}

/** Gives each batch once the one after it is on its way too. */
async function* sendAhead(backend: Supervisor, cases: Iterable<Case>): AsyncGenerator<Sent[]> {
  let sent: Sent[] = [];
  for await (const batch of batchesOf(backend, cases)) {
    const scenesOf = ({ trials, skip }: Prepared): Trial[] => (skip === undefined ? trials : []);
    const again = builderOf(
      backend.info,
      batch.flatMap(({ testCase, skip }) => (skip === undefined ? testCase : [])),
    );
    const answers = backend.answerEach(
      batch.flatMap(scenesOf).map(({ scene }) => scene),
      again,
    );
    const earlier = sent;
    sent = batch.map((one) => ({ ...one, answers: answers.splice(0, scenesOf(one).length) }));
    yield earlier;
  }
  yield sent;
}

const trialsOf = (one: Case, { limits }: AdapterInfo): Trial[] => one.trials(limitsOf(one.profile, limits));

function builderOf(info: AdapterInfo, cases: Case[]): () => Scene[] {
  return () => cases.flatMap((one) => trialsOf(one, info)).map(({ scene }) => scene);
}

/** Roughly what a scene and its answer take in memory. */
function bytesOf(scene: Scene): number {
  return targetsOf(scene).reduce((sum, { width, height }) => sum + 4 * width * height, 500 * scene.commands.length);
}

async function* batchesOf({ info, batchSize }: Supervisor, cases: Iterable<Case>): AsyncGenerator<Prepared[]> {
  let batch: Prepared[] = [];
  let bytes = 0;
  for (const testCase of cases) {
    if (!info.profiles.includes(testCase.profile)) continue;
    const trials = trialsOf(testCase, info);
    batch.push({ testCase, trials, skip: reasonToSkip(info, testCase, trials) });
    if (performance.now() > turnEndsAt) await pause();
    for (const { scene } of trials) bytes += bytesOf(scene);
    if (batch.length < batchSize && bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

function judgeCase(backend: Supervisor, { testCase, trials, skip }: Prepared, answers: Answer[]): CaseResult {
  const { info, timeoutSeconds, failOnLog } = backend;
  const result = withWatchdog(trials[0]!.scene, JUDGING_TIMEOUTS * timeoutSeconds, TOO_HEAVY, () =>
    skip === undefined ? judge(info, testCase, trials, answers) : skipped(info, testCase, trials, skip),
  );
  const log = answers.flatMap((answer) => answer.log ?? []).join('\n');
  if (!log) return result;
  const logged = withLog(result, log, failOnLog);
  if (logged.status !== 'fail' || logged.evidence) return logged;
  // A case that is not of the suite keeps its evidence whatever its status, as a failure must.
  return { ...logged, evidence: judge(info, { ...testCase, command: [] }, trials, answers).evidence };
}
