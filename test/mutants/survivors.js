/**
 * The mutants that no required case catches on some profiles, or only one that needs another feature. Each has its
 * reason. A run fails if a mutant survives and is not listed here, or is listed and gets caught.
 */
export const KNOWN_SURVIVORS = {};
