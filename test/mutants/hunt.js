// Finds the required case that catches a mutant. Hints say where to look first, and change only how long it takes.
import { sequencesOf } from '../../dist/harness/select/sequences.js';
import { RULES } from '../../dist/spec/rules/index.js';
import { CASES, firstFailure, trialsOf } from './judge.js';

const REQUIRED = CASES.filter(({ required }) => required);
const BY_ID = new Map(REQUIRED.map((testCase) => [testCase.id, testCase]));

const featuresOf = (testCase) => trialsOf(testCase).flatMap(({ scene }) => scene.features ?? []);

/** Many backends declare no feature but `depth`, so a fault that needs no other must not hide behind one. */
export const isBasic = ({ feature }) => feature === undefined || feature === 'depth';

/** Whether a case should be enough to catch a mutant. In OpenGL ES, part of `depth` is the feature `depth-clamp`. */
function suits(testCase, mutant) {
  if (!isBasic(mutant)) return featuresOf(testCase).includes(mutant.feature);
  const allowed = mutant.feature ? ['depth', 'depth-clamp'] : ['depth'];
  return featuresOf(testCase).every((feature) => allowed.includes(feature));
}

const histories = new Map();

/** What a run sends a backend of one profile: a list of cases for each fresh start. It has only the cases that `fit`. */
function historyOf(key, profile, fits) {
  if (!histories.has(key)) {
    histories.set(key, sequencesOf(CASES.filter((testCase) => testCase.profile === profile && fits(testCase))));
  }
  return histories.get(key);
}

function failureIn(mutant, sequences) {
  for (const sequence of sequences) {
    const failure = firstFailure(mutant, sequence);
    if (failure) return failure;
  }
}

const failsAlone = (mutant, testCase) => firstFailure(mutant, [testCase]) !== undefined;

/**
 * Tries the cases that suit the mutant, and then all. The first are what a backend with only `depth` is sent. No backend
 * is sent only the scenes of another feature, so a failure there counts only if it needs no earlier scene.
 */
function search(mutant, profile) {
  const suited = historyOf(`${profile} ${mutant.feature}`, profile, (testCase) => suits(testCase, mutant));
  const failure = failureIn(mutant, suited);
  if (failure && (isBasic(mutant) || failsAlone(mutant, failure))) return failure;
  return failureIn(
    mutant,
    historyOf(profile, profile, () => true),
  );
}

/** A case's id without its profile. What catches a mutant on one profile is likely to do so on the next. */
export const hintOf = ({ id, profile }) => id.slice(profile.length + 1);

/** The mutant with its `catches`, the profiles that it `survivesOn`, and those where it `hidesOn` a needless feature. */
export function hunt(mutant, hints = []) {
  const found = { catches: [], survivesOn: [], hidesOn: [] };
  for (const profile of mutant.profiles) {
    const hinted = [...new Set([...found.catches.map(hintOf), ...hints])]
      .map((hint) => BY_ID.get(`${profile}/${hint}`))
      .filter((testCase) => testCase && suits(testCase, mutant));
    const caught = hinted.find((testCase) => failsAlone(mutant, testCase)) ?? search(mutant, profile);
    if (caught && isBasic(mutant) && !suits(caught, mutant)) found.hidesOn.push(profile);
    if (caught) found.catches.push(caught);
    else found.survivesOn.push(profile);
  }
  return { ...mutant, ...found };
}

/** For each required rule that was never the first to catch a mutant, the name of one that it does catch, if any. */
export function witnessesOfRules(hunts, hints = {}) {
  const busy = new Set(hunts.flatMap(({ catches }) => catches.map(({ rule }) => rule)));
  return RULES.filter(({ id, required }) => required?.length > 0 && !busy.has(id)).map(({ id }) => {
    const cases = REQUIRED.filter(({ rule }) => rule === id);
    const suspects = [...hunts.filter(({ name }) => name === hints[id]), ...hunts];
    return [id, suspects.find((mutant) => firstFailure(mutant, cases))?.name];
  });
}
