// The rule catalogue. Each rule has its cases in suites/rules/<id>.ts.
import { PROFILES, type Profile } from '../profiles.js';
import { DEPTH_RULES } from './depth.js';
import { FEATURE_RULES } from './features.js';
import { LIFETIME_RULES } from './lifetime.js';
import type { Rule, Source } from './rule.js';
import { SCISSOR_RULES } from './scissor.js';
import { SLOT_RULES } from './slots.js';
import { VIEWPORT_RULES } from './viewport.js';

export type { Rule, Source };

export const RULE_GROUPS: Record<string, readonly Rule[]> = {
  'Slots and indices': SLOT_RULES,
  Viewport: VIEWPORT_RULES,
  Scissor: SCISSOR_RULES,
  Depth: DEPTH_RULES,
  Lifetime: LIFETIME_RULES,
  Features: FEATURE_RULES,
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
