import { d3d10, direct3d } from './direct3d.js';
import { metal } from './metal.js';
import { gl, oneSlot, webgl } from './opengl.js';
import { passes } from './passes.js';
import { vulkan } from './vulkan.js';
import { webgpu } from './webgpu.js';

/** For each profile, the steps that it has its own form of. Each object overrides those before it. */
export const APIS = {
  d3d10: [direct3d, d3d10],
  d3d11: [direct3d],
  d3d12: [direct3d],
  metal: [passes, metal],
  webgpu: [passes, webgpu],
  vulkan: [vulkan],
  opengl: [gl],
  gles: [gl, oneSlot],
  webgl2: [gl, oneSlot, webgl],
};
