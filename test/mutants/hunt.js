// Finds the required case that catches a mutant. Hints say where to look first, and change only how long it takes.
import { RULES } from '../../dist/spec/rules/index.js';
import { CASES, firstFailure, trialsOf } from './judge.js';

const REQUIRED = CASES.filter(({ required }) => required);
const BY_ID = new Map(REQUIRED.map((testCase) => [testCase.id, testCase]));

const requiredOn = (profile) => REQUIRED.filter((testCase) => testCase.profile === profile);
const featuresOf = (testCase) => trialsOf(testCase).flatMap(({ scene }) => scene.features ?? []);

/** Many backends declare no feature but `depth`, so a fault that needs no other must not hide behind one. */
export const isBasic = ({ feature }) => feature === undefined || feature === 'depth';

/** Whether a case should be enough to catch a mutant. In OpenGL ES, part of `depth` is the feature `depth-clamp`. */
function suits(testCase, mutant) {
  if (!isBasic(mutant)) return featuresOf(testCase).includes(mutant.feature);
  const allowed = mutant.feature ? ['depth', 'depth-clamp'] : ['depth'];
  return featuresOf(testCase).every((feature) => allowed.includes(feature));
}

const suited = new Map();

/** The required cases of a profile that suit a mutant. */
function casesFor(mutant, profile) {
  const key = `${profile} ${mutant.feature}`;
  if (!suited.has(key))
    suited.set(
      key,
      requiredOn(profile).filter((testCase) => suits(testCase, mutant)),
    );
  return suited.get(key);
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
    // Each hinted case runs alone, so that no catch rests on an order of scenes that a run does not have.
    let caught = hinted.find((testCase) => firstFailure(mutant, [testCase]));
    caught ??= firstFailure(mutant, casesFor(mutant, profile));
    if (!caught) {
      // The whole run, since what one scene leaks may show only in a scene of another kind.
      caught = firstFailure(mutant, requiredOn(profile));
      if (caught && isBasic(mutant)) found.hidesOn.push(profile);
    }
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
