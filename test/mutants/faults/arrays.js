// The array calls: what a call replaces, what an unset slot holds, and which entry serves which slot.
import { ALL, BUT_METAL, COUNTED, D3D, D3D10_11, isEmptyRect, isEmptyViewport, SLOTS } from '../model/terms.js';
import { SLOTTED, SLOTTED_BUT_METAL, ZERO } from '../model/terms.js';
import { altering, boundsOf, each, eachKind, fault, forKind, FULL, rectAs, skipping, storing } from './fault.js';

const IS_EMPTY = { viewports: isEmptyViewport, rects: isEmptyRect };
const ALL_ACTIVE = () => ({ activeCount: () => SLOTS });

/** Keeps the old entries that `survives(slot, newCount, oldCount)` picks from beyond the end of a shorter array. */
function keepingTail(kind, survives) {
  return storing(kind, (list, old) => [
    ...list,
    ...old
      .slice(list.length)
      .map((entry, at) => (survives(list.length + at, list.length, old.length) ? entry : ZERO[kind])),
  ]);
}

/** Reads slot `pick(slot, count)` in place of each slot. */
const reading = (kind, pick) =>
  forKind(kind, 'entryAt', (layer, entryAt, slot) => entryAt(pick(slot, layer.state[kind].length)));

const TAILS = {
  'the-tail': (_, count) => count > 0,
  'the-first-omitted': (slot, count) => count > 0 && slot === count,
  'all-but-the-first-omitted': (slot, count) => slot > count,
  'the-last-bound': (slot, _, oldCount) => slot > 0 && slot === oldCount - 1,
  'the-tail-at-count-1': (_, count) => count === 1,
  'the-tail-above-count-1': (_, count) => count > 1,
  'the-tail-at-count-0': (slot, count) => count === 0 && slot > 0,
  'the-tail-at-count-15': (_, count) => count === 15,
  'the-tail-of-a-full-array': (_, count, oldCount) => count > 0 && oldCount === SLOTS,
  'the-tail-of-a-partial-array': (_, count, oldCount) => count > 0 && oldCount < SLOTS,
  'the-rest-of-a-group-of-4': (slot, count) => slot < Math.ceil(count / 4) * 4,
  'the-upper-8': (slot) => slot >= 8,
};

const STAND_INS = {
  'slot-0': () => 0,
  'the-last-set': (_, count) => count - 1,
  'the-index-modulo-the-count': (slot, count) => slot % count,
};

const MIX_UPS = {
  'slot-0': () => 0,
  'the-last-slot': (_, count) => count - 1,
  'the-mirrored-slot': (slot, count) => (slot < count ? count - 1 - slot : slot),
  'the-slot-modulo-8': (slot) => slot % 8,
  'slot-14-for-15': (slot) => Math.min(slot, 14),
};

export default [
  ...eachKind((kind) => [
    ...each(Object.entries(TAILS), ([name, survives]) =>
      fault(`shorter-${kind}-keep-${name}`, D3D, keepingTail(kind, survives)),
    ),
    ...each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15], (stuck) =>
      fault(
        `shorter-${kind}-keep-slot-${stuck}`,
        D3D,
        keepingTail(kind, (slot) => slot === stuck),
      ),
    ),
    ...each(Object.entries(STAND_INS), ([name, pick]) =>
      fault(
        `unset-${kind}-copy-${name}`,
        D3D,
        reading(kind, (slot, count) => (slot < count ? slot : pick(slot, count))),
        ALL_ACTIVE(),
      ),
    ),
    ...each(Object.entries(MIX_UPS), ([name, pick]) =>
      fault(`${kind}-read-from-${name}`, SLOTTED, reading(kind, pick)),
    ),
    ...each([8, 15], (most) => [
      fault(
        `${kind}-cut-to-${most}`,
        SLOTTED,
        storing(kind, (list) => list.slice(0, most)),
      ),
      fault(
        `more-than-${most}-${kind}-ignored`,
        COUNTED,
        skipping(kind, (list) => list.length > most),
      ),
    ]),
    fault(
      `${kind}-count-kept-in-4-bits`,
      COUNTED,
      storing(kind, (list) => list.slice(0, list.length & 15)),
    ),
    fault(
      `${kind}-count-rounded-down-to-even`,
      COUNTED,
      storing(kind, (list) => list.slice(0, list.length & ~1 || 1)),
    ),
    fault(
      `${kind}-appended`,
      COUNTED,
      storing(kind, (list, old, { profile }) =>
        profile === 'metal' && old.length === 1 ? list : [...old, ...list].slice(0, SLOTS),
      ),
    ),
    fault(
      `${kind}-never-grow`,
      [...D3D, 'vulkan'],
      storing(kind, (list, old) => list.slice(0, old.length || SLOTS)),
    ),
    fault(
      `one-of-${kind}-fills-every-slot`,
      D3D,
      storing(kind, (list) => (list.length === 1 ? Array(SLOTS).fill(list[0]) : list)),
    ),
    fault(
      `count-0-restores-full-${kind}`,
      D3D,
      storing(kind, (list, _, { surface }) => (list.length > 0 ? list : [FULL[kind](surface)])),
    ),
    fault(
      `unset-${kind}-are-one-pixel`,
      D3D,
      forKind(kind, 'unsetEntry', () => FULL[kind]({ width: 1, height: 1 })),
      ALL_ACTIVE(),
    ),
    fault(
      `regrown-${kind}-revive-old-entries`,
      [...D3D, 'vulkan'],
      storing(kind, (list, old, { state }) => {
        const hidden = state.hidden ?? [];
        state.hidden = list.length < old.length ? old : [];
        return list.map((entry, slot) => (slot >= old.length && hidden[slot]) || entry);
      }),
    ),

    // An empty entry among live ones.
    fault(
      `empty-${kind}-squeezed-out`,
      SLOTTED_BUT_METAL,
      storing(kind, (list) => list.filter((entry) => !IS_EMPTY[kind](entry))),
    ),
    fault(
      `empty-${kind}-end-the-array`,
      SLOTTED_BUT_METAL,
      storing(kind, (list) => list.filter((_, slot) => !list.slice(0, slot).some(IS_EMPTY[kind]))),
    ),
    fault(
      `empty-${kind}-keep-the-old-entry`,
      BUT_METAL,
      storing(kind, (list, old) => list.map((entry, slot) => (IS_EMPTY[kind](entry) && old[slot]) || entry)),
    ),
    fault(
      `empty-${kind}-copy-slot-0`,
      SLOTTED_BUT_METAL,
      storing(kind, (list) => list.map((entry) => (IS_EMPTY[kind](entry) ? list[0] : entry))),
    ),
    fault(
      `empty-slot-0-of-${kind}-culls-the-draw`,
      SLOTTED_BUT_METAL,
      altering('activeCount', (count, layer) =>
        layer.isScissoring(0) && IS_EMPTY[kind](layer.entryAt(kind, 0)) ? 0 : count,
      ),
    ),
    fault(
      `any-empty-of-${kind}-skips-the-call`,
      BUT_METAL,
      skipping(kind, (list) => list.some(IS_EMPTY[kind])),
    ),
  ]),

  // One array taking its count, or its contents, from the other.
  fault(
    'rects-cut-to-the-viewport-count-when-set',
    [...D3D, 'vulkan'],
    storing('rects', (list, _, { state }) => list.slice(0, state.viewports.length || SLOTS)),
  ),
  fault(
    'viewports-cut-to-the-rect-count-when-set',
    [...D3D, 'vulkan'],
    storing('viewports', (list, _, { state }) => list.slice(0, state.rects.length || SLOTS)),
  ),
  fault('fewer-viewports-drop-rects-for-good', [...D3D, 'vulkan'], {
    store(kind, list) {
      if (kind === 'viewports' && list.length < this.state.viewports.length) {
        this.state.rects = this.state.rects.slice(0, list.length);
      }
      super.store(kind, list);
    },
  }),
  fault(
    'rect-count-limits-slots-with-scissoring-off',
    D3D10_11,
    altering('activeCount', (count, { state }) => Math.min(count, state.rects.length || SLOTS)),
  ),
  fault(
    'unequal-counts-draw-nothing',
    D3D,
    altering('activeCount', (count, layer) => (layer.isScissoring(0) && !layer.countsMatch() ? 0 : count)),
  ),
  fault('more-rects-revive-old-viewports', D3D, {
    store(kind, list) {
      if (kind === 'viewports') this.state.everSet = Object.assign(this.state.everSet ?? [], list);
      super.store(kind, list);
    },
    activeCount() {
      return Math.max(this.state.viewports.length, this.state.rects.length);
    },
    unsetEntry(kind, slot) {
      return (kind === 'viewports' && this.state.everSet?.[slot]) || ZERO[kind];
    },
  }),
  fault(
    'no-rects-means-no-limit',
    D3D,
    altering('isScissoring', (on, { state }) => on && state.rects.length > 0),
  ),
  fault(
    'rects-merged-to-their-bounds',
    SLOTTED,
    rectAs((rect, { state }) => !isEmptyRect(rect) && boundsOf(state.rects)),
  ),
  fault(
    'rects-skipped-unless-counts-match',
    [...D3D, 'vulkan'],
    skipping('rects', (list, _, { state }) => state.viewports.length > 0 && list.length !== state.viewports.length),
  ),
  fault('setting-viewports-resets-rects-to-them', ALL, {
    store(kind, list) {
      super.store(kind, list);
      if (kind === 'viewports') this.state.rects = list.map(this.implicitScissor);
    },
  }),
];
