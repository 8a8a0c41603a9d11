// Has the harness judge variants of the model.
import { isDeepStrictEqual } from 'node:util';
import { judge, reasonToSkip } from '../../dist/harness/judge/judge.js';
import { limitsOf } from '../../dist/spec/limits.js';
import { allCases } from '../../dist/suites/index.js';
import { MODEL, start } from './model/backend.js';

export const CASES = allCases();

const model = start(MODEL);
const built = new Map();

/** A case's scenes for a backend's limits. They are built once, when they are first needed. */
export function trialsOf(testCase, { limits } = model) {
  if (!built.has(limits)) built.set(limits, new Map());
  const byCase = built.get(limits);
  if (!byCase.has(testCase)) byCase.set(testCase, testCase.trials(limitsOf(testCase.profile, limits)));
  return byCase.get(testCase);
}

/** Whether a case has a long stream of commands, a long draw or a large target. Few do, and they take most of the time. */
export function isHeavy(testCase) {
  const [{ scene }] = trialsOf(testCase);
  const isLarge = ({ width, height }) => width * height > 100_000;
  const isLong = ({ vertices }) => vertices?.length > 1000;
  const { target, extraTargets = [], commands } = scene;
  return commands.length > 200 || commands.some(isLong) || [target, ...extraTargets].some(isLarge);
}

const bytesOf = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);
const planesOf = ({ color, depth, extraColors = [] }) => [color, depth, ...extraColors].filter(Boolean);

function isSameOutcome(a, b) {
  if (a.status !== 'rendered' || b.status !== 'rendered') return a.status === b.status;
  const others = planesOf(b);
  const isSamePlane = (plane, at) => bytesOf(plane).equals(bytesOf(others[at]));
  return planesOf(a).every(isSamePlane) && isDeepStrictEqual(a.readbacks, b.readbacks);
}

/** Whether two backends answered the scenes of one case alike. */
export const isSameAnswer = (a, b) => a.every((outcome, at) => isSameOutcome(outcome, b[at]));

export const answer = (backend, testCase) => trialsOf(testCase, backend).map(({ scene }) => backend.render(scene));

export const verdict = (backend, testCase, outcomes) => judge(backend, testCase, trialsOf(testCase, backend), outcomes);

export const isSkipped = (backend, testCase) =>
  reasonToSkip(backend, testCase, trialsOf(testCase, backend)) !== undefined;

const KEPT_BYTES = 2 ** 18;
const modelAnswers = new Map();

function modelAnswer(testCase) {
  const outcomes = modelAnswers.get(testCase) ?? answer(model, testCase);
  if (outcomes.flatMap(planesOf).every(({ byteLength }) => byteLength <= KEPT_BYTES)) {
    modelAnswers.set(testCase, outcomes);
  }
  return outcomes;
}

/**
 * Renders these cases in order on one fresh backend, and gives the first that it fails. Judging is the slow part, and
 * an answer that the plain model gives too needs none: the plain model passes every case.
 */
export function firstFailure(variant, cases) {
  const backend = start(variant);
  return cases.find((testCase) => {
    if (!variant.profiles.includes(testCase.profile)) return false;
    const outcomes = answer(backend, testCase);
    if (backend.limits === model.limits && isSameAnswer(outcomes, modelAnswer(testCase))) return false;
    return !isSkipped(backend, testCase) && verdict(backend, testCase, outcomes).status === 'fail';
  });
}
