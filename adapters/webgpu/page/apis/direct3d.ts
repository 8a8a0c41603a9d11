import { SLOT_COUNT, type Profile } from '../../../../spec/profiles.js';
import { targetsOf, type Command, type Draw, type Rect, type Scene, type Viewport } from '../../../../spec/scene.js';
import { openingPasses, passAfter, Refusal, type Pass } from '../plan.js';
import { intersect, splitDraw, type Slot } from '../split-draw.js';

interface State {
  viewports: Viewport[];
  rects: Rect[];
  scissorEnable: boolean;
  depthClip: boolean;
}

const DEFAULTS: State = { viewports: [], rects: [], scissorEnable: false, depthClip: true };

export function planDirect3d(scene: Scene): Pass[] {
  const { profile } = scene;
  const passes = openingPasses(scene);
  let state = { ...DEFAULTS };
  let deferred = { ...DEFAULTS };

  function draw(source: Draw): void {
    const { calls, target } = passes.at(-1)!;
    const slotAt = (index: number): Slot | undefined => slotOf(state, profile, index < SLOT_COUNT ? index : 0);
    splitDraw(source, { slotAt, depthClip: state.depthClip, target: targetsOf(scene)[target]! }, calls);
  }

  function run(command: Command): void {
    switch (command.op) {
      case 'setViewports': {
        const viewports = command.viewports.map((viewport) => asApiType(viewport, profile));
        const isValid = viewports.length <= SLOT_COUNT && viewports.every((each) => isValidViewport(each, profile));
        if (isValid) state.viewports = viewports;
        break;
      }
      case 'setScissorRects':
        if (command.rects.length <= SLOT_COUNT) state.rects = command.rects;
        break;
      case 'setRasterizer':
        state.scissorEnable = command.scissorEnable ?? false;
        state.depthClip = command.depthClip ?? true;
        break;
      case 'restart':
        state = { ...DEFAULTS };
        break;
      case 'executeCommandList': {
        const immediate = state;
        state = deferred;
        command.commands.forEach(run);
        deferred = command.keep ? state : { ...DEFAULTS };
        state = command.restore ? immediate : { ...DEFAULTS };
        break;
      }
      case 'draw':
        draw(command);
        break;
      case 'executeBundle':
        // A bundle inherits the viewports and rects, and its own calls to set them are dropped.
        command.commands.filter((inner) => inner.op === 'draw').forEach(draw);
        break;
      default:
        if (command.op === 'clearRects' && scene.target.samples) {
          throw new Refusal('unsupported', 'WebGPU cannot copy into a multisampled target');
        }
        passes.push(passAfter(command, passes.at(-1)!.target));
    }
  }
  scene.commands.forEach(run);
  return passes;
}

/** Direct3D 10 takes the rectangle as integers. Everything else is a float32. */
function asApiType({ x, y, width, height, minDepth, maxDepth }: Viewport, profile: Profile): Viewport {
  if (profile === 'd3d10' && ![x, y, width, height].every(Number.isInteger)) {
    throw new Refusal('unsupported', 'D3D10_VIEWPORT cannot hold a fractional rectangle');
  }
  const { fround } = Math;
  return {
    x: fround(x),
    y: fround(y),
    width: fround(width),
    height: fround(height),
    minDepth: fround(minDepth),
    maxDepth: fround(maxDepth),
  };
}

function isValidViewport({ x, y, width, height, minDepth, maxDepth }: Viewport, profile: Profile): boolean {
  const bound = profile === 'd3d10' ? 16384 : 32768;
  const fits = (start: number, size: number): boolean =>
    size >= 0 && start >= -bound && Math.fround(start + size) <= bound - 1;
  return fits(x, width) && fits(y, height) && minDepth >= 0 && minDepth <= maxDepth && maxDepth <= 1;
}

/** Nothing for a slot that the last calls left unset: it holds zeros, which admit no pixel. */
function slotOf({ viewports, rects, scissorEnable }: State, profile: Profile, index: number): Slot | undefined {
  const [viewport, rect] = [viewports[index], rects[index]];
  if (!viewport) return undefined;
  const implicit = implicitScissor(viewport);
  if (profile !== 'd3d12' && !scissorEnable) return { viewport, scissor: implicit };
  return rect && { viewport, scissor: intersect(implicit, rect) };
}

function implicitScissor({ x, y, width, height }: Viewport): Rect {
  const { floor, fround } = Math;
  return { left: floor(x), top: floor(y), right: floor(fround(x + width)), bottom: floor(fround(y + height)) };
}
