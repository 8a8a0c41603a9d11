// The rule catalogue. Each rule has its cases in suites/rules/<id>.ts.
import { PROFILES, type Profile } from '../profiles.js';
import { BESIDE_RULES } from './beside.js';
import { DEPTH_RULES } from './depth.js';
import { DIRECT3D_RULES } from './direct3d.js';
import { FEATURE_RULES } from './features.js';
import { LIFETIME_RULES } from './lifetime.js';
import { OPENGL_RULES } from './opengl.js';
import type { Rule, Source } from './rule.js';
import { SCISSOR_RULES } from './scissor.js';
import { SLOT_RULES } from './slots.js';
import { VIEWPORT_RULES } from './viewport.js';
import { VULKAN_RULES } from './vulkan.js';

export type { Rule, Source };

export const RULE_GROUPS: Record<string, readonly Rule[]> = {
  'Slots and indices': SLOT_RULES,
  Viewport: VIEWPORT_RULES,
  Scissor: SCISSOR_RULES,
  Depth: DEPTH_RULES,
  Lifetime: LIFETIME_RULES,
  Features: FEATURE_RULES,
  'Beside the plain draw': BESIDE_RULES,
  "Direct3D's own": DIRECT3D_RULES,
  "Vulkan's own": VULKAN_RULES,
  "The OpenGL family's own": OPENGL_RULES,
};

export const RULES: readonly Rule[] = Object.values(RULE_GROUPS).flat();

export function findRule(id: string): Rule | undefined {
  return RULES.find((rule) => rule.id === id);
}

export function profilesOf({ required = [], advisory = [] }: Rule): Profile[] {
  return PROFILES.filter((profile) => required.includes(profile) || advisory.includes(profile));
}

export function sourcesFor(rule: Rule, profile: Profile): Source[] {
  return rule.sources.filter(({ profiles }) => profiles.includes(profile));
}
