/**
 * The mutants that no required case catches on some profiles, or only one that needs another feature. Each has its
 * reason. A run fails if a mutant survives and is not listed here, or is listed and gets caught.
 */
export const KNOWN_SURVIVORS = {
  'line-with-an-end-outside-dropped': {
    profiles: ['vulkan', 'gles'],
    reason: 'It is a fault, but these APIs need not clip such a line, and no required case draws one.',
  },
  'position-s-flip-constant-is-stale-on-a-new-target': {
    profiles: ['metal'],
    reason: 'The position that a pixel shader reads is only advisory there.',
  },
};
