import { SLOT_COUNT } from '../../../../spec/profiles.js';
import { targetsOf, type Rect, type Scene, type Size, type Viewport } from '../../../../spec/scene.js';
import { openingPasses, passAfter, Refusal, type Pass } from '../plan.js';
import { intersect, splitDraw, wholeTarget, type Slot } from '../split-draw.js';

/** The state of one render command encoder. */
interface State {
  target: Size;
  viewports: Viewport[];
  /** One rect for all the viewports, or an array with one for each. */
  scissor: Rect | Rect[];
  depthClip: boolean;
}

export function planMetal(scene: Scene): Pass[] {
  const passes = openingPasses(scene);
  let state = defaultsFor(scene.target);
  for (const command of scene.commands) {
    switch (command.op) {
      case 'setViewport':
        state.viewports = [checkViewport(command.viewport)];
        break;
      case 'setViewports':
        state.viewports = checkCount(command.viewports, 'viewports').map(checkViewport);
        break;
      case 'setScissorRect':
        state.scissor = checkRect(command.rect, state.target);
        break;
      case 'setScissorRects':
        state.scissor = checkCount(command.rects, 'scissor rects').map((rect) => checkRect(rect, state.target));
        break;
      case 'setRasterizer':
        state.depthClip = command.depthClip ?? true;
        break;
      case 'draw': {
        checkCountsMatch(state);
        const { depthClip, target } = state;
        splitDraw(command, { slotAt: (index) => slotOf(state, index), depthClip, target }, passes.at(-1)!.calls);
        break;
      }
      default:
        passes.push(passAfter(command, passes.at(-1)!.target));
        state = defaultsFor(targetsOf(scene)[passes.at(-1)!.target]!);
    }
  }
  return passes;
}

function defaultsFor(target: Size): State {
  const viewport = { x: 0, y: 0, width: target.width, height: target.height, minDepth: 0, maxDepth: 1 };
  return { target, viewports: [viewport], scissor: wholeTarget(target), depthClip: true };
}

function reject(message: string): never {
  throw new Refusal('rejected', message);
}

function checkCount<T>(items: T[], what: string): T[] {
  if (items.length < 1 || items.length > SLOT_COUNT) reject(`${items.length} ${what}: Metal takes 1 to ${SLOT_COUNT}`);
  return items;
}

function checkViewport(viewport: Viewport): Viewport {
  const { minDepth, maxDepth } = viewport;
  if (Math.min(minDepth, maxDepth) < 0 || Math.max(minDepth, maxDepth) > 1) {
    reject(`the depth range ${minDepth} to ${maxDepth} is not within 0 to 1`);
  }
  return viewport;
}

function checkRect(rect: Rect, { width, height }: Size): Rect {
  const { left, top, right, bottom } = rect;
  if (left < 0 || top < 0 || right < left || bottom < top || right > width || bottom > height) {
    reject(`the scissor rect (${left}, ${top}, ${right}, ${bottom}) is not inside the ${width}x${height} target`);
  }
  return rect;
}

function checkCountsMatch({ viewports, scissor }: State): void {
  if (Array.isArray(scissor) && scissor.length !== viewports.length) {
    reject(`the scissor rect count, ${scissor.length}, is not the viewport count, ${viewports.length}`);
  }
}

function slotOf({ viewports, scissor }: State, index: number): Slot {
  const at = index < viewports.length ? index : 0;
  const viewport = viewports[at]!;
  return { viewport, scissor: intersect(pixelsInside(viewport), Array.isArray(scissor) ? scissor[at]! : scissor) };
}

/** Metal clips fragments to the viewport, where WebGPU clips only geometry: these pixels have their centres in it. */
function pixelsInside({ x, y, width, height }: Viewport): Rect {
  const firstPixelFrom = (edge: number): number => Math.ceil(edge - 0.5);
  return {
    left: firstPixelFrom(Math.min(x, x + width)),
    top: firstPixelFrom(Math.min(y, y + height)),
    right: firstPixelFrom(Math.max(x, x + width)),
    bottom: firstPixelFrom(Math.max(y, y + height)),
  };
}
