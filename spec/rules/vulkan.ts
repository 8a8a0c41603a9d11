import type { Rule } from './rule.js';

export const VULKAN_RULES: Rule[] = [];
