import { randomInt } from 'node:crypto';
import { requireProfiles } from '../harness/gate/asked.js';
import { applyGate } from '../harness/gate/gate.js';
import { fuzz as fuzzBackend } from '../harness/fuzz/index.js';
import { runBackend } from '../harness/run/session.js';
import { resultsOf } from '../harness/results/suite-info.js';
import { prepareOutput } from '../reports/output.js';
import { Progress } from '../reports/progress.js';
import { saveScene } from '../reports/scene-file.js';
import type { Profile } from '../spec/profiles.js';
import { chooseBackends } from './backends.js';
import { conclude } from './conclude.js';
import { interruptibleContext } from './interrupt.js';
import type { BackendOptions } from './backend-options.js';
import type { OutputOptions } from './options.js';

interface FuzzOptions extends BackendOptions, OutputOptions {
  seed?: number;
  runs: number;
  profile?: Profile[];
}

export async function fuzz(options: FuzzOptions): Promise<void> {
  const { seed = randomInt(2 ** 31), runs, profile: profiles, out } = options;
  const backends = chooseBackends(options, 'fuzz');
  prepareOutput(out);
  console.error(`Fuzzing with --seed ${seed}`);

  const context = interruptibleContext(options.timeout);
  const results = resultsOf([]);
  for (const backend of backends) {
    const progress = new Progress(backend.label, runs);
    const run = await runBackend(backend, context, (started) =>
      fuzzBackend(started, {
        seed,
        runs,
        profiles,
        save: (scene, name) => saveScene(out, name, scene),
        onScene: () => progress.advance(),
      }),
    );
    progress.finish();
    requireProfiles(run, profiles ?? []);
    results.runs.push(run);
  }
  applyGate(results);
  conclude(results, options);
}
