/** A profile names the API whose rules judge a scene. */
export const PROFILES = ['d3d10', 'd3d11', 'd3d12', 'metal', 'webgpu'] as const;
export type Profile = (typeof PROFILES)[number];

export const DIRECT3D: readonly Profile[] = ['d3d10', 'd3d11', 'd3d12'];
/** The profiles whose rasterizer state has a ScissorEnable bit. The others always scissor. */
export const WITH_SCISSOR_ENABLE: readonly Profile[] = ['d3d10', 'd3d11'];
/** The profiles with arrays of viewports and scissors. */
export const WITH_SLOTS: readonly Profile[] = [...DIRECT3D, 'metal'];
/** The profiles that have the singular calls, start each pass at the full target, and reject invalid scenes. */
export const PASS_BASED: readonly Profile[] = ['metal', 'webgpu'];

export const SLOT_COUNT = 16;

/** Everything beyond the core ops belongs to one of these. A backend is sent only the features that it declares. */
export const FEATURES = ['depth', 'targets', 'strips', 'points-lines', 'multisample', 'readback', 'bundles'] as const;
export type Feature = (typeof FEATURES)[number];
