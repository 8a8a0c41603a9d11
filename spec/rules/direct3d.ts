import type { Rule } from './rule.js';

export const DIRECT3D_RULES: Rule[] = [];
