import type { Rule } from './rule.js';

export const OPENGL_RULES: Rule[] = [];
