import { BY_SIZE, type Dialect } from './api.js';

export const opengl: Dialect = { rect: BY_SIZE, calls: {} };

export const gles: Dialect = opengl;

export const webgl2: Dialect = gles;
