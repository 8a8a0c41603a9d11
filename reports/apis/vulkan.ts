import { BY_SIZE, type Dialect } from './api.js';

export const vulkan: Dialect = { rect: BY_SIZE, calls: {} };
