// Shrinks one failure on the live backend, to a scene that the faults known so far do not explain.
import { hasOp } from '../../spec/apis/index.js';
import { exceededLimit, limitsOf } from '../../spec/limits.js';
import type { Scene } from '../../spec/scene.js';
import type { Sample } from './census.js';
import type { Lab } from './lab.js';
import { touches, type Fault } from './models/model.js';
import { MET, shareMet, type Needs } from './needs.js';
import { isLight, type Observation } from './observation.js';
import { isJudgeable, shrink } from './shrink/index.js';
import { symptomOf, type Sign, type Symptom } from './symptom.js';
import { HAZARDS } from './traits/site.js';
import { matches } from './trigger.js';

export interface Specimen {
  observation: Observation;
  symptom: Symptom;
  /** The faults that were allowed for. */
  known: readonly Fault[];
  /** The scenes that must run before it. */
  earlier: Scene[];
  /** The scenes one step simpler that came out as the known faults say. */
  neighbours: Observation[];
  /** The scenes on the way that came out as the known faults say, and those that did not. Last first. */
  nearHits: Observation[];
  nearMisses: Observation[];
}

export function canBeModelled({ symptom: { signs }, earlier }: Specimen): boolean {
  return earlier.length === 0 && signs.every((sign) => ['extra', 'missing', 'color', 'depth'].includes(sign));
}

export type Test = (observation: Observation) => boolean;

const STEPS = 220;
const NEAR = 40;
/** A scene that meets less than this share of a specimen's needs does not have its fault. */
const FOREIGN = 0.6;
/** What one scene may take of the budget, if it stays large. */
const MOST_SPENT = 450;

/** Failures of one fault shrink along the same path, and meet the same answers again. */
const SYMPTOMS = new WeakMap<Observation, { known: readonly Fault[]; symptom: Symptom }>();

export function symptomUnder(known: readonly Fault[], observation: Observation): Symptom {
  if (SYMPTOMS.get(observation)?.known !== known) {
    const symptom = symptomOf(observation.layout, observation.predicted(known), observation.actual());
    SYMPTOMS.set(observation, { known, symptom });
  }
  return SYMPTOMS.get(observation)!.symptom;
}

/** Whether an answer fails `check`, and is wrong in one of these ways even allowing for the known faults. */
export function isLike(signs: readonly Sign[], known: readonly Fault[], isAvoided?: (marks: Sample) => boolean): Test {
  return (observation) => {
    const symptom = symptomUnder(known, observation);
    if (!symptom.signs.some((sign) => signs.includes(sign)) || isAvoided?.(symptom.marks)) return false;
    return !known.some((fault) => touches(fault, observation.layout)) || observation.distance([]) > 0;
  };
}

/** Shrinking must not bring in what another fault needs and the failure lacks, or it would go on with that fault. */
function avoiding(others: readonly Needs[], { marks: own }: Symptom): (marks: Sample) => boolean {
  const hazards = HAZARDS.filter((hazard) => !matches(own, [hazard]));
  const foreign = others.filter((needs) => shareMet(needs, own) < FOREIGN);
  return (marks) =>
    hazards.some((hazard) => matches(marks, [hazard])) || foreign.some((needs) => shareMet(needs, marks) > MET);
}

/**
 * Nothing if the backend does not repeat the failure. `histories` are the sequences of earlier scenes to try, if the
 * scene does not fail alone. `others` are the needs of the faults that have no model.
 */
export async function isolate(
  lab: Lab,
  failure: Observation,
  known: readonly Fault[],
  histories: () => Scene[][],
  others: readonly Needs[],
): Promise<Specimen | undefined> {
  const symptom = symptomUnder(known, failure);
  const isAvoided = avoiding(others, symptom);
  const test = isLike(symptom.signs, known, isAvoided);
  const repeat = async (scenes: Scene[], wipe?: boolean): Promise<Observation | undefined> => {
    scenes.forEach((scene) => lab.charge(scene));
    const [observation] = await lab.observe([scenes], wipe);
    return observation && test(observation) ? observation : undefined;
  };
  const from = async (observation: Observation, earlier: Scene[]): Promise<Specimen> => {
    let start = observation;
    for (const scene of focused(observation, symptomUnder(known, observation))) {
      const smaller = await repeat([...earlier, scene]);
      if (!smaller) continue;
      start = smaller;
      break;
    }
    let shrunk = await shrinkOn(lab, { observation: start, earlier }, test, false);
    // Wrong pixels that something later covers up are left only in the depth buffer.
    const isUncovered = isLike(['extra', 'missing'], known, isAvoided);
    for (const scene of symptom.signs.includes('depth') ? uncovered(shrunk.observation) : []) {
      lab.charge(scene);
      const [observation] = await lab.observe([[...shrunk.earlier, scene]]);
      if (!observation || !isUncovered(observation)) continue;
      shrunk = await shrinkOn(lab, { observation, earlier: shrunk.earlier }, isUncovered, false);
      break;
    }
    const isHit = (other: Observation): boolean => symptomUnder(known, other).signs.length === 0;
    return {
      observation: shrunk.observation,
      known,
      earlier: shrunk.earlier,
      neighbours: shrunk.neighbours.filter(isHit),
      symptom: symptomUnder(known, shrunk.observation),
      nearHits: shrunk.rejected
        .filter(({ scene }) => isLight(scene))
        .slice(0, NEAR)
        .filter((other) => other.distance(known) === 0),
      nearMisses: shrunk.accepted.slice(0, NEAR),
    };
  };

  const alone = await repeat([failure.scene], true);
  if (alone) {
    const specimen = await from(alone, []);
    if (lab.leaks || lab.isOver || (await repeat([specimen.observation.scene], true))) return specimen;
    // Some step held only thanks to the candidate before it.
    lab.leaks = true;
    return from(alone, []);
  }
  for (const earlier of histories()) {
    const after = await repeat([...earlier, failure.scene], true);
    if (!after) continue;
    lab.leaks = true;
    const joined = asOneScene([...earlier, failure.scene]);
    const within = joined && (await repeat([joined]));
    return within ? from(within, []) : from(after, earlier);
  }
  return undefined;
}

/** The blame is a short cut in a long scene: it may do without all the other draws, or at least the later ones. */
function focused({ scene, layout }: Observation, { suspects }: Symptom): Scene[] {
  if (scene.commands.length <= 6) return [];
  const steps = new Set(layout.sites.map(({ step }) => step.at));
  const blamed = [...new Set([suspects[0], suspects.at(-1)].flatMap((site) => site?.step.at ?? []))];
  const keeping = (isKept: (at: number) => boolean): Scene => ({
    ...scene,
    commands: scene.commands.filter((_, at) => isKept(at)),
  });
  return [
    ...blamed.map((last) => keeping((at) => at === last || (at < last && !steps.has(at)))),
    ...blamed.map((last) => keeping((at) => at <= last)),
  ].filter((candidate) => isJudgeable(candidate));
}

/** The scene up to each of its last few draws. */
function uncovered({ scene, layout }: Observation): Scene[] {
  const ends = new Set(layout.sites.filter(({ step }) => step.command.op === 'draw').map(({ step }) => step.at + 1));
  return [...ends]
    .filter((end) => end < scene.commands.length)
    .slice(-3)
    .reverse()
    .map((end) => ({ ...scene, commands: scene.commands.slice(0, end) }));
}

/** State that outlives a scene often outlives a restart too, and then one scene shows it. */
function asOneScene(scenes: Scene[]): Scene | undefined {
  const last = scenes.at(-1)!;
  if (!hasOp(last.profile, 'restart') || scenes.some(({ profile }) => profile !== last.profile)) return undefined;
  // Each colour names one draw, so the earlier draws need colours of their own.
  const recolored = (scene: Scene, at: number): Scene['commands'] =>
    scene.commands.map((command, n) =>
      'color' in command && scene !== last ? { ...command, color: [at, n % 256, 99, 255] } : command,
    );
  const commands = scenes
    .flatMap((scene, at): Scene['commands'] => [{ op: 'restart' }, ...recolored(scene, at)])
    .slice(1);
  const joined = { ...last, features: [...new Set(scenes.flatMap(({ features = [] }) => features))], commands };
  return isJudgeable(joined) ? joined : undefined;
}

interface Shown {
  observation: Observation;
  earlier: Scene[];
}

/** Shrinks the scene, and then each of the earlier ones. It stops short where the backend crashes. */
export async function shrinkOn(
  lab: Lab,
  start: Shown,
  test: Test,
  tidy: boolean,
): Promise<Shown & { accepted: Observation[]; rejected: Observation[]; neighbours: Observation[] }> {
  const { limits } = lab.backend.info;
  const { errors, spent } = lab;
  const scenes = [...start.earlier, start.observation.scene];
  const [accepted, rejected]: [Observation[], Observation[]] = [[], []];
  let neighbours: Observation[] = [];

  for (const at of [...scenes.keys()].reverse()) {
    const mayExceed = exceededLimit(scenes[at]!, limits) !== undefined;
    scenes[at] = await shrink(
      scenes[at]!,
      async (candidates) => {
        const observations = await lab.observe(candidates.map((candidate) => scenes.with(at, candidate)));
        // Nothing after the first success counts, so the rest need no judging.
        const first = observations.findIndex((observation, n) => {
          lab.charge(candidates[n]!);
          if (!observation) return false;
          const holds = test(observation);
          (holds ? accepted : rejected).unshift(observation);
          if (at === scenes.length - 1) neighbours = holds ? [] : [observation, ...neighbours];
          return holds;
        });
        return candidates.map((_, n) => n === first);
      },
      {
        steps: STEPS,
        width: lab.width,
        tidy,
        limits: limitsOf(scenes[at]!.profile, limits),
        allows: (scene) => mayExceed || exceededLimit(scene, limits) === undefined,
        isOver: () => lab.isOver || lab.errors > errors || lab.spent > spent + MOST_SPENT,
      },
    );
  }
  return {
    observation: accepted[0] ?? start.observation,
    earlier: scenes.slice(0, -1),
    accepted,
    rejected,
    neighbours,
  };
}
