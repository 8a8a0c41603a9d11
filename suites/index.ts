import { PROFILES } from '../spec/profiles.js';
import { RULES } from '../spec/rules/index.js';
import type { Case } from './case.js';
import { expand } from './kit/test.js';
import { SUITES } from './registry.js';

let cases: Case[] | undefined;

/** Every case, by profile and then in the order of the catalogue. No scene is built until it is asked for. */
export function allCases(): readonly Case[] {
  if (cases) return cases;
  const all: Case[] = [];
  for (const profile of PROFILES) {
    for (const rule of RULES) {
      if (!rule.required?.includes(profile) && !rule.advisory?.includes(profile)) continue;
      const tests = SUITES.get(rule.id);
      if (!tests) throw new Error(`the rule ${rule.id} has no file suites/rules/${rule.id}.ts`);
      for (const test of tests) all.push(...expand(test, rule, profile));
    }
  }
  return (cases = all);
}
