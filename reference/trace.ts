// Runs a scene's commands through its API's state rules, and touches no pixel.
import type { Refused } from '../spec/outcome.js';
import { targetsOf, type CommandOf, type Scene } from '../spec/scene.js';
import type { Context } from './apis/api.js';
import { API_RULES } from './apis/index.js';
import type { State } from './state.js';

/** A command that reads the state or writes pixels, with the state that it meets. */
export interface Step {
  command: CommandOf<'draw' | 'clear' | 'readState'>;
  /** Its position in the scene's commands, or that of its bundle. */
  at: number;
  state: State;
}

export interface Trace {
  steps: Step[];
  /** Set if the scene stops short. */
  refusal?: Refused;
  /** Each thing that the scene does whose result the documents leave open. */
  undocumented: string[];
  /** The positions of the commands with an invalid call. */
  invalid: number[];
}

export function traceScene(scene: Scene): Trace {
  const rules = API_RULES[scene.profile];
  const targets = targetsOf(scene);
  const trace: Trace = { steps: [], undocumented: [], invalid: [] };
  let at = 0;

  const context: Context = {
    scene,
    sizeOf: (target) => targets[target]!,
    admit(objection) {
      if (!objection) return true;
      const message = `commands[${at}]: ${objection.reason}`;
      if (objection.open) trace.undocumented.push(message);
      if (objection.invalid) trace.invalid.push(at);
      if (objection.invalid && rules.rejects) trace.refusal = { status: 'rejected', message };
      return !objection.invalid;
    },
    step(command, state) {
      trace.steps.push({ command: command as Step['command'], at, state });
      return state;
    },
  };

  for (let state = rules.start(scene); at < scene.commands.length && !trace.refusal; at++) {
    const command = scene.commands[at]!;
    const inexpressible = rules.cannotExpress?.(command);
    if (inexpressible) trace.refusal = { status: 'unsupported', message: `commands[${at}]: ${inexpressible}` };
    else state = rules.apply(state, command, context);
  }
  return trace;
}
