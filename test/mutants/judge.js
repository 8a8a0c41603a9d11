// Runs variants of the model through the real harness.
import { isDeepStrictEqual } from 'node:util';
import { runCases } from '../../dist/harness/run/run.js';
import { allCases } from '../../dist/suites/index.js';
import { MODEL, start } from './model/backend.js';

/** Every case, with its scenes built once. */
export const CASES = allCases().map((testCase) => {
  const trials = testCase.trials();
  return { ...testCase, trials: () => trials };
});

const model = start(MODEL);
const modelOutcomes = new Map();

function isAsTheModel(scene, outcome) {
  if (!modelOutcomes.has(scene)) modelOutcomes.set(scene, model.render(scene));
  return isDeepStrictEqual(outcome, modelOutcomes.get(scene));
}

/**
 * Renders these cases in order on one fresh backend, and gives the harness's result for each case where it answers
 * otherwise than the plain model. The rest need no judging, which is the slow part: the plain model passes them all.
 */
export async function* departures(variant, cases) {
  const backend = start(variant);
  for (const testCase of cases.filter(({ profile }) => variant.profiles.includes(profile))) {
    const outcomes = new Map(testCase.trials().map(({ scene }) => [scene, backend.render(scene)]));
    if ([...outcomes].every(([scene, outcome]) => isAsTheModel(scene, outcome))) continue;
    yield* runCases(() => ({ ...backend, render: (scene) => outcomes.get(scene) }), [testCase]);
  }
}

/** The result of the first of these cases that the variant fails, if any. */
export async function firstFailure(variant, cases) {
  for await (const result of departures(variant, cases)) {
    if (result.status === 'fail') return result;
  }
}
