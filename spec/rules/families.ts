// Lists of profiles, for a rule or a case to name those that it applies to. No code may branch on them.
import type { Profile } from '../profiles.js';

export const DIRECT3D: readonly Profile[] = ['d3d10', 'd3d11', 'd3d12'];
/** OpenGL, OpenGL ES and WebGL 2. */
export const GL: readonly Profile[] = ['opengl', 'gles', 'webgl2'];
export const KHRONOS: readonly Profile[] = ['vulkan', ...GL];
/** The profiles in which the scissor test can be switched off. */
export const WITH_SCISSOR_ENABLE: readonly Profile[] = ['d3d10', 'd3d11', ...GL];
/** The profiles with arrays of viewports and scissors. */
export const WITH_SLOTS: readonly Profile[] = [...DIRECT3D, 'metal', 'vulkan', 'opengl'];
/** Those in both of the last two lists. */
export const WITH_SLOTS_AND_ENABLE: readonly Profile[] = ['d3d10', 'd3d11', 'opengl'];
/** The profiles that have the singular calls, start each pass at the full target, and reject invalid scenes. */
export const PASS_BASED: readonly Profile[] = ['metal', 'webgpu'];
