import { conformance, emulationOf, profilesRun } from '../harness/results/summary.js';
import { groupBy } from '../harness/support/group.js';
import type { Profile } from '../spec/profiles.js';
import type { Results, Run } from '../spec/results.js';

/** Such as "Conformant: webgpu. Conformant (emulated): metal. Fails: d3d12." */
export function conformanceLine(results: Results, run: Run): string {
  const verdict = (profile: Profile): string =>
    conformance(results, run, profile) + (emulationOf(run, profile) ? ' (emulated)' : '');
  return [...groupBy(profilesRun(run), verdict)]
    .map(([text, profiles]) => `${text}: ${profiles.join(', ')}.`)
    .join(' ');
}
