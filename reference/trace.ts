// Runs a scene's commands through its profile's state rules, and touches no pixel.
import type { Refused } from '../spec/outcome.js';
import { DIRECT3D, WITH_SCISSOR_ENABLE } from '../spec/profiles.js';
import { targetsOf, type Command, type CommandOf, type Draw, type Scene, type Viewport } from '../spec/scene.js';
import { defaultState, type State } from './state.js';
import { objectToRects, objectToViewports, type Objection } from './validity.js';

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
}

export function traceScene(scene: Scene): Trace {
  const { profile } = scene;
  const targets = targetsOf(scene);
  const direct3d = DIRECT3D.includes(profile);
  const trace: Trace = { steps: [], undocumented: [] };
  let state = defaultState(profile, 0, scene.target);

  /** Records an objection, and says whether the call takes effect. */
  function admit(objection: Objection | undefined, at: number): boolean {
    if (!objection) return true;
    const message = `commands[${at}]: ${objection.reason}`;
    if (objection.open) trace.undocumented.push(message);
    if (objection.invalid && !direct3d) trace.refusal = { status: 'rejected', message };
    return !objection.invalid;
  }

  function apply(command: Command, at: number): void {
    const size = targets[state.target]!;
    switch (command.op) {
      case 'setViewport':
      case 'setViewports': {
        const viewports = command.op === 'setViewport' ? [command.viewport] : command.viewports;
        if (admit(objectToViewports(profile, viewports, size), at)) state = { ...state, viewports };
        break;
      }
      case 'setScissorRect':
      case 'setScissorRects': {
        const sharedRect = command.op === 'setScissorRect';
        const rects = sharedRect ? [command.rect] : command.rects;
        if (admit(objectToRects(profile, rects, size), at)) state = { ...state, rects, sharedRect };
        break;
      }
      case 'setRasterizer': {
        const scissorTest = !WITH_SCISSOR_ENABLE.includes(profile) || command.scissorEnable === true;
        state = { ...state, scissorTest, depthClip: command.depthClip ?? true };
        break;
      }
      case 'restart':
        state = defaultState(profile, state.target, size);
        break;
      case 'setTarget':
        state = direct3d
          ? { ...state, target: command.index }
          : defaultState(profile, command.index, targets[command.index]!);
        break;
      case 'executeBundle':
        for (const inner of command.commands) {
          if (inner.op === 'draw') apply(inner, at);
          else admit({ reason: `${inner.op} in a bundle`, invalid: true, open: true }, at);
        }
        break;
      default:
        if (command.op === 'draw' && profile === 'metal') admit(objectToMetalDraw(command, state), at);
        trace.steps.push({ command, at, state });
    }
  }

  for (const [at, command] of scene.commands.entries()) {
    const inexpressible = whyInexpressible(scene, command);
    if (inexpressible) trace.refusal = { status: 'unsupported', message: `commands[${at}]: ${inexpressible}` };
    else apply(command, at);
    if (trace.refusal) break;
  }
  return trace;
}

function objectToMetalDraw({ vertices, viewportIndices, topology }: Draw, state: State): Objection | undefined {
  const [viewports, rects] = [state.viewports.length, state.rects.length];
  if (!state.sharedRect && viewports !== rects) {
    // Apple calls an array of one both equivalent to the singular call and subject to the count rule.
    return {
      reason: `the scissor count ${rects} is not the viewport count ${viewports}`,
      invalid: true,
      open: rects === 1,
    };
  }
  const open = (reason: string): Objection => ({ reason, invalid: false, open: true });
  if (vertices.length === 0) return open('a draw with no vertices');
  if (!viewportIndices) return viewports > 1 ? open('several viewports and no index') : undefined;
  if (viewportIndices.some((index) => index >= viewports)) return open('an index beyond the viewports');
  const group = { list: 3, 'line-list': 2, 'point-list': 1, 'triangle-strip': Infinity }[topology ?? 'list'];
  const disagree = viewportIndices.some((index, vertex) => index !== viewportIndices[vertex - (vertex % group)]);
  return disagree ? open('vertices of one primitive with different indices') : undefined;
}

function whyInexpressible({ profile }: Scene, command: Command): string | undefined {
  if (profile === 'd3d10' && command.op === 'setViewports' && !command.viewports.every(isWhole)) {
    return 'a Direct3D 10 viewport has an integer position and size';
  }
  if (profile !== 'webgpu') return undefined;
  const draws = command.op === 'executeBundle' ? command.commands : [command];
  const selects = draws.some((draw) => draw.op === 'draw' && draw.viewportIndices?.some((index) => index !== 0));
  return selects ? 'WebGPU has no viewport index' : undefined;
}

export function isWhole({ x, y, width, height }: Viewport): boolean {
  return Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(width) && Number.isInteger(height);
}
