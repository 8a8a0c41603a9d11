import { gles } from './gles.js';
import { opengl } from './opengl.js';

export const DIALECTS = [opengl, gles];
