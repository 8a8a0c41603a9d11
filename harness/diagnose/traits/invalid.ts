// The ways in which a call can be invalid.
import { leavesUnitRange } from '../../../reference/validity.js';
import { SLOT_COUNT } from '../../../spec/profiles.js';
import type { Viewport } from '../../../spec/scene.js';
import type { Entry, Kind } from './history.js';

interface InvalidKind {
  /** What the call has, to follow "a call with". */
  name: string;
  kind: Kind['kind'];
  /** Whether a call that is known to be invalid is so in this way. */
  test: (entries: readonly Entry[]) => boolean;
}

const isNegative = ({ width, height }: Viewport): boolean => width < 0 || height < 0;
const hasBadDepth = (viewport: Viewport): boolean => leavesUnitRange(viewport) || viewport.minDepth > viewport.maxDepth;

function viewportsThat(name: string, test: (viewports: readonly Viewport[]) => boolean): InvalidKind {
  return { name, kind: 'viewports', test: (entries) => entries.length <= SLOT_COUNT && test(entries as Viewport[]) };
}

/** The wider come first. */
export const INVALID_KINDS: InvalidKind[] = [
  viewportsThat('an invalid viewport', () => true),
  viewportsThat('a viewport out of bounds', (all) => !all.some(isNegative) && !all.some(hasBadDepth)),
  viewportsThat('a viewport of negative size', (all) => all.some(isNegative)),
  viewportsThat('an invalid depth range', (all) => all.some(hasBadDepth)),
  { name: `more than ${SLOT_COUNT} viewports`, kind: 'viewports', test: ({ length }) => length > SLOT_COUNT },
  { name: 'an invalid scissor rectangle', kind: 'rects', test: () => true },
];
