// Finds the required case that catches a mutant. Hints say where to look first, and change only how long it takes.
import { sequencesOf } from '../../dist/harness/select/sequences.js';
import { RULES } from '../../dist/spec/rules/index.js';
import { CASES, firstFailure, isHeavy, trialsOf } from './judge.js';
import { KNOWN_SURVIVORS } from './survivors.js';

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

/** Remembers `make(profile, mutant)`, which depends only on the mutant's feature. */
function byFeature(make) {
  const made = new Map();
  return (profile, mutant) => {
    const key = `${profile} ${mutant.feature}`;
    if (!made.has(key)) made.set(key, make(profile, mutant));
    return made.get(key);
  };
}

const casesOn = (profile) => CASES.filter((testCase) => testCase.profile === profile);

const suitedCases = byFeature((profile, mutant) =>
  casesOn(profile)
    .filter((testCase) => testCase.required && suits(testCase, mutant))
    .sort((a, b) => isHeavy(a) - isHeavy(b)),
);

/** What a run sends a backend of this profile, with a list of cases for each fresh start. A basic one has only `depth`. */
const sequencesFor = byFeature((profile, mutant) =>
  sequencesOf(casesOn(profile).filter((testCase) => !isBasic(mutant) || suits(testCase, mutant))),
);

const failsAlone = (mutant, testCase) => firstFailure(mutant, [testCase]) !== undefined;

function failureIn(mutant, sequences) {
  for (const sequence of sequences) {
    const failure = firstFailure(mutant, sequence);
    if (failure) return failure;
  }
}

/** Marks the hint of a case that catches a leak, and so needs the scenes before it. */
const LEAK = 'after others: ';

/** A hint is a case's id without its profile, since what catches a mutant on one profile often does on the next. */
export const hintOf = ({ id, profile, isLeak }) => (isLeak ? LEAK : '') + id.slice(profile.length + 1);

/** A case that fails alone, or after the scenes that a run sends before it. */
function catchOn(profile, mutant, hints) {
  const casesOf = (some) => some.flatMap((hint) => BY_ID.get(`${profile}/${hint}`) ?? []);
  const hinted = casesOf(hints).find((testCase) => suits(testCase, mutant) && failsAlone(mutant, testCase));
  if (hinted) return hinted;

  const leaks = casesOf(hints.filter((hint) => hint.startsWith(LEAK)).map((hint) => hint.slice(LEAK.length)));
  const isHinted = (sequence) => leaks.some((testCase) => sequence.includes(testCase));
  let failure = leaks.length > 0 && failureIn(mutant, sequencesFor(profile, mutant).filter(isHinted));
  if (!failure) {
    failure = firstFailure(mutant, suitedCases(profile, mutant));
    if (failure && failsAlone(mutant, failure)) return failure;
    failure = failureIn(mutant, sequencesFor(profile, mutant));
  }
  return failure && { ...failure, isLeak: !failsAlone(mutant, failure) };
}

/**
 * The mutant with its `catches`, the profiles that it `survivesOn`, and those where it `hidesOn` a needless feature.
 * A known survivor's profiles are in `listedOn` while it still survives there.
 */
export function hunt(mutant, hints = []) {
  const found = { catches: [], survivesOn: [], hidesOn: [], listedOn: [], wronglyListedOn: [] };
  for (const profile of mutant.profiles) {
    if (KNOWN_SURVIVORS[mutant.name]?.profiles.includes(profile)) {
      found[failureIn(mutant, sequencesFor(profile, mutant)) ? 'wronglyListedOn' : 'listedOn'].push(profile);
      continue;
    }
    const caught = catchOn(profile, mutant, [...new Set([...found.catches.map(hintOf), ...hints])]);
    const withFeatures = () => casesOn(profile).filter((testCase) => !suits(testCase, mutant));
    if (caught) found.catches.push(caught);
    else if (isBasic(mutant) && firstFailure(mutant, withFeatures())) found.hidesOn.push(profile);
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
