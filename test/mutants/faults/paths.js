// Layers have a second path for many kinds of draw. This confines a fault to one of them.
import { MODEL } from '../model/backend.js';
import { ALL, among, BUT_METAL, CLEARS, D3D, D3D11_12, FEATURES, fullViewport, GL, KINDS } from '../model/terms.js';
import { PLACE, RESTARTS, SLOTS, SLOTTED, SWITCHED } from '../model/terms.js';
import { each, fault } from './fault.js';
import arrays from './arrays.js';
import depth from './depth.js';
import depthClip from './depth-clip.js';
import enable from './enable.js';
import fractions from './fractions.js';
import indices from './indices.js';
import raster from './raster.js';
import scissors from './scissors.js';
import shipped from './shipped.js';
import viewports from './viewports.js';

const PLAIN = [arrays, depth, depthClip, enable, fractions, indices, raster, scissors, shipped, viewports].flat();

const viewportOf = ({ state, slot }) => state.viewports[slot] ?? {};

/** For each path: the profiles that have it, whether the layer is on it, and the faults to try there. */
const PATHS = {
  'past-slot-0': [
    SLOTTED,
    ({ slot }) => slot > 0,
    [
      'negative-x-clamped',
      'viewport-squeezed-to-the-target-bottom',
      'half-width-rounded-down',
      'no-perspective-divide',
      'negative-w-not-clipped',
      'equal-depths-mean-the-full-range',
      'depth-clamped-at-the-vertices',
      'far-plane-excludes-w',
      'clipped-after-the-depth-range',
      'ties-go-to-bottom-left',
    ],
  ],
  'in-slot-15': [
    SLOTTED,
    ({ slot }) => slot === SLOTS - 1,
    ['no-far-plane', 'transform-floors-x', 'reversed-range-sorted'],
  ],
  'with-scissoring-off': [
    SWITCHED,
    ({ state }) => !state.scissorEnable,
    ['transform-floors-x', 'half-width-rounded-down', 'index-from-the-last-vertex', '17-viewports-applied'],
  ],
  'with-depth-clip-off': [
    ALL,
    ({ state }) => !state.depthClip,
    ['depth-not-divided-by-w', 'no-implicit-scissor', 'negative-x-clamped'],
    'depth',
  ],
  'with-a-depth-buffer': [
    ALL,
    ({ surface }) => surface.depth,
    ['rect-of-zero-width-is-no-limit', 'empty-viewport-is-the-target', 'negative-left-keeps-the-size'],
    'depth',
  ],
  'with-unequal-counts': [
    D3D,
    ({ state }) => state.viewports.length !== state.rects.length,
    ['oversize-right-draws-nothing', 'no-implicit-scissor', 'rect-of-zeros-is-no-limit'],
  ],
  'after-a-restart': [
    RESTARTS,
    ({ past }) => past.has('restart'),
    ['empty-viewport-is-the-target', 'index-masked-to-4-bits', 'no-implicit-scissor'],
  ],
  'after-a-clear': [CLEARS, ({ past }) => past.has('clear'), ['rect-of-zeros-is-no-limit', 'no-far-plane']],
  'on-an-odd-target': [
    ALL,
    ({ surface }) => surface.width % 2 === 1,
    ['rect-right-one-more', 'rect-origin-at-the-bottom', 'depth-range-ignored'],
  ],
  'on-a-tall-target': [
    ALL,
    ({ surface }) => surface.height > surface.width,
    ['oversize-right-draws-nothing', 'viewport-squeezed-to-the-target-bottom'],
  ],
  'with-a-negative-origin': [
    BUT_METAL,
    (layer) => viewportOf(layer).x < 0,
    ['never-scissors', 'rect-right-read-as-width', 'depth-range-ignored'],
  ],
  'with-a-full-viewport': [
    ALL,
    (layer) => PLACE.every((field) => viewportOf(layer)[field] === fullViewport(layer.surface)[field]),
    ['depth-range-ignored', 'depth-clamped-to-0-and-1', 'no-far-plane'],
  ],
  'with-a-fractional-viewport': [
    D3D11_12,
    (layer) => PLACE.some((field) => viewportOf(layer)[field] % 1),
    ['rect-right-one-more', 'depth-range-ignored'],
  ],
  'on-a-large-target': [
    ALL,
    ({ surface }) => Math.min(surface.width, surface.height) >= 256,
    [
      'rect-right-one-more',
      'rect-bottom-rounded-down-to-a-quad',
      'guard-band-shows',
      'index-ignored',
      'rects-read-from-slot-0',
      'rect-of-zeros-is-no-limit',
      'negative-x-clamped',
      'depth-range-ignored',
    ],
  ],
  'in-a-long-draw': [
    ALL,
    ({ drawCall }) => drawCall?.vertices.length > 1000,
    ['never-scissors', 'guard-band-shows', 'index-ignored', 'rects-read-from-slot-0'],
  ],
  'with-a-negative-height': [
    ['vulkan'],
    (layer) => viewportOf(layer).height < 0,
    ['never-scissors', 'depth-range-ignored', 'negative-x-clamped', 'no-perspective-divide'],
  ],
  'after-a-change-of-target': [
    ALL,
    ({ past }) => past.has('setTarget'),
    ['index-ignored', 'rect-of-zeros-is-no-limit', 'negative-x-clamped', 'oversize-right-draws-nothing'],
    'targets',
  ],
  'with-static-state': [
    ['vulkan'],
    ({ state }) => Array.isArray(state.pipeline?.rects),
    ['rect-of-zeros-is-no-limit', 'oversize-right-draws-nothing', 'negative-x-clamped', 'reversed-range-sorted'],
    'pipelines',
  ],
  'with-the-upper-origin': [
    GL,
    ({ state }) => state.clipOrigin === 'upper-left',
    ['guard-band-shows', 'negative-y-clamped', 'rects-read-from-slot-0', 'depth-range-ignored'],
    'clip-control',
  ],
  'with-no-attachment': [
    ALL,
    ({ surface }) => surface.storage,
    ['index-ignored', 'guard-band-shows', 'no-implicit-scissor', 'rect-of-zeros-is-no-limit', 'negative-x-clamped'],
    'no-attachment',
  ],
  'late-in-a-long-stream': [
    ALL,
    ({ executed }) => executed > 500,
    ['never-scissors', 'index-ignored', 'guard-band-shows', 'rect-of-zeros-is-no-limit'],
  ],
  'on-a-tiny-target': [
    ALL,
    ({ surface }) => Math.max(surface.width, surface.height) <= 8,
    ['never-scissors', 'index-ignored', 'guard-band-shows', 'negative-x-clamped'],
  ],
  'on-a-multisampled-target': [
    ALL,
    ({ surface }) => surface.samples.length > 1,
    [
      'rect-of-zeros-is-no-limit',
      'negative-x-clamped',
      'negative-left-keeps-the-size',
      'oversize-right-draws-nothing',
      'guard-band-shows',
    ],
    'multisample',
  ],
  'on-a-mip-level': [
    ALL,
    ({ surface }) => surface.level > 0,
    ['index-ignored', 'rect-of-zeros-is-no-limit', 'oversize-right-draws-nothing', 'negative-x-clamped'],
    'subresources',
  ],
  'for-lines': [
    ALL,
    ({ drawCall }) => drawCall?.topology === 'line-list',
    ['rect-right-one-more', 'negative-x-clamped', 'negative-left-keeps-the-size', 'depth-range-ignored'],
    'points-lines',
  ],
  'for-points': [
    ALL,
    ({ drawCall }) => drawCall?.topology === 'point-list',
    ['rect-right-one-more', 'negative-x-clamped', 'negative-left-keeps-the-size', 'depth-range-ignored'],
    'points-lines',
  ],
  'in-a-bundle': [
    ALL,
    ({ outerOp }) => outerOp === 'executeBundle',
    ['rect-of-zeros-is-no-limit', 'no-implicit-scissor', 'negative-x-clamped', 'depth-range-ignored'],
    'bundles',
  ],
  'in-a-command-list': [
    ALL,
    ({ outerOp }) => outerOp === 'executeCommandList',
    ['rect-of-zeros-is-no-limit', 'no-implicit-scissor', 'negative-left-keeps-the-size', 'depth-range-ignored'],
    'deferred',
  ],
};

/** Keeps what the paths look at, and translates the state afresh for each draw. */
const tracking = () => ({
  beginScene(scene) {
    Object.assign(this, { past: new Set(), slot: 0, executed: 0, drawCall: undefined, outerOp: undefined });
    super.beginScene(scene);
  },
  execute(command) {
    for (const kind of KINDS) this.invalidate(kind);
    if (command.commands) this.outerOp = command.op;
    super.execute(command);
    if (command.commands) this.outerOp = undefined;
    this.past.add(command.op);
    this.executed++;
  },
  viewportFor(slot) {
    return super.viewportFor((this.slot = slot));
  },
  scissorFor(slot) {
    return super.scissorFor((this.slot = slot));
  },
  drawPrimitive(primitive, slot) {
    super.drawPrimitive(primitive, (this.slot = slot));
  },
});

/** A mutant that has the fault of another on one path, and is correct on the rest. */
function confined({ name, profiles, steps, feature }, path) {
  const [withPath, isOnPath, , pathFeature] = PATHS[path];
  const switched = {};
  for (const step in steps) {
    if (steps[step] === MODEL.steps[step]) continue;
    switched[step] = function (...given) {
      return (isOnPath(this) ? steps : MODEL.steps)[step].apply(this, given);
    };
  }
  const shared = among(among(profiles, withPath), FEATURES[pathFeature] ?? ALL);
  return {
    ...fault(`${name}-${path}`, shared, switched, tracking()),
    feature: pathFeature ?? feature,
  };
}

export default each(Object.entries(PATHS), ([path, [, , names]]) =>
  names.map((wanted) =>
    confined(
      PLAIN.find(({ name }) => name === wanted),
      path,
    ),
  ),
);
