import type { Idiom } from './api.js';
import { metal } from './metal.js';

export const vulkan: Idiom = metal;
