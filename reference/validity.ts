// Which arguments each API accepts, and where its documents do not say.
import { SLOT_COUNT, type Profile } from '../spec/profiles.js';
import type { Rect, Size, Viewport } from '../spec/scene.js';

/** What is wrong with a call or unusual about it. */
export interface Objection {
  reason: string;
  /** The call is invalid: Direct3D skips it, Metal and WebGPU reject the scene. */
  invalid: boolean;
  /** The documents leave the result open, and the reference's choice is only one of the lawful ones. */
  open: boolean;
}

const WEBGPU_MAX_SIZE = 8192;
/** Every edge of a viewport must lie in [-bound, bound - 1]. */
const EDGE_BOUND = { d3d10: 16384, d3d11: 32768, d3d12: 32768, webgpu: 2 * WEBGPU_MAX_SIZE };

const invalid = (reason: string, open = false): Objection => ({ reason, invalid: true, open });
const undocumented = (reason: string): Objection => ({ reason, invalid: false, open: true });

export function objectToViewports(profile: Profile, viewports: Viewport[], target: Size): Objection | undefined {
  if (viewports.length > SLOT_COUNT) {
    return invalid(`more than ${SLOT_COUNT} viewports`, profile === 'd3d12' || profile === 'metal');
  }
  if (profile === 'metal') {
    if (viewports.length === 0) return invalid('an empty array of viewports', true);
    return gravest(viewports, (viewport) => objectToMetalViewport(viewport, target));
  }
  return gravest(viewports, (viewport) => {
    const reason = boundedViewportFault(profile, viewport);
    return reason === undefined ? undefined : invalid(reason, profile === 'd3d12');
  });
}

export function objectToRects(profile: Profile, rects: Rect[], target: Size): Objection | undefined {
  if (rects.length > SLOT_COUNT) return invalid(`more than ${SLOT_COUNT} scissor rectangles`, true);
  if (profile === 'metal' && rects.length === 0) return invalid('an empty array of scissor rectangles', true);
  return gravest(rects, ({ left, top, right, bottom }) => {
    const inverted = right < left || bottom < top;
    if (profile !== 'metal' && profile !== 'webgpu') {
      return inverted ? undocumented('an inverted scissor rectangle') : undefined;
    }
    if (left < 0 || top < 0 || right > target.width || bottom > target.height) {
      return invalid('a scissor rectangle that leaves the target');
    }
    if (inverted) return invalid('a scissor rectangle of negative size', profile === 'metal');
    const empty = right === left || bottom === top;
    return empty && profile === 'metal' ? undocumented('an empty scissor rectangle') : undefined;
  });
}

function gravest<Item>(items: Item[], objectTo: (item: Item) => Objection | undefined): Objection | undefined {
  let found: Objection | undefined;
  for (const item of items) {
    const objection = objectTo(item);
    if (objection?.invalid) return objection;
    found ??= objection;
  }
  return found;
}

/** Direct3D and WebGPU take float32 arguments, so those are the values that they check. */
function boundedViewportFault(profile: keyof typeof EDGE_BOUND, viewport: Viewport): string | undefined {
  const { fround } = Math;
  const [x, y, width, height] = [
    fround(viewport.x),
    fround(viewport.y),
    fround(viewport.width),
    fround(viewport.height),
  ];
  const bound = EDGE_BOUND[profile];
  if (width < 0 || height < 0) return 'a viewport of negative size';
  if (profile === 'webgpu' && Math.max(width, height) > WEBGPU_MAX_SIZE) {
    return `a viewport larger than ${WEBGPU_MAX_SIZE}`;
  }
  if (Math.min(x, y) < -bound || Math.max(x + width, y + height) > bound - 1) {
    return `a viewport edge outside ${-bound}..${bound - 1}`;
  }
  if (leavesUnitRange(viewport)) return 'a depth range outside 0..1';
  return fround(viewport.minDepth) > fround(viewport.maxDepth) ? 'a minDepth above its maxDepth' : undefined;
}

function objectToMetalViewport(viewport: Viewport, target: Size): Objection | undefined {
  const { x, y, width, height } = viewport;
  if (leavesUnitRange(viewport)) return invalid('a depth range outside 0..1', true);
  if (width <= 0 || height <= 0) return undocumented('a viewport of zero or negative size');
  const inside = x >= 0 && y >= 0 && x + width <= target.width && y + height <= target.height;
  return inside ? undefined : undocumented('a viewport that leaves the target');
}

function leavesUnitRange({ minDepth, maxDepth }: Viewport): boolean {
  return Math.fround(Math.min(minDepth, maxDepth)) < 0 || Math.fround(Math.max(minDepth, maxDepth)) > 1;
}
