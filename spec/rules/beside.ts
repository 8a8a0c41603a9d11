import type { Rule } from './rule.js';

export const BESIDE_RULES: Rule[] = [];
