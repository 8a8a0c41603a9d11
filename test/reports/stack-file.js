// Holds a file of baselines/stacks/ to a real run, since docs/rules.md and `explain` take its word.
import { expect } from 'chai';
import { emulationOf, profilesRun } from '../../dist/harness/results/summary.js';
import { readStacks, standings } from '../../dist/reports/stacks.js';
import { allCases } from '../../dist/suites/index.js';

/** `run` is a run of every case of the stack's native profiles. */
export function expectStackFile(id, run, stacks = readStacks()) {
  const stack = stacks.find((one) => one.id === id);
  const native = profilesRun(run).filter((profile) => !emulationOf(run, profile));
  const { features, subPixelBits, limits } = run.adapter;
  const greeting = JSON.stringify({ profiles: native, features, subPixelBits, limits });
  const hint = `baselines/stacks/${id}.json is not true of this backend, which declares ${greeting}`;
  expect(stack?.info.profiles, hint).to.have.members(native);

  const passed = new Set(run.results.filter(({ status }) => status === 'pass').map((result) => result.id));
  const untrue = allCases()
    .filter(({ id, profile, required }) => required && native.includes(profile) && !stack.listed(id).includes('flake'))
    .filter((one) => (standings([stack], one)[0] === 'pass') !== passed.has(one.id))
    .map((one) => `${one.id} ${passed.has(one.id) ? 'passes' : 'does not pass'}`);
  expect(untrue.slice(0, 10), `${hint}. ${untrue.length} cases differ`).to.deep.equal([]);
}
