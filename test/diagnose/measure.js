// Measures how well failures are grouped into causes, on the faulty backends of test/mutants/, which the product has
// never seen. docs/causes.md has the method and the figures.
//
//   node test/diagnose/measure.js [--faults N] [--trials N] [--part held-out|blind|tuning] [--profiles a,b] [--wide] [--seed N] [NAME+NAME...]
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PROFILES } from '../../dist/spec/profiles.js';
import BLIND from '../mutants/blind/index.js';
import { MUTANTS } from '../mutants/faults/index.js';
import { diagnose, failsCheck, resultsOf, runOf, together } from './support.js';

const hashOf = (text) => createHash('sha256').update(text).digest().readUInt32BE();

/** Twins, such as one fault on each axis or in each slot, have one family name, and so fall in one part. */
const familyOf = (name) => name.replace(/\b(x|y|left|top|right|bottom|width|height|viewports?|rects?|\d+)\b/g, '_');

const PARTS = {
  tuning: MUTANTS.filter(({ name }) => hashOf(familyOf(name)) % 2 === 0),
  'held-out': MUTANTS.filter(({ name }) => hashOf(familyOf(name)) % 2 === 1),
  blind: BLIND,
};

const failuresOf = ({ results }) => results.filter(({ status }) => status === 'fail').map(({ id }) => id);

const pixelsOf = ({ status, evidence }) => status === 'fail' && JSON.stringify(evidence?.actual);

/** Whether no failure changes when this fault is mended. Another may replace the step that it is in, or hide all that it does. */
function isInert(mutant, mutants, profiles, { results }) {
  const answers = new Map(results.map((result) => [result.id, pixelsOf(result)]));
  return together(
    mutants.filter((other) => other !== mutant),
    (variant) => {
      for (const result of resultsOf(variant, profiles))
        if (answers.get(result.id) && pixelsOf(result) !== answers.get(result.id)) return false;
      return true;
    },
  );
}

/** Diagnoses a backend with these faults, and scores the causes. Nothing if one of the faults has no part in any failure. */
export async function trial(mutants, profiles) {
  const alone = [];
  for (const mutant of mutants) {
    alone.push(runOf(mutant, profiles));
    if (failuresOf(alone.at(-1)).length === 0) return undefined;
  }
  const run = mutants.length > 1 ? await together(mutants, (variant) => runOf(variant, profiles)) : alone[0];
  for (const mutant of mutants.length > 1 ? mutants : [])
    if (await isInert(mutant, mutants, profiles, run)) return undefined;
  const { causes, scenes, seconds, unsound } = await together(mutants, async (variant) => {
    const found = await diagnose(variant, run);
    const checks = [];
    for (const cause of found.causes) checks.push(await failsCheck(variant, cause));
    return { ...found, unsound: checks.filter((fails) => !fails).length };
  });
  const total = causes.reduce((sum, { cases }) => sum + cases.length, 0);
  if (total === 0) return undefined;
  const common = { causes, scenes, seconds, unsound, total };
  if (mutants.length === 1) {
    const share = causes[0].certainty === 'unexamined' ? 0 : causes[0].cases.length / total;
    return { ...common, share, isMet: share >= 0.9 && causes.length <= 3 };
  }

  // A cause stands for a fault that alone fails its scene. A case is under the right cause if that fault alone fails it
  // too, or if no fault alone does.
  const sets = alone.map((own) => new Set(failuresOf(own)));
  const shown = [];
  let right = 0;
  for (const cause of causes) {
    const showing = [];
    for (const [at, mutant] of mutants.entries()) {
      if (cause.certainty !== 'unexamined' && (await failsCheck(mutant, cause))) showing.push(at);
    }
    const isRight = (id, at) => sets[at].has(id) || !sets.some((set) => set.has(id));
    right += Math.max(0, ...showing.map((at) => cause.cases.filter((id) => isRight(id, at)).length));
    shown.push(showing);
  }
  const found = mostMatched(shown);
  const isMet = found === mutants.length && causes.length <= mutants.length + 3 && right >= 0.9 * total;
  return { ...common, share: right / total, found, shown, isMet };
}

/** How many faults can each be given a cause of their own. */
function mostMatched([first, ...rest], taken = []) {
  if (!first) return taken.length;
  const free = first.filter((at) => !taken.includes(at));
  return Math.max(mostMatched(rest, taken), ...free.map((at) => mostMatched(rest, [...taken, at])));
}

/** Draws faults for one profile after another. With `wide`, they run on every profile that they share. */
export async function* trials({ faults, part, profiles = PROFILES, seed = 0, wide = false }) {
  const used = new Set();
  for (let draw = 0; draw < 100_000; draw++) {
    const profile = profiles[draw % profiles.length];
    const mutants = PARTS[part]
      .filter((one) => one.profiles.includes(profile))
      .filter((one) => faults > 1 || !used.has(one))
      .map((one) => [hashOf(`${seed}/${draw}/${one.name}`), one])
      .sort(([a], [b]) => a - b)
      .slice(0, faults)
      .map(([, one]) => one);
    if (mutants.length < faults) continue;
    used.add(mutants[0]);
    const on = wide ? profiles.filter((name) => mutants.every((one) => one.profiles.includes(name))) : [profile];
    const result = await trial(mutants, on);
    if (result) yield { ...result, name: `${on.join(',')} ${mutants.map(({ name }) => name).join('+')}` };
  }
}

function print({ name, isMet, causes, share, found, shown, scenes, seconds, unsound }, verbose) {
  const facts = [
    `${causes.length} causes`,
    `${Math.round(100 * share)}%`,
    `${scenes} scenes`,
    `${seconds.toFixed(1)} s`,
  ];
  if (found !== undefined) facts.push(`${found} found`);
  if (unsound > 0) facts.push(`${unsound} PASS CHECK`);
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${name}: ${facts.join(', ')}`);
  if (isMet && !verbose) return;
  causes.forEach(({ cases, certainty, summary, rule, scene }, at) => {
    const faults = shown ? ` [${shown[at]}]` : '';
    console.log(
      `       ${cases.length}${faults} ${certainty} (${rule}, ${scene.commands.length} commands): ${summary}`,
    );
  });
}

async function main() {
  const text = (value) => ({ type: 'string', default: value });
  const flag = { type: 'boolean' };
  const options = { faults: text('1'), trials: text('90'), part: text('held-out'), seed: text('0') };
  const { values, positionals } = parseArgs({
    options: { ...options, profiles: text(PROFILES.join()), wide: flag, verbose: flag },
    allowPositionals: true,
  });
  const profiles = values.profiles.split(',');
  for (const name of positionals) {
    const mutants = name.split('+').map((one) => [...MUTANTS, ...BLIND].find((mutant) => mutant.name === one));
    const on = profiles.filter((profile) => mutants.every((one) => one.profiles.includes(profile)));
    print({ ...(await trial(mutants, on)), name }, true);
  }
  if (positionals.length > 0) return;

  const all = [];
  for await (const result of trials({ ...values, faults: Number(values.faults), profiles })) {
    print(result, values.verbose);
    if (all.push(result) >= Number(values.trials)) break;
  }
  const sum = (valueOf) => all.reduce((total, one) => total + Number(valueOf(one)), 0);
  const causes = all.flatMap((one) => one.causes);
  const lengths = causes.map(({ scene }) => scene.commands.length);
  console.log(`\nTarget met in ${sum(({ isMet }) => isMet)} of ${all.length}.`);
  if (values.faults !== '1') {
    console.log(`Faults with a cause of their own: ${sum(({ found }) => found)} of ${all.length * values.faults}.`);
    console.log(`At most three causes too many: ${sum((one) => one.causes.length <= Number(values.faults) + 3)}.`);
  }
  console.log(
    `Mean share of cases under the right cause: ${((100 * sum(({ share }) => share)) / all.length).toFixed(1)}%.`,
  );
  console.log(`Scenes of at most 8 commands: ${lengths.filter((length) => length <= 8).length} of ${causes.length}.`);
  console.log(`Scenes that pass check: ${sum(({ unsound }) => unsound)}.`);
  console.log(`Confirmed: ${causes.filter(({ certainty }) => certainty === 'confirmed').length} of ${causes.length}.`);
  console.log(
    `Mean cost: ${Math.round(sum(({ scenes }) => scenes) / all.length)} scenes, ${(sum(({ seconds }) => seconds) / all.length).toFixed(2)} s of CPU.`,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await main();
