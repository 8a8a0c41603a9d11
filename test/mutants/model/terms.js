// The model's own vocabulary. It shares no code with the product, so that the two cannot be wrong together.

export const ALL = ['d3d10', 'd3d11', 'd3d12', 'metal', 'webgpu'];
export const D3D = ['d3d10', 'd3d11', 'd3d12'];
/** These have the ScissorEnable bit and the getters, and are documented to skip an invalid call. */
export const D3D10_11 = ['d3d10', 'd3d11'];
/** These have fractional viewports with a defined result, and exactly 8 sub-pixel bits. */
export const D3D11_12 = ['d3d11', 'd3d12'];
export const SLOTTED = [...D3D, 'metal'];
export const PASSES = ['metal', 'webgpu'];

export const SLOTS = 16;
/** The two arrays of state. Steps that treat them alike take one of these names. */
export const KINDS = ['viewports', 'rects'];

export const ZERO = {
  viewports: { x: 0, y: 0, width: 0, height: 0, minDepth: 0, maxDepth: 0 },
  rects: { left: 0, top: 0, right: 0, bottom: 0 },
};
export const EVERYWHERE = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

export const fullViewport = ({ width, height }) => ({ x: 0, y: 0, width, height, minDepth: 0, maxDepth: 1 });
export const fullRect = ({ width, height }) => ({ left: 0, top: 0, right: width, bottom: height });

export const isEmptyViewport = ({ width, height }) => width === 0 || height === 0;
export const isEmptyRect = ({ left, top, right, bottom }) => right <= left || bottom <= top;
export const isInverted = ({ left, top, right, bottom }) => right < left || bottom < top;

export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

export function intersect(a, b) {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

/** A viewport's edges as a rect, in order even when its size is negative. */
export function edgesOf({ x, y, width, height }) {
  return {
    left: Math.min(x, x + width),
    top: Math.min(y, y + height),
    right: Math.max(x, x + width),
    bottom: Math.max(y, y + height),
  };
}

/** A copy of a viewport or rect with `change` applied to the named fields. */
export function mapFields(entry, fields, change) {
  const copy = { ...entry };
  for (const field of fields) copy[field] = change(entry[field]);
  return copy;
}

export const PLACE = ['x', 'y', 'width', 'height'];
export const RANGE = ['minDepth', 'maxDepth'];
export const EDGES = ['left', 'top', 'right', 'bottom'];
export const FIELDS = { viewports: [...PLACE, ...RANGE], rects: EDGES };

/** Thrown to end a scene as `rejected` or `unsupported`. */
export class Refusal {
  constructor(status, message) {
    this.outcome = { status, message };
  }
}
