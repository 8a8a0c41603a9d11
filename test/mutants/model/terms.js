// The model's own vocabulary. It shares no code with the product, so that the two cannot be wrong together.

export const except = (profiles, ...others) => profiles.filter((profile) => !others.flat().includes(profile));
export const among = (profiles, others) => profiles.filter((profile) => others.includes(profile));

export const D3D = ['d3d10', 'd3d11', 'd3d12'];
/** These have the ScissorEnable bit and the getters, and are documented to skip an invalid call. */
export const D3D10_11 = ['d3d10', 'd3d11'];
/** These have fractional viewports with a defined result, and exactly 8 sub-pixel bits. */
export const D3D11_12 = ['d3d11', 'd3d12'];
export const PASSES = ['metal', 'webgpu'];
export const ES = ['gles', 'webgl2'];
export const GL = ['opengl', ...ES];
export const KHRONOS = ['vulkan', ...GL];
export const ALL = [...D3D, ...PASSES, ...KHRONOS];

export const SLOTTED = [...D3D, 'metal', 'vulkan', 'opengl'];
/** These have a call that sets the number of slots. */
export const COUNTED = [...D3D, 'metal', 'vulkan'];
/** These can switch the scissor test off. */
export const SWITCHED = [...D3D10_11, ...GL];
/** Metal's documents do not say what becomes of an empty viewport or rect, or of a viewport that leaves the target. */
export const BUT_METAL = except(ALL, 'metal');
export const SLOTTED_BUT_METAL = except(SLOTTED, 'metal');
/** Here a rect may reach beyond the target, and with `NEGATIVE_RECTS` also start before it. */
export const OVERSIZE_RECTS = [...D3D, ...KHRONOS];
export const NEGATIVE_RECTS = [...D3D, ...GL];
export const REVERSED_RANGES = ['metal', 'vulkan', 'opengl', 'gles'];
/** These have the op `clear`, and with `FREE_CLEARS` no state limits it. */
export const CLEARS = [...D3D, ...KHRONOS];
export const FREE_CLEARS = [...D3D, 'vulkan'];
export const RESTARTS = except(ALL, GL);
/** Vulkan's state is undefined until it is set, so no valid scene sees a default, or a leak in its place. */
export const WITH_DEFAULTS = except(ALL, 'vulkan');
export const RESETS = [...D3D, ...PASSES];
/** Here a change of target keeps all state. */
export const KEEPS_STATE = [...D3D, ...KHRONOS];

/** Each feature, with the profiles that have it. */
export const FEATURES = {
  depth: ALL,
  'depth-clamp': ES,
  targets: ALL,
  attachments: GL,
  multisample: ALL,
  subresources: ALL,
  'no-attachment': [...D3D11_12, 'vulkan', 'opengl'],
  strips: ALL,
  'points-lines': ALL,
  indexed: ALL,
  instanced: ALL,
  indirect: except(ALL, 'd3d10', ES),
  'vertex-index': [...D3D11_12, 'vulkan', 'opengl'],
  'geometry-index': ['vulkan'],
  'shader-depth': ALL,
  'shade-position': ALL,
  'shade-index': [...D3D, 'vulkan', 'opengl'],
  'slot-ranges': ['vulkan', 'opengl'],
  'slot-enables': ['opengl'],
  pipelines: ['vulkan'],
  'clip-control': GL,
  readback: SWITCHED,
  'array-counts': D3D10_11,
  bundles: ['d3d12', 'webgpu', 'vulkan'],
  deferred: ['d3d11'],
  'depth-clears': [...D3D, ...KHRONOS],
  'clear-rects': [...D3D11_12, 'vulkan'],
  'load-clears': [...PASSES, 'vulkan'],
  'render-area': ['vulkan'],
  copies: ALL,
  blits: KHRONOS,
  resolves: ALL,
  mipmaps: [...D3D10_11, 'metal', ...GL],
  'fresh-textures': ['webgpu', 'webgl2'],
};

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

export const sortedRange = ({ minDepth, maxDepth }) => [Math.min(minDepth, maxDepth), Math.max(minDepth, maxDepth)];

/** `make(0)` to `make(count - 1)`. It is several times quicker than `Array.from`, and steps run millions of times. */
export function times(count, make) {
  const made = [];
  for (let at = 0; at < count; at++) made.push(make(at));
  return made;
}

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
