// How a primitive picks its slot.
import { COUNTED, D3D, SLOTS, SLOTTED, SLOTTED_BUT_METAL } from '../model/terms.js';
import { after, altering, each, fault } from './fault.js';

const NARROWINGS = {
  'masked-to-4-bits': (index) => index & 15,
  'masked-to-5-bits': (index) => index & 31,
  'kept-in-8-bits': (index) => index & 0xff,
  'kept-in-16-bits': (index) => index & 0xffff,
  'kept-in-24-bits': (index) => index & 0xffffff,
  'kept-in-31-bits': (index) => index & 0x7fffffff,
  'read-as-signed': (index) => index | 0,
  'clamped-to-15': (index) => Math.min(index, 15),
  'scaled-to-bytes-with-overflow': (index) => ((index << 4) >>> 0) / 16,
};

export default [
  ...each(Object.entries(NARROWINGS), ([name, narrow]) => fault(`index-${name}`, D3D, altering('indexOf', narrow))),
  fault(
    'index-16-is-in-range',
    D3D,
    altering('slotOf', (slot, _, index) => (index === SLOTS ? index : slot)),
  ),
  fault(
    'index-15-is-out-of-range',
    SLOTTED,
    altering('slotOf', (slot) => (slot === 15 ? 0 : slot)),
  ),
  fault(
    'index-of-all-ones-means-culled',
    D3D,
    altering('slotOf', (slot, _, index) => (index === 0xffffffff ? SLOTS : slot)),
  ),
  fault('out-of-range-index-takes-the-last-bound', D3D, {
    outOfRangeSlot() {
      return this.state.viewports.length - 1;
    },
  }),
  fault(
    'out-of-range-index-keeps-the-last-slot',
    D3D,
    after('drawPrimitive', ({ state }, _, slot) => (state.lastSlot = slot)),
    {
      outOfRangeSlot() {
        return this.state.lastSlot ?? 0;
      },
    },
  ),
  fault('out-of-range-index-escapes-the-scissor', D3D, {
    slotOf(index) {
      this.isStray = index >= SLOTS;
      return super.slotOf(index);
    },
    bound(kind, slot) {
      return kind === 'rects' && this.isStray ? this.targetBox() : super.bound(kind, slot);
    },
  }),
  fault(
    'index-past-the-count-takes-slot-0',
    D3D,
    altering('slotOf', (slot, { state }) => (slot < state.viewports.length ? slot : 0)),
  ),
  fault(
    'index-at-the-count-takes-slot-0',
    D3D,
    altering('slotOf', (slot, { state }) => (slot === state.viewports.length ? 0 : slot)),
  ),
  fault(
    'index-ignored-with-one-viewport',
    D3D,
    altering('slotOf', (slot, { state }) => (state.viewports.length === 1 ? 0 : slot)),
  ),
  fault(
    'index-ignored-with-one-rect',
    [...D3D, 'metal'],
    altering('slotOf', (slot, { state }) => (state.rects.length === 1 ? 0 : slot)),
  ),
  fault('index-ignored', SLOTTED, { indexOf: () => 0 }),
  fault(
    'index-counted-from-1',
    SLOTTED,
    altering('slotOf', (slot) => Math.max(0, slot - 1)),
  ),

  ...each(
    Object.entries({
      'the-second-vertex': (indices) => indices[1] ?? indices[0],
      'the-last-vertex': (indices) => indices.at(-1),
      'the-lowest-vertex': (indices) => Math.min(...indices),
      'the-highest-vertex': (indices) => Math.max(...indices),
      'agreeing-vertices-only': (indices) => (new Set(indices).size === 1 ? indices[0] : 0),
    }),
    ([name, pick]) => fault(`index-from-${name}`, D3D, { leadingIndex: ({ indices }) => pick(indices) }),
  ),
  fault('index-from-the-first-vertex-left-by-clipping', D3D, {
    leadingIndex: ({ vertices, indices }) =>
      indices[
        Math.max(
          0,
          vertices.findIndex(([, , z]) => z >= 0),
        )
      ],
  }),
  fault('index-from-the-last-vertex-of-back-faces', D3D, {
    leadingIndex({ vertices: [a, b, c], indices }) {
      return c && (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]) ? indices[2] : indices[0];
    },
  }),

  fault('unwritten-index-keeps-the-last-written', SLOTTED_BUT_METAL, {
    indexOf(primitive) {
      return (this.state.lastIndex = primitive.indices?.[0] ?? this.state.lastIndex ?? 0);
    },
  }),
  fault('unwritten-index-is-the-last-bound', SLOTTED_BUT_METAL, {
    unwrittenIndex() {
      return Math.max(0, this.state.viewports.length - 1);
    },
  }),
  fault('unwritten-index-is-the-primitive-number', SLOTTED_BUT_METAL, {
    unwrittenIndex({ number }) {
      return number % this.state.viewports.length || 0;
    },
  }),
  fault('unwritten-index-is-the-first-live-slot', SLOTTED_BUT_METAL, {
    unwrittenIndex() {
      return Math.max(
        0,
        this.state.viewports.findIndex(({ width, height }) => width * height > 0),
      );
    },
  }),
  fault('unwritten-index-broadcasts', SLOTTED_BUT_METAL, {
    drawPrimitive(primitive, slot) {
      for (const one of primitive.indices ? [slot] : this.state.viewports.keys()) super.drawPrimitive(primitive, one);
    },
  }),
  // In Metal only a draw with several viewports and no index would show it, and that is undocumented.
  fault('one-slot-uploaded-for-a-shader-without-an-index', SLOTTED_BUT_METAL, {
    draw(command) {
      this.writesIndex = command.viewportIndices !== undefined;
      super.draw(command);
    },
    activeCount() {
      return Math.min(super.activeCount(), this.writesIndex ? SLOTS : 1);
    },
  }),
  fault(
    'pipeline-keeps-the-first-viewport-count',
    COUNTED,
    after('setRasterizer', ({ state }) => (state.pipelineCount = 0)),
    {
      activeCount() {
        return (this.state.pipelineCount ||= super.activeCount());
      },
    },
  ),
  fault('out-of-range-index-takes-the-rect-of-its-low-bits', D3D, {
    slotOf(index) {
      this.lowBits = index % SLOTS;
      return super.slotOf(index);
    },
    bound(kind, slot) {
      return kind === 'rects' ? super.bound(kind, this.lowBits) : super.bound(kind, slot);
    },
  }),
  fault(
    'out-of-range-index-wraps-when-all-slots-are-set',
    D3D,
    altering('slotOf', (slot, { state }, index) => (state.viewports.length === SLOTS ? index % SLOTS : slot)),
  ),
  fault(
    'out-of-range-index-dropped-unless-all-slots-are-set',
    D3D,
    altering('outOfRangeSlot', (slot, { state }) => (state.viewports.length === SLOTS ? slot : SLOTS)),
  ),
  fault(
    'unwritten-index-takes-the-rect-of-the-last-written',
    SLOTTED_BUT_METAL,
    after('drawPrimitive', ({ state }, { indices }, slot) => indices && (state.rectSlot = slot)),
    {
      drawPrimitive(primitive, slot) {
        this.rectSlot = primitive.indices ? slot : (this.state.rectSlot ?? 0);
        super.drawPrimitive(primitive, slot);
      },
      bound(kind, slot) {
        return super.bound(kind, kind === 'rects' ? this.rectSlot : slot);
      },
    },
  ),
];
