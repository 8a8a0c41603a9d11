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
    reason: 'It is a fault, and no case there narrows the scissor between a whole depth clear and the next draw.',
  },
  'negative-x-clamped-for-points': {
    profiles: ['d3d12'],
    reason: 'It is a fault, and no case there shows a point through a viewport of negative x.',
  },
  'tiny-triangle-skips-the-test-if-its-first-corner-passes': {
    profiles: ALL,
    reason: 'Only cases with a feature catch it: no core case has so small a triangle across the edge of a rectangle.',
  },
  'position-s-flip-constant-is-stale-on-a-new-target': {
    profiles: ['metal'],
    reason: 'The position that a pixel shader reads is only advisory there.',
  },
};
