import type { Idiom } from './api.js';
import { metal } from './metal.js';

export const opengl: Idiom = metal;

export const gles: Idiom = { ...opengl, slots: 1 };

export const webgl2: Idiom = gles;
