// Runs and diagnoses the faulty backends of test/mutants/.
import { findCauses } from '../../dist/harness/diagnose/index.js';
import { runCases } from '../../dist/harness/run/run.js';
import { Supervisor } from '../../dist/harness/run/supervisor.js';
import { caseOfScene } from '../../dist/harness/select/scene-case.js';
import { CASES, departures } from '../mutants/judge.js';
import { MODEL, start } from '../mutants/model/backend.js';

const plainResults = new Map();

async function collect(results) {
  const all = [];
  for await (const result of results) all.push(result);
  return all;
}

const casesOf = (profiles) => CASES.filter(({ profile }) => profiles.includes(profile));

/** A run with no baseline. Only the cases where the variant differs from the plain model are judged anew. */
export async function runOf(variant, profiles) {
  for (const profile of profiles.filter((name) => !plainResults.has(name))) {
    plainResults.set(profile, await collect(runCases(() => start(MODEL), casesOf([profile]))));
  }
  const skipped = new Set(
    profiles.flatMap((name) => plainResults.get(name)).flatMap(({ id, status }) => (status === 'skip' ? id : [])),
  );
  const sent = casesOf(profiles).filter(({ id }) => !skipped.has(id));
  const changed = new Map((await collect(departures(variant, sent))).map((one) => [one.id, one]));
  const results = profiles
    .flatMap((profile) => plainResults.get(profile))
    .map((plain) => changed.get(plain.id) ?? plain)
    .map((result) => (result.status === 'fail' ? { ...result, unexpected: true } : result));
  return { results };
}

export async function diagnose(variant, run, options) {
  let scenes = 0;
  const backend = await Supervisor.start(() => {
    const adapter = start(variant);
    return { ...adapter, render: (scene) => (scenes++, adapter.render(scene)) };
  });
  const before = process.cpuUsage();
  const causes = await findCauses(run, { backend, cases: CASES, seconds: 600, ...options });
  const { user, system } = process.cpuUsage(before);
  await backend.close();
  return { causes, scenes, seconds: (user + system) / 1e6 };
}

/** Whether a cause's scene fails on a fresh backend, as under `check`. */
export async function failsCheck(variant, { earlier = [], scene }) {
  const cases = [...earlier, scene].map((one, at) => caseOfScene(one, `file=${at}`));
  return (await collect(runCases(() => start(variant), cases))).at(-1)?.status === 'fail';
}

/** Lends `use` one variant with all these faults. Their steps are chained for that long, since they call `super`. */
export async function together(mutants, use) {
  const lowestOf = (steps) => {
    const below = Object.getPrototypeOf(steps);
    return below === MODEL.steps ? steps : lowestOf(below);
  };
  const lowest = mutants.map(({ steps }) => lowestOf(steps));
  lowest.forEach((steps, at) => at > 0 && Object.setPrototypeOf(steps, mutants[at - 1].steps));
  try {
    return await use({ ...mutants[0], steps: mutants.at(-1).steps });
  } finally {
    for (const steps of lowest) Object.setPrototypeOf(steps, MODEL.steps);
  }
}
