// Lists of profiles, for a rule or a case to name those that it applies to. No code may branch on them.
import type { Profile } from '../profiles.js';

export const DIRECT3D: readonly Profile[] = ['d3d10', 'd3d11', 'd3d12'];
/** The profiles whose rasterizer state has a ScissorEnable bit. */
export const WITH_SCISSOR_ENABLE: readonly Profile[] = ['d3d10', 'd3d11'];
/** The profiles with arrays of viewports and scissors. */
export const WITH_SLOTS: readonly Profile[] = [...DIRECT3D, 'metal'];
/** The profiles that have the singular calls, start each pass at the full target, and reject invalid scenes. */
export const PASS_BASED: readonly Profile[] = ['metal', 'webgpu'];
export const FIRST_FIVE: readonly Profile[] = [...DIRECT3D, ...PASS_BASED];
/** OpenGL, OpenGL ES and WebGL 2. */
export const GL: readonly Profile[] = ['opengl', 'gles', 'webgl2'];
