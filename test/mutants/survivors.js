import { ALL } from './model/terms.js';

/**
 * The mutants that no required case catches on some profiles, or only one that needs another feature. Each has its
 * reason. A run fails if a mutant survives and is not listed here, or is listed and gets caught.
 */
export const KNOWN_SURVIVORS = {
  'line-with-an-end-outside-dropped': {
    profiles: ['vulkan', 'gles'],
    reason: 'It is a fault, but these APIs need not clip such a line, and no required case draws one.',
  },
  'held-whole-depth-clear-takes-a-later-scissor': {
    profiles: ['opengl'],
    reason: 'It is a fault, and needs a case that narrows the scissor just after a whole depth clear.',
  },
  'negative-x-clamped-for-points': {
    profiles: ['d3d12'],
    reason: 'It is a fault, and needs a case that draws a point through a viewport of negative x.',
  },
  'tiny-triangle-skips-the-test-if-its-first-corner-passes': {
    profiles: ALL,
    reason: 'Only cases with a feature catch it. It needs a core case with a tiny triangle across a scissor.',
  },
  'position-s-flip-constant-is-stale-on-a-new-target': {
    profiles: ['metal'],
    reason: 'The position that a pixel shader reads is only advisory there.',
  },
};
