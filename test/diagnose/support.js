// Runs and diagnoses the faulty backends of test/mutants/.
import { findCauses } from '../../dist/harness/diagnose/index.js';
import { runCases } from '../../dist/harness/run/run.js';
import { Supervisor } from '../../dist/harness/run/supervisor.js';
import { caseOfScene } from '../../dist/harness/select/scene-case.js';
import { answer, CASES, isSameAnswer, isSkipped, trialsOf, verdict } from '../mutants/judge.js';
import { MODEL, start } from '../mutants/model/backend.js';

const model = start(MODEL);
const plainAnswers = new Map();

/** Faults that are fine alone may crash the model together. */
function answerOrError(backend, one) {
  try {
    return answer(backend, one);
  } catch ({ message }) {
    return trialsOf(one, backend).map(() => ({ status: 'error', message }));
  }
}

/** The results of a run with no baseline. An answer that the plain model gives too needs no judging, as that passes every case. */
export function* resultsOf(variant, profiles) {
  const backend = start(variant);
  const cases = CASES.filter((one) => profiles.includes(one.profile) && !isSkipped(backend, one));
  for (const one of cases) {
    const outcomes = answerOrError(backend, one);
    if (!plainAnswers.has(one)) plainAnswers.set(one, answer(model, one));
    if (backend.limits === model.limits && isSameAnswer(outcomes, plainAnswers.get(one))) {
      const status = outcomes[0].status === 'unsupported' ? 'skip' : 'pass';
      yield { id: one.id, profile: one.profile, rule: one.rule, required: one.required, status };
    } else {
      const result = verdict(backend, one, outcomes);
      yield result.status === 'fail' ? { ...result, unexpected: true } : result;
    }
  }
}

export const runOf = (variant, profiles) => ({ results: [...resultsOf(variant, profiles)] });

export async function diagnose(variant, run, options) {
  let scenes = 0;
  const backend = await Supervisor.start(() => {
    const adapter = start(variant);
    return { ...adapter, render: (scene) => (scenes++, adapter.render(scene)) };
  });
  const declared = start(variant);
  const cases = CASES.map((one) => ({ ...one, trials: () => trialsOf(one, declared) }));
  const before = process.cpuUsage();
  const causes = await findCauses(run, { backend, cases, seconds: 600, ...options });
  const { user, system } = process.cpuUsage(before);
  await backend.close();
  return { causes, scenes, seconds: (user + system) / 1e6 };
}

/** Whether a cause's scene fails on a fresh backend, as under `check`. */
export async function failsCheck(variant, { earlier = [], scene }) {
  const cases = [...earlier, scene].map((one, at) => caseOfScene(one, `file=${at}`, `${at}.json`));
  let last;
  for await (last of runCases(() => start(variant), cases));
  return last?.status === 'fail';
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
