import { PROFILES, type Feature, type Profile } from '../profiles.js';
import type { Command } from '../scene.js';
import type { Vocabulary } from './api.js';
import { d3d10, d3d11, d3d12 } from './direct3d.js';
import { metal } from './metal.js';
import { gles, opengl, webgl2 } from './opengl.js';
import { vulkan } from './vulkan.js';
import { webgpu } from './webgpu.js';

export const VOCABULARIES: Record<Profile, Vocabulary> = {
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

export function hasOp(profile: Profile, op: Command['op']): boolean {
  return VOCABULARIES[profile].ops.includes(op);
}

export function profilesWithOp(op: Command['op']): Profile[] {
  return PROFILES.filter((profile) => hasOp(profile, op));
}

export function profilesWithFeature(feature: Feature): Profile[] {
  return PROFILES.filter((profile) => VOCABULARIES[profile].features.includes(feature));
}
