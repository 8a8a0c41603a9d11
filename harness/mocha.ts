// Registers the suite as mocha tests in the user's own run.
import { assert } from 'chai';
import { infoOf, type Adapter, type AdapterFactory } from '../spec/adapter.js';
import { messageOf } from '../spec/errors.js';
import type { Scene } from '../spec/scene.js';
import type { Case } from '../suites/case.js';
import { readBaseline } from './gate/baseline-file.js';
import { requestsOf } from './gate/asked.js';
import { gateOf, lostProfiles } from './gate/gate.js';
import { failureLines } from './results/failure-text.js';
import { lackOf } from './results/summary.js';
import { runOne } from './run/run.js';
import { selectCases } from './select/select.js';
import { sequencesOf } from './select/sequences.js';
import { Supervisor } from './run/supervisor.js';
import { headline } from './support/text.js';

export interface ConformanceOptions {
  /** As on the command line. All cases by default. */
  patterns?: readonly string[];
  /** The path of a baseline to gate against. */
  baseline?: string;
  /** The time limit for one scene. */
  timeoutSeconds?: number;
}

/** The little of mocha that this file uses, so that the package needs neither mocha nor its types. */
interface TestContext {
  test: { title: string };
  skip(): never;
}
interface Suite {
  title: string;
  timeout(ms: number): void;
}
interface Mocha {
  describe(title: string, body: (this: Suite) => void): Suite;
  it(title: string, body: (this: TestContext) => Promise<void>): void;
  before(hook: () => Promise<void>): void;
  after(hook: () => Promise<void>): void;
}

/**
 * Adds one test for each case, titled with its id. A `fail` or an `error` fails the test, a `skip` is pending, and a
 * `warn` passes with a note in its title. Give a factory, not an adapter, to have it restarted after an error.
 */
export function describeConformance(adapter: Adapter | AdapterFactory, options: ConformanceOptions = {}): void {
  const mocha = globalThis as unknown as Mocha;
  if (typeof mocha.describe !== 'function')
    throw new Error('describeConformance must be called from a mocha test file');
  const declared = typeof adapter === 'function' ? undefined : adapter;
  const cases = selectCases(options.patterns).filter(({ profile }) => declared?.profiles.includes(profile) ?? true);
  if (cases.length === 0) throw new Error(`${declared?.name} declares the profile of no selected case`);
  const baseline = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  const gate = gateOf(baseline);
  let backend: Supervisor | undefined;
  let current: Case[] | undefined;
  const count = { begun: 0, judged: 0 };

  async function runTest(context: TestContext, testCase: Case, sequence: Case[]): Promise<void> {
    count.begun++;
    if (!backend!.info.profiles.includes(testCase.profile)) context.skip();
    if (sequence !== current) await backend!.reset();
    current = sequence;
    const result = await runOne(backend!, testCase);
    if (result.status !== 'skip') count.judged++;
    const gated = gate(result, backend!.info);
    if (gated.unexpected) assert.fail(failureLines({ ...result, ...gated }).join('\n'));
    if (result.status !== 'pass') context.test.title += ` (${result.status}: ${headline(result.message ?? '')})`;
    if (result.status !== 'pass' && result.status !== 'warn') context.skip();
  }

  function requireProfiles({ info: adapter, startLog }: Supervisor): void {
    const { patterns = [] } = options;
    const unmet = requestsOf(patterns).filter(
      (request) => !request.some((profile) => adapter.profiles.includes(profile)),
    );
    const lacking = [...new Set([...unmet.flat(), ...(baseline ? lostProfiles(baseline, patterns, [adapter]) : [])])];
    if (lacking.length === 0) return;
    assert.fail(
      `${adapter.name} does not declare what the patterns or the baseline ask for: ${lackOf({ adapter, startLog }, lacking)}`,
    );
  }

  mocha.describe(declared ? `viewport-cts on ${declared.name}` : 'viewport-cts', function () {
    // The supervisor keeps the time limit, and restarts the backend too.
    this.timeout(0);
    const suites: Suite[] = [];
    mocha.before(async () => {
      backend = await Supervisor.start(
        async (context) =>
          typeof adapter === 'function' ? guarded(await adapter(context), true) : guarded(adapter, false),
        options,
      );
      // A factory's name is known only now, when mocha has already shown the outer title.
      if (!declared) for (const suite of suites) suite.title = `${backend.info.name}: ${suite.title}`;
    });
    mocha.after(async () => {
      await backend?.close();
      await closeQuietly(declared);
      if (backend) requireProfiles(backend);
      if (count.begun > 0 && count.judged === 0) assert.fail(`nothing ran: ${backend!.info.name} skipped every case`);
    });
    // In the command line's order, so that each case meets the same history and a baseline holds for both.
    for (const sequence of sequencesOf(cases)) {
      for (const stretch of stretchesOf(sequence)) {
        const suite = mocha.describe(`${stretch[0]!.profile}/${stretch[0]!.rule}`, () => {
          for (const testCase of stretch) {
            mocha.it(testCase.id, function () {
              return runTest(this, testCase, sequence);
            });
          }
        });
        suites.push(suite);
      }
    }
  });
}

/** The verdicts are good however the backend ends. */
async function closeQuietly(adapter: Adapter | undefined): Promise<void> {
  try {
    await adapter?.close?.();
  } catch (error) {
    console.error(`${adapter?.name} did not close cleanly: ${messageOf(error)}`);
  }
}

/** Cuts a sequence wherever the profile or the rule changes. */
function stretchesOf(sequence: Case[]): Case[][] {
  const stretches: Case[][] = [];
  for (const one of sequence) {
    const last = stretches.at(-1);
    if (last?.[0]!.profile === one.profile && last[0].rule === one.rule) last.push(one);
    else stretches.push([one]);
  }
  return stretches;
}

/**
 * Cases share parts of their scenes with each other and with their expected pixels, so an adapter in this process gets a
 * copy, which it may change. One that was handed over already running cannot be restarted, so an error must not close it.
 */
function guarded(adapter: Adapter, mayClose: boolean): Adapter {
  return {
    ...infoOf(adapter),
    render: (scene) => adapter.render(JSON.parse(JSON.stringify(scene)) as Scene),
    logTail: () => adapter.logTail?.() ?? '',
    takeLog: adapter.takeLog?.bind(adapter),
    reset: adapter.reset?.bind(adapter),
    close: () => (mayClose ? adapter.close?.() : undefined),
  };
}
