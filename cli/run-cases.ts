import { runBackend, type Backend } from '../harness/run/session.js';
import { runOn } from '../harness/run/run.js';
import { Progress } from '../reports/progress.js';
import type { StartContext } from '../spec/adapter.js';
import type { Run } from '../spec/results.js';
import type { Case } from '../suites/case.js';

/** Runs the cases on each backend in turn, and shows the progress. */
export async function runOnEach(backends: Backend[], cases: Case[], context: StartContext): Promise<Run[]> {
  const runs = [];
  for (const backend of backends) {
    const run = await runBackend(backend, context, async function* (started) {
      const { name, profiles } = started.info;
      const progress = new Progress(name, cases.filter(({ profile }) => profiles.includes(profile)).length);
      try {
        for await (const result of runOn(started, cases)) {
          progress.advance(result.status === 'fail' || result.status === 'error');
          yield result;
        }
      } finally {
        progress.finish();
      }
    });
    runs.push(run);
  }
  return runs;
}
