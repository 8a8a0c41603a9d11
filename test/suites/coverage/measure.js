// Which combinations a run of cases makes visible.
import { traceScene } from '../../../dist/reference/trace.js';
import { exceededLimit } from '../../../dist/spec/limits.js';
import { targetsOf } from '../../../dist/spec/scene.js';
import { classifyDraws } from './classify.js';
import { affords, breaks, goalsOf, GROUPS, impossible, keyOf, SLOTS, validator } from './space.js';
import { IDIOMS } from '../../../dist/suites/kit/apis/index.js';
import { visibility } from './visible.js';

export class Coverage {
  /** The combinations that nothing has shown yet, valid or not. */
  open;
  covered = [];
  /** Visible draws that are listed as impossible. */
  contradictions = [];
  #earlier;
  #seen = new Set();

  constructor(profile) {
    this.profile = profile;
    this.open = goalsOf(profile);
  }

  /** Takes trials in the order that they run. One that is not `counted` is only the scene before the next. */
  add(trial, counted = true) {
    const { scene, expectation } = trial;
    const trace = traceScene(scene);
    const earlier = this.#earlier;
    const lastDraw = trace.steps.findLast(({ command }) => command.op === 'draw');
    this.#earlier = lastDraw && { state: lastDraw.state, target: targetsOf(scene)[lastDraw.state.target] };
    if (!counted || expectation.kind === 'rejected') return;

    const needsSlots = IDIOMS[this.profile].slotsOptional && exceededLimit(scene, { viewports: 1 }) !== undefined;
    const needs = [...scene.features, ...(needsSlots ? [SLOTS] : [])];
    const [isVisible, forbidden] = [visibility(trial, trace), impossible(this.profile)];
    for (const entry of classifyDraws(scene, trace, earlier)) {
      const signature = [...Object.values(entry.values), ...needs].join();
      if (this.#seen.has(signature)) continue;
      const keys = GROUPS.map((group) => keyOf(group, entry.values)).filter(
        (key) => this.open.has(key) && affords(this.open.get(key).budget, needs),
      );
      const isForbidden = forbidden.some((one) => breaks(one, entry.values));
      if (keys.length > 0 || isForbidden) {
        if (!isVisible(entry)) continue;
        if (isForbidden) this.contradictions.push(entry.values);
      }
      this.#seen.add(signature);
      for (const key of keys) {
        this.covered.push(this.open.get(key));
        this.open.delete(key);
      }
    }
  }

  /** The keys of the valid combinations that nothing shows. */
  gaps() {
    const isValid = validator(this.profile);
    return [...this.open].filter(([, goal]) => isValid(goal)).map(([key]) => key);
  }
}

export function coverageOf(profile, cases) {
  const coverage = new Coverage(profile);
  for (const one of cases.filter((each) => each.profile === profile)) {
    for (const trial of one.trials()) coverage.add(trial, one.required);
  }
  return coverage;
}
