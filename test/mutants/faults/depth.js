// The depth range and the clamp.
import { ALL, clamp, CLEARS, GL, mapFields, PASSES, RANGE, RESTARTS, REVERSED_RANGES } from '../model/terms.js';
import { SLOTTED, sortedRange } from '../model/terms.js';
import { after, altering, each, fault, needing, viewportAs } from './fault.js';

const boundedBy = (change) => altering('depthBounds', change);

export default needing('depth', [
  fault(
    'depth-range-ignored',
    ALL,
    viewportAs(() => ({ minDepth: 0, maxDepth: 1 })),
  ),
  fault(
    'min-depth-ignored',
    ALL,
    viewportAs(() => ({ minDepth: 0 })),
  ),
  fault(
    'max-depth-ignored',
    ALL,
    viewportAs(() => ({ maxDepth: 1 })),
  ),
  fault('depth-range-only-clamps', ALL, { mapDepth: (z) => z }),
  fault('max-depth-read-as-a-length', ALL, { mapDepth: (z, { minDepth, maxDepth }) => minDepth + z * maxDepth }),
  fault('depth-mapped-from-minus-1', ALL, {
    mapDepth(z, viewport) {
      return super.mapDepth((z + 1) / 2, viewport);
    },
  }),
  fault('depth-not-divided-by-w', ALL, { divide: ([x, y, z, w]) => [x / w, y / w, z] }),
  fault(
    'depth-range-kept-in-8-bits',
    ALL,
    viewportAs((v) => mapFields(v, RANGE, (depth) => Math.round(depth * 255) / 255)),
  ),
  fault(
    'depth-range-kept-in-half-floats',
    ALL,
    viewportAs((v) => mapFields(v, RANGE, (depth) => Math.round(depth * 2048) / 2048)),
  ),
  fault(
    'equal-depths-mean-the-full-range',
    ALL,
    viewportAs((v) => v.minDepth === v.maxDepth && { minDepth: 0, maxDepth: 1 }),
  ),
  fault(
    'max-depth-0-means-1',
    ALL,
    viewportAs(({ maxDepth }) => maxDepth === 0 && { maxDepth: 1 }),
  ),
  fault(
    'equal-depths-pushed-apart',
    ALL,
    viewportAs((v) => v.minDepth === v.maxDepth && { maxDepth: v.maxDepth + 0.001 }),
  ),
  ...each(RANGE, (field) =>
    fault(
      `${field}-of-slot-0-serves-all`,
      SLOTTED,
      viewportAs((_, layer) => ({ [field]: layer.entryAt('viewports', 0)[field] })),
    ),
  ),
  fault(
    'depth-range-of-the-last-slot-serves-all',
    SLOTTED,
    viewportAs((_, { state }) => ({
      minDepth: state.viewports.at(-1).minDepth,
      maxDepth: state.viewports.at(-1).maxDepth,
    })),
  ),
  fault(
    'depth-range-ignored-in-slot-15',
    SLOTTED,
    viewportAs((_v, _layer, slot) => slot === 15 && { minDepth: 0, maxDepth: 1 }),
  ),
  fault(
    'default-depth-range-is-empty',
    [...PASSES, ...GL],
    altering('defaultState', (state) => ({ ...state, viewports: state.viewports.map((v) => ({ ...v, maxDepth: 0 })) })),
  ),
  fault('depth-range-outlives-a-pass', PASSES, {
    restart() {
      const [{ minDepth, maxDepth }] = this.state.viewports;
      super.restart();
      Object.assign(this.state.viewports[0], { minDepth, maxDepth });
    },
  }),
  fault(
    'reversed-range-clamped-unsorted',
    REVERSED_RANGES,
    boundedBy((bounds, { profile, state }, { minDepth, maxDepth }) =>
      profile === 'metal' || !state.depthClip ? [minDepth, maxDepth] : bounds,
    ),
  ),

  fault('depth-never-clamped', ALL, { depthBounds: () => [-Infinity, Infinity] }),
  fault('depth-clamped-to-0-and-1', ALL, { depthBounds: () => [0, 1] }),
  fault(
    'depth-clamped-below-only',
    ALL,
    boundedBy(([nearest]) => [nearest, 1]),
  ),
  fault(
    'depth-clamped-above-only',
    ALL,
    boundedBy(([, farthest]) => [0, farthest]),
  ),
  fault('depth-clamped-to-the-range-of-slot-0', SLOTTED, {
    depthBounds(viewport) {
      return super.depthBounds(this.state.depthClip ? viewport : this.state.viewports[0]);
    },
  }),
  fault(
    'depth-clamped-to-the-union-of-the-ranges',
    SLOTTED,
    boundedBy((bounds, { state }) => {
      const ends = state.viewports.flatMap(sortedRange);
      return state.depthClip ? bounds : [Math.min(...ends), Math.max(...ends)];
    }),
  ),
  fault(
    'depth-clamped-to-the-range-at-the-last-switch',
    ALL,
    after('setRasterizer', ({ state }) => (state.clampedTo = state.viewports[0])),
    {
      depthBounds(viewport) {
        return super.depthBounds((this.state.depthClip ? undefined : this.state.clampedTo) ?? viewport);
      },
    },
  ),
  fault('depth-clamped-at-the-vertices', ALL, {
    mapDepth(z, viewport) {
      return super.mapDepth(clamp(z, 0, 1), viewport);
    },
  }),
  fault(
    'clear-resets-depth',
    CLEARS,
    after('clear', ({ surface }) => surface.depth?.fill(1)),
  ),
  fault(
    'restart-resets-depth',
    RESTARTS,
    after('restart', ({ surface }) => surface.depth?.fill(1)),
  ),
]);
