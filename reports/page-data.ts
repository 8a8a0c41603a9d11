// What index.html holds for its viewer.
import type { CaseResult, Results, Run } from '../spec/results.js';

/** The ids of the page's two JSON elements: a `PageData`, and the list of blocks. */
export const DATA_ID = 'results';
export const BLOCKS_ID = 'blocks';

/**
 * Bulky values are numbered, each different one once. A block is a JSON array of this many of them, compressed in the
 * zlib format and then in base64, so the viewer unpacks only what a case needs.
 */
export const BLOCK_LENGTH = 64;

export type Packed = [scene: number, expected: number, actual?: number];

export interface PageResult extends Omit<CaseResult, 'evidence' | 'images'> {
  /** The numbers of the parts of its evidence. */
  packed?: Packed;
  /** The number of its whole message, if `message` is only the start of it. */
  wholeMessage?: number;
}

export interface PageRun extends Omit<Run, 'results'> {
  results: PageResult[];
}

export interface PageData extends Omit<Results, 'runs'> {
  runs: PageRun[];
  /** The number of each cause's bug report. */
  bugReports: number[];
  /** The viewer has the very cases that made the results, so it can rebuild their scenes and pictures. */
  sameSuite: boolean;
}
