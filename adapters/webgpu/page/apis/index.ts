import type { Profile } from '../../../../spec/profiles.js';
import type { Scene } from '../../../../spec/scene.js';
import { Refusal, type Pass } from '../plan.js';
import { planDirect3d } from './direct3d.js';
import { planMetal } from './metal.js';
import { planWebgpu } from './webgpu.js';

interface Planner {
  plan(scene: Scene): Pass[];
  /** The calls are the scene's own, so it is the browser that validates them. */
  native: boolean;
}

const direct3d: Planner = { plan: planDirect3d, native: false };

const PLANNERS: Partial<Record<Profile, Planner>> = {
  d3d10: direct3d,
  d3d11: direct3d,
  d3d12: direct3d,
  metal: { plan: planMetal, native: false },
  webgpu: { plan: planWebgpu, native: true },
};

export function plannerOf(profile: Profile): Planner {
  const planner = PLANNERS[profile];
  if (!planner) throw new Refusal('unsupported', `the WebGPU adapter does not emulate ${profile}`);
  return planner;
}
