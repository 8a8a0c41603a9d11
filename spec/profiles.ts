/** A profile names the API whose rules judge a scene. */
export const PROFILES = ['d3d10', 'd3d11', 'd3d12', 'metal', 'webgpu'] as const;
export type Profile = (typeof PROFILES)[number];

export const SLOT_COUNT = 16;

/** Everything beyond the core ops belongs to one of these. A backend is sent only the features that it declares. */
export const FEATURES = ['depth', 'targets', 'strips', 'points-lines', 'multisample', 'readback', 'bundles'] as const;
export type Feature = (typeof FEATURES)[number];
