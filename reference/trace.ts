// Runs a scene's commands through its API's state rules, and touches no pixel.
import { USUAL_LIMITS, type Limits } from '../spec/limits.js';
import type { Refused } from '../spec/outcome.js';
import { targetsOf, type CommandOf, type Rect, type Scene } from '../spec/scene.js';
import type { Context, Raster } from './apis/api.js';
import { API_RULES } from './apis/index.js';
import type { State } from './state.js';

/** A command that reads the state or writes pixels, with the state that it meets. */
export interface Step {
  command: CommandOf<
    'draw' | 'readState' | 'clear' | 'clearDepth' | 'clearRects' | 'beginPass' | 'transfer' | 'copyFresh'
  >;
  /** Its position in the scene's commands, or that of its bundle. */
  at: number;
  state: State;
  /** What confines a clear or a transfer, beside the target. */
  within?: Rect;
  /** In place of the API's own, for a model of a fault. */
  raster?: Raster;
}

export interface Trace {
  steps: Step[];
  /** The state before each command, and last the state at the end. */
  states: State[];
  /** Set if the scene stops short. */
  refusal?: Refused;
  /** Each thing that the scene does whose result the documents leave open. */
  undocumented: string[];
  /** The positions of the commands with an invalid call. */
  invalid: number[];
}

export function traceScene(scene: Scene, limits: Limits = USUAL_LIMITS): Trace {
  const rules = API_RULES[scene.profile];
  const targets = targetsOf(scene);
  const trace: Trace = { steps: [], states: [rules.start(scene, limits)], undocumented: [], invalid: [] };
  let at = 0;

  const context: Context = {
    limits,
    sizeOf: (target) => targets[target]!,
    admit(objection) {
      if (!objection) return true;
      const message = `commands[${at}]: ${objection.reason}`;
      if (objection.open) trace.undocumented.push(message);
      if (objection.invalid) trace.invalid.push(at);
      if (objection.invalid && rules.rejects) trace.refusal = { status: 'rejected', message };
      return !objection.invalid;
    },
    step(command, state, within) {
      trace.steps.push({ command: command as Step['command'], at, state, within });
      return state;
    },
  };

  for (; at < scene.commands.length && !trace.refusal; at++) {
    const command = scene.commands[at]!;
    const inexpressible = rules.cannotExpress?.(command);
    if (inexpressible) trace.refusal = { status: 'unsupported', message: `commands[${at}]: ${inexpressible}` };
    else trace.states.push(rules.apply(trace.states[at]!, command, context));
  }
  return trace;
}
