// Registers the suite as mocha tests in the user's own run.
import { assert } from 'chai';
import { infoOf, type Adapter, type AdapterFactory } from '../spec/adapter.js';
import type { Scene } from '../spec/scene.js';
import type { Case } from '../suites/case.js';
import { readBaseline } from './gate/baseline-file.js';
import { isUnexpected } from './gate/gate.js';
import { listingFinder, listingsOf } from './gate/lookup.js';
import { failureLines } from './results/failure-text.js';
import { groupBy } from './support/group.js';
import { runOne } from './run/run.js';
import { selectCases } from './select/select.js';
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
interface Mocha {
  describe(title: string, body: (this: { timeout(ms: number): void }) => void): void;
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
  const find = options.baseline === undefined ? undefined : listingFinder(listingsOf(readBaseline(options.baseline)));
  let backend: Supervisor | undefined;
  const count = { begun: 0, judged: 0 };

  async function runTest(context: TestContext, testCase: Case): Promise<void> {
    count.begun++;
    if (!backend!.info.profiles.includes(testCase.profile)) context.skip();
    const result = await runOne(backend!, testCase);
    if (result.status !== 'skip') count.judged++;
    const listed = find && (find(testCase.id)[0]?.statuses ?? []);
    if (isUnexpected(result, listed)) {
      assert.fail(
        failureLines({ ...result, listed: listed?.length ? listed : undefined, unexpected: true }).join('\n'),
      );
    }
    if (result.status !== 'pass') context.test.title += ` (${result.status}: ${headline(result.message ?? '')})`;
    if (result.status !== 'pass' && result.status !== 'warn') context.skip();
  }

  mocha.describe(declared ? `viewport-cts on ${declared.name}` : 'viewport-cts', function () {
    // The supervisor keeps the time limit, and restarts the backend too.
    this.timeout(0);
    mocha.before(async () => {
      backend = await Supervisor.start(
        async (context) =>
          typeof adapter === 'function' ? guarded(await adapter(context), true) : guarded(adapter, false),
        options,
      );
    });
    mocha.after(async () => {
      await backend?.close();
      await declared?.close?.();
      if (count.begun > 0 && count.judged === 0) assert.fail(`nothing ran: ${backend!.info.name} skipped every case`);
    });
    for (const [title, group] of groupBy(cases, ({ profile, rule }) => `${profile}/${rule}`)) {
      mocha.describe(title, () => {
        for (const testCase of group) {
          mocha.it(testCase.id, function () {
            return runTest(this, testCase);
          });
        }
      });
    }
  });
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
    close: () => (mayClose ? adapter.close?.() : undefined),
  };
}
