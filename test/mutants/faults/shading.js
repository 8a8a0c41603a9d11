// What the pixel shader reads and writes: its position, the index, and depth.
import { ALL, BUT_METAL, D3D, except, GL, RESETS, REVERSED_RANGES, SLOTS, SLOTTED } from '../model/terms.js';
import { sortedRange } from '../model/terms.js';
import { altering, around, fault, needing, same } from './fault.js';

/** Changes the bounds of depth that the shader writes. Vulkan and GL use the range only with depth clipping off. */
const boundsOfWritten = (change) =>
  altering('depthBounds', (bounds, layer, viewport) =>
    layer.drawCall.depth === undefined ? bounds : change(bounds, layer, viewport),
  );

const depth = [
  // Dawn: depth from the shader escaped the range.
  fault(
    'shader-depth-clamped-to-0-and-1',
    ALL,
    boundsOfWritten(() => [0, 1]),
  ),
  fault(
    'shader-depth-clamped-only-with-depth-clip-off',
    RESETS,
    boundsOfWritten((bounds, { state }) => (state.depthClip ? [0, 1] : bounds)),
  ),
  fault(
    'shader-depth-clamped-only-with-depth-clip-on',
    RESETS,
    boundsOfWritten((bounds, { state }) => (state.depthClip ? bounds : [0, 1])),
  ),
  fault(
    'shader-depth-always-clamped-to-the-range',
    GL,
    boundsOfWritten((_, __, viewport) => sortedRange(viewport)),
  ),
  fault(
    'shader-depth-clamped-only-below',
    ALL,
    boundsOfWritten(([low]) => [low, 1]),
  ),
  fault(
    'shader-depth-clamped-only-above',
    ALL,
    boundsOfWritten(([, high]) => [0, high]),
  ),
  fault(
    'shader-depth-not-clamped-in-the-full-range',
    except(ALL, 'vulkan'),
    boundsOfWritten(([low, high]) => (low === 0 && high === 1 ? [-Infinity, Infinity] : [low, high])),
  ),
  fault('shader-depth-clamped-to-the-range-of-slot-0', SLOTTED, {
    depthBounds(viewport) {
      return super.depthBounds(this.drawCall.depth === undefined ? viewport : this.viewportFor(0));
    },
  }),
  fault(
    'shader-depth-clamped-to-the-range-of-an-earlier-draw',
    ALL,
    boundsOfWritten((bounds, { state }) => (state.firstBounds ??= bounds)),
  ),
  fault(
    'shader-depth-clamped-to-a-reversed-range-unsorted',
    REVERSED_RANGES,
    boundsOfWritten((bounds, _, viewport) =>
      same(bounds, sortedRange(viewport)) ? [viewport.minDepth, viewport.maxDepth] : bounds,
    ),
  ),
  fault(
    'shader-depth-mapped-by-the-range',
    ALL,
    altering('shaderDepth', (written, layer, _, { viewport }) => layer.mapDepth(written, viewport)),
  ),
  fault('shader-depth-ignored', ALL, { shaderDepth: (_written, _pen, interpolated) => interpolated }),
  fault(
    'shader-depth-outside-the-range-is-discarded',
    ALL,
    around(
      (command) => command.depth !== undefined && command.op === 'draw',
      (layer, command, run) => {
        const [low, high] = sortedRange(layer.viewportFor(command.viewportIndices?.[0] ?? 0));
        if (command.depth >= low && command.depth <= high) run();
      },
    ),
  ),
  fault(
    'shader-depth-switches-depth-clip-off',
    ALL,
    altering('clipsDepth', (clips, { drawCall }) => clips && drawCall.depth === undefined),
  ),
];

const positionAs = (change) => altering('positionInput', ([x, y], layer, _x, _y, pen) => change(x, y, pen, layer));

const position = [
  // ANGLE: y was flipped about the viewport.
  fault(
    'position-flipped-about-the-viewport',
    ALL,
    positionAs((x, y, { viewport }) => [x, 2 * viewport.y + viewport.height - y]),
  ),
  fault(
    'position-flipped-twice-by-different-heights',
    ALL,
    positionAs((x, y, { viewport }, { surface }) => [x, y + Math.abs(viewport.height) - surface.height]),
  ),
  fault(
    'position-flipped-about-the-target',
    ALL,
    positionAs((x, y, _, { surface }) => [x, surface.height - y]),
  ),
  fault(
    'position-relative-to-the-viewport-in-x',
    ALL,
    positionAs((x, y, { viewport }) => [x - viewport.x, y]),
  ),
  fault(
    'position-relative-to-the-viewport-in-y',
    ALL,
    positionAs((x, y, { viewport }) => [x, y - viewport.y]),
  ),
  fault(
    'position-relative-to-the-scissor',
    ALL,
    positionAs((x, y, _, layer) => (layer.isScissoring(0) ? [x - layer.rectFor(0).left, y] : [x, y])),
  ),
  fault(
    'position-shifted-by-a-negative-origin',
    BUT_METAL,
    positionAs((x, y, { viewport }) => [x - Math.min(viewport.x, 0), y - Math.min(viewport.y, 0)]),
  ),
  fault(
    'position-uses-the-viewport-of-slot-0',
    SLOTTED,
    positionAs((x, y, { viewport }, layer) => [x, y - viewport.y + layer.viewportFor(0).y]),
  ),
  fault(
    'position-uses-the-viewport-of-an-earlier-draw',
    ALL,
    positionAs((x, y, { viewport }, { state }) => [x, y - viewport.y + (state.firstY ??= viewport.y)]),
  ),
  fault(
    'position-flipped-by-the-height-of-the-first-target',
    ALL,
    positionAs((x, y, _, { surface, surfaces }) => [x, y + surfaces[0].height - surface.height]),
  ),
  fault(
    'position-flipped-by-the-height-of-level-0',
    ALL,
    positionAs((x, y, _, { surface }) => [x, y + (surface.height << surface.level) - surface.height]),
  ),
  fault(
    'position-flipped-by-a-negative-height',
    ['vulkan'],
    positionAs((x, y, { viewport }, { surface }) => [x, viewport.height < 0 ? surface.height - y : y]),
  ),
];

const indexAs = (change) => altering('indexInput', (index, layer, pen) => change(index, pen, layer));

const index = [
  fault(
    'index-reads-0',
    ALL,
    indexAs(() => 0),
  ),
  fault(
    'index-reads-the-slot',
    D3D,
    indexAs((_, { slot }) => slot),
  ),
  fault(
    'index-reads-clamped-to-15',
    D3D,
    indexAs((written) => Math.min(written, 15)),
  ),
  fault(
    'index-reads-its-low-8-bits',
    D3D,
    indexAs((written) => written & 255),
  ),
  fault(
    'index-reads-its-low-3-bits',
    ALL,
    indexAs((written) => (written < SLOTS ? written & 7 : written)),
  ),
  fault(
    'index-reads-that-of-the-last-vertex',
    D3D,
    indexAs((_, { primitive }) => primitive.indices.at(-1)),
  ),
  fault(
    'index-reads-that-of-the-first-primitive',
    ALL,
    indexAs((_, __, { drawCall }) => drawCall.viewportIndices[0]),
  ),
  fault(
    'reading-the-index-stops-it-selecting',
    ALL,
    altering('indexOf', (written, { drawCall }) => (drawCall.shade === 'index' ? 0 : written)),
  ),
];

/** Apple's API pages do not say what a pixel shader reads, or what becomes of the depth that it writes. */
const withoutMetal = (mutant) => ({ ...mutant, profiles: except(mutant.profiles, 'metal') });

export default [
  ...needing('shader-depth', depth.map(withoutMetal)),
  ...needing('shade-position', position.map(withoutMetal)),
  ...needing('shade-index', index),
];
