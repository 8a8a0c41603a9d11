// The scene that a cause is shown with.
import type { CaseResult, Cause } from '../../spec/results.js';
import type { Scene } from '../../spec/scene.js';
import type { Failure } from './findings.js';
import type { Group, Groups } from './groups.js';
import type { Trial } from './kinship.js';
import type { Lab } from './lab.js';
import { touches, type Fault } from './models/model.js';
import { shareMet } from './needs.js';
import type { Observation } from './observation.js';
import { isLike, shrinkOn, symptomUnder, type Test } from './specimen.js';
import { mainFaultOf } from './wording.js';

export type Exhibit = Pick<Cause, 'scene' | 'earlier' | 'message' | 'expected' | 'actual'> & {
  certainty?: 'unexplained';
};

export function exhibitOfCase({ evidence, message }: CaseResult): Exhibit {
  const { scene, expected, actual } = evidence!;
  return { scene, message, expected, actual };
}

/** Tidying may take this share of a specimen's needs away. With more gone, it may have slipped to another fault. */
const MAY_LOSE = 0.3;

/** Tidies the smallest of the group's more typical specimens. */
export async function exhibitOf(
  group: Group,
  groups: Groups,
  members: readonly Failure[],
  known: readonly Fault[],
  lab: Lab,
  historiesOf: (trial: Trial) => Scene[][],
): Promise<Exhibit> {
  const main = mainFaultOf(group, members)?.fault;
  const others = known.filter((fault) => !group.faults.includes(fault));
  // A scene that meets another fault as well may pass once that one is mended.
  const isShared = ({ layout }: Observation): boolean => others.some((fault) => touches(fault, layout));
  const weight = ({ specimen: { observation, earlier } }: Trial): number =>
    JSON.stringify([earlier, observation.scene]).length + (earlier.length + Number(isShared(observation))) * 1e3;
  const typical = groups
    .typicalOf(group)
    .filter(({ fault }, at) => (main ? fault === main : at < group.trials.length / 2));
  const trial = typical.reduce((a, b) => (weight(b) < weight(a) ? b : a));
  const { specimen, seed, needs } = trial;

  const isWrong = isLike(specimen.symptom.signs, others);
  const test: Test = (observation) =>
    isWrong(observation) &&
    (!isShared(observation) || isShared(specimen.observation)) &&
    (main
      ? observation.distance(known) === 0
      : shareMet(needs, symptomUnder(others, observation).marks) >= 1 - MAY_LOSE);
  const tidied = await shrinkOn(lab, specimen, test, true);
  const mayInherit = specimen.earlier.length > 0 || members.some(({ result }) => result.needs);
  if (!mayInherit || lab.isOver) return exhibitOfScene(lab, tidied.observation, tidied.earlier);

  // A backend that keeps state may owe the failure to scenes that were sent long before.
  for (const earlier of [tidied.earlier, ...historiesOf(trial).slice(0, 2)]) {
    const fresh = await lab.observeFresh([...earlier, tidied.observation.scene]);
    if (fresh && fresh.distance([]) > 0) return exhibitOfScene(lab, fresh, earlier);
  }
  // A race looks like a leak while it is shrunk. Only a model shows that more than chance was found.
  return { ...exhibitOfCase(seed.result), earlier: historiesOf(trial)[0], ...(!main && { certainty: 'unexplained' }) };
}

function exhibitOfScene(lab: Lab, observation: Observation, earlier: Scene[]): Exhibit {
  return { ...exhibitOfCase(lab.verdictOn(observation)), earlier: earlier.length > 0 ? earlier : undefined };
}
