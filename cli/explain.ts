import { didYouMean } from '../harness/support/suggest.js';
import { explainRule, ruleIndex } from '../reports/rule-docs.js';
import { UserError } from '../spec/errors.js';
import { findRule, RULES } from '../spec/rules/index.js';

export function explain(name: string | undefined): void {
  if (name === undefined) return console.log(ruleIndex());
  const id = (name.split('/')[1] || name).toLowerCase();
  const rule = findRule(id);
  if (!rule) {
    throw new UserError(
      `no rule "${id}".${didYouMean(
        id,
        RULES.map((one) => one.id),
      )} "viewport-cts explain" prints their names.`,
    );
  }
  console.log(explainRule(rule, name.toLowerCase()));
}
