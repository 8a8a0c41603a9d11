// The runner that the command line, the mocha binding and the fuzzer share.
import { setImmediate } from 'node:timers/promises';
import type { AdapterFactory, StartContext } from '../../spec/adapter.js';
import type { CaseResult } from '../../spec/results.js';
import type { Case, Trial } from '../../suites/case.js';
import { judge, reasonToSkip, skipped } from '../judge/judge.js';
import { Supervisor, type Answer } from './supervisor.js';
import { withWatchdog } from './watchdog.js';

/** A backend that is busy with a batch needs the event loop, so building and judging pause after this many cases. */
const CASES_PER_TURN = 16;
/** Finding the expected pixels and the open ones takes the reference longer than just rendering. */
const JUDGING_TIMEOUTS = 3;
const TOO_HEAVY = 'the reference needs more time for a scene this heavy; raise --timeout';

interface Prepared {
  testCase: Case;
  trials: Trial[];
  skip?: string;
}

/** Starts a backend, runs the cases of the profiles that it declares, and closes it. */
export async function* runCases(
  factory: AdapterFactory,
  cases: Iterable<Case>,
  options?: Partial<StartContext>,
): AsyncGenerator<CaseResult> {
  const backend = await Supervisor.start(factory, options);
  try {
    yield* runOn(backend, cases);
  } finally {
    await backend.close();
  }
}

/** Runs cases on a started backend. The backend works on the next batch while this one is judged. */
export async function* runOn(backend: Supervisor, cases: Iterable<Case>): AsyncGenerator<CaseResult> {
  const send = (batch: Prepared[]): Promise<Answer[]> =>
    backend.answer(batch.flatMap(({ trials, skip }) => (skip === undefined ? trials.map(({ scene }) => scene) : [])));

  let sent: { batch: Prepared[]; answers: Promise<Answer[]> } | undefined;
  for await (const batch of batchesOf(backend, cases)) {
    const answered = sent && { batch: sent.batch, answers: await sent.answers };
    sent = { batch, answers: send(batch) };
    if (answered) yield* judgeBatch(backend, answered.batch, answered.answers);
  }
  if (sent) yield* judgeBatch(backend, sent.batch, await sent.answers);
}

/** Runs one case, which must be of a profile that the backend declares. */
export async function runOne(backend: Supervisor, testCase: Case): Promise<CaseResult> {
  const { value } = (await runOn(backend, [testCase]).next()) as { value: CaseResult };
  return value;
}

async function* batchesOf({ info, batchSize }: Supervisor, cases: Iterable<Case>): AsyncGenerator<Prepared[]> {
  let batch: Prepared[] = [];
  for (const testCase of cases) {
    if (!info.profiles.includes(testCase.profile)) continue;
    const trials = testCase.trials();
    batch.push({ testCase, trials, skip: reasonToSkip(info, testCase, trials) });
    if (batch.length % CASES_PER_TURN === 0) await setImmediate();
    if (batch.length < batchSize) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

async function* judgeBatch(
  { info, timeoutSeconds }: Supervisor,
  batch: Prepared[],
  answers: Answer[],
): AsyncGenerator<CaseResult> {
  for (const [at, { testCase, trials, skip }] of batch.entries()) {
    if (at % CASES_PER_TURN === 0) await setImmediate();
    yield withWatchdog(trials[0]!.scene, JUDGING_TIMEOUTS * timeoutSeconds, TOO_HEAVY, () =>
      skip === undefined
        ? judge(info, testCase, trials, answers.splice(0, trials.length))
        : skipped(info, testCase, trials, skip),
    );
  }
}
