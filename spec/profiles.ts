/** A profile names the API whose rules judge a scene. New ones go at the end, as the fuzzer's seeds depend on the order. */
export const PROFILES = ['d3d10', 'd3d11', 'd3d12', 'metal', 'webgpu', 'vulkan', 'opengl', 'gles', 'webgl2'] as const;
export type Profile = (typeof PROFILES)[number];

export const SLOT_COUNT = 16;

/** Everything beyond the core ops belongs to one of these. A backend is sent only the features that it declares. */
export const FEATURES = [
  'depth',
  'targets',
  'strips',
  'points-lines',
  'multisample',
  'readback',
  'bundles',
  'slot-ranges',
  'slot-enables',
  'pipelines',
  'render-area',
  'clip-control',
  'depth-clamp',
  'attachments',
  'array-counts',
  'deferred',
  'shader-depth',
  'vertex-index',
  'geometry-index',
  'shade-index',
  'shade-position',
  'depth-clears',
  'clear-rects',
  'load-clears',
  'copies',
  'blits',
  'resolves',
  'mipmaps',
  'fresh-textures',
  'subresources',
  'no-attachment',
  'indexed',
  'instanced',
  'indirect',
] as const;
export type Feature = (typeof FEATURES)[number];
