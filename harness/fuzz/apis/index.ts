import type { Profile } from '../../../spec/profiles.js';
import type { FuzzSpace } from './api.js';
import { d3d10, d3d11, d3d12 } from './direct3d.js';
import { metal } from './metal.js';
import { gles, opengl, webgl2 } from './opengl.js';
import { vulkan } from './vulkan.js';
import { webgpu } from './webgpu.js';

export const FUZZ_SPACES: Record<Profile, FuzzSpace> = {
  d3d10,
  d3d11,
  d3d12,
  metal,
  webgpu,
  vulkan,
  opengl,
  gles,
  webgl2,
};
