import { PROFILES } from '../spec/profiles.js';
import { profilesOf, RULES } from '../spec/rules/index.js';
import type { Case } from './case.js';
import { expand } from './kit/test.js';
import { SUITES } from './registry.js';

let cases: Case[] | undefined;

/** Every case, by profile and then in the order of the catalogue. No scene is built until it is asked for. */
export function allCases(): readonly Case[] {
  cases ??= PROFILES.flatMap((profile) =>
    RULES.filter((rule) => profilesOf(rule).includes(profile)).flatMap((rule) => {
      const tests = SUITES.get(rule.id);
      if (!tests) throw new Error(`the rule ${rule.id} has no file suites/rules/${rule.id}.ts`);
      return tests.flatMap((test) => expand(test, rule, profile));
    }),
  );
  return cases;
}
