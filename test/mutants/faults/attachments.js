// Targets that are a mip level or a layer, or are attached in place of another, and drawing with no attachment.
import { ALL, CLEARS, EDGES, except, fullRect, fullViewport, GL, intersect, KEEPS_STATE } from '../model/terms.js';
import { mapFields, OVERSIZE_RECTS, PASSES, PLACE, SLOTTED, SWITCHED, ZERO } from '../model/terms.js';
import { defaults, reset } from './boundary.js';
import { after, altering, around, boundsOf, each, eachKind, fault, following, forKind, FULL, isOp } from './fault.js';
import { missing, needing, pixelsOf, rectAs, viewportAs, withSeparateFlags } from './fault.js';

const isSubresource = ({ surface }) => surface.level > 0;
const baseOf = ({ width, height, level }) => ({ width: width << level, height: height << level });
const shrunk = ({ width, height, level }) => ({
  width: Math.max(1, width >> level),
  height: Math.max(1, height >> level),
});
const baseExcess = ({ surface }) => baseOf(surface).height - surface.height;
const WITH_FULL_DEFAULTS = [...PASSES, ...GL];

const subresources = [
  fault(
    'default-viewports-sized-by-level-0',
    WITH_FULL_DEFAULTS,
    defaults(({ surface }, { viewports }) => ({ viewports: viewports.map(() => fullViewport(baseOf(surface))) })),
  ),
  ...eachKind((kind) => [
    fault(
      `default-${kind}-shrunk-twice-by-the-level`,
      WITH_FULL_DEFAULTS,
      defaults(({ surface }, state) => ({ [kind]: state[kind].map(() => FULL[kind](shrunk(surface))) })),
    ),
  ]),
  fault(
    'viewport-flipped-by-the-height-of-level-0',
    ALL,
    viewportAs(({ y }, layer) => ({ y: y + baseExcess(layer) })),
  ),
  fault(
    'rect-flipped-by-the-height-of-level-0',
    ALL,
    rectAs((rect, layer) => mapFields(rect, ['top', 'bottom'], (edge) => edge + baseExcess(layer))),
  ),
  fault(
    'viewport-scaled-by-the-level',
    ALL,
    viewportAs((v, { surface }) => mapFields(v, PLACE, (value) => value / 2 ** surface.level)),
  ),
  fault(
    'rect-scaled-by-the-level',
    ALL,
    rectAs((rect, layer) => isSubresource(layer) && mapFields(rect, EDGES, (edge) => edge >> layer.surface.level)),
  ),
  fault(
    'scissors-cut-to-a-level-shrunk-twice',
    ALL,
    altering('targetBox', (box, { surface }) => intersect(box, fullRect(shrunk(surface)))),
  ),
  fault(
    'level-above-1-is-sized-as-level-1',
    ALL,
    viewportAs(
      ({ y }, { surface }) => surface.level > 1 && { y: y + (surface.height << (surface.level - 1)) - surface.height },
    ),
  ),
  fault(
    'scissors-cut-to-level-0-spill-into-the-next-row',
    except(OVERSIZE_RECTS, 'vulkan'),
    altering('targetBox', (box, { surface }) => ({ ...box, right: box.right << surface.level })),
    altering('writableBox', (box, layer, { scissor, viewport }, position) =>
      isSubresource(layer) ? intersect(scissor, layer.viewportBox(viewport, position)) : box,
    ),
  ),
  fault('rects-validated-against-level-0', PASSES, altering('attachmentSize', baseOf)),
  fault(
    'clear-of-a-level-shrunk-twice',
    CLEARS,
    altering('clearBox', (box, { surface }) => intersect(box, fullRect(shrunk(surface)))),
  ),
  fault('viewport-index-also-selects-the-layer', SLOTTED, {
    drawPrimitive(primitive, slot) {
      if (this.surface.layer === 0 || slot === 0) super.drawPrimitive(primitive, slot);
    },
  }),
  fault(
    'layer-is-added-to-the-index',
    SLOTTED,
    altering('indexOf', (index, { surface }, { indices }) => (indices ? index + surface.layer : index)),
  ),
  fault(
    'change-of-level-goes-unnoticed',
    KEEPS_STATE,
    withSeparateFlags(),
    after('flush', (layer) => (layer.flushedOn = layer.surface)),
    missing('setTarget', ({ flushedOn, surface }) => flushedOn && flushedOn.level !== surface.level),
  ),
];

const whenBare = (step, change) =>
  altering(step, (result, layer, ...given) => (layer.surface.storage ? change(result, layer, ...given) : result));

const noAttachment = [
  // DXMT and MoltenVK: with no target, the size to cut the scissor to was 0 or 1.
  ...each([0, 1], (side) =>
    fault(
      `no-attachment-cuts-scissors-to-${side}`,
      ALL,
      whenBare('targetBox', () => fullRect({ width: side, height: side })),
    ),
  ),
  fault(
    'no-attachment-with-scissoring-off-draws-nothing',
    SWITCHED,
    whenBare('scissorFor', (box, layer, slot) => (layer.isScissoring(slot) ? box : ZERO.rects)),
  ),
  fault(
    'no-attachment-sized-by-the-extent-of-viewport-0',
    ALL,
    whenBare('targetBox', (box, layer) =>
      intersect(box, fullRect(mapFields(layer.viewportFor(0), PLACE, (value) => Math.ceil(Math.abs(value))))),
    ),
  ),
  fault(
    'no-attachment-sized-by-viewport-0',
    ALL,
    whenBare('targetBox', (box, layer) => intersect(box, { ...pixelsOf(layer.viewportFor(0)), left: 0, top: 0 })),
  ),
  fault(
    'no-attachment-sized-by-the-first-draw',
    ALL,
    whenBare('targetBox', (box, { state }) =>
      intersect(box, (state.bareBox ??= { ...boundsOf(state.viewports.map(pixelsOf)), left: 0, top: 0 })),
    ),
  ),
  fault(
    'no-attachment-is-upside-down',
    ALL,
    whenBare('viewportFor', (v, { surface }) => ({ ...v, y: surface.height - v.y - v.height })),
  ),
  fault(
    'no-attachment-scissors-after-the-shader',
    ALL,
    whenBare('isScissoring', () => false),
  ),
];

const isAttach = (command) => command.op === 'setTarget' && command.attach;

const attachments = [
  fault(
    'scissors-stale-after-a-new-attachment',
    GL,
    around(isAttach, ({ dirty }, _, run) => {
      const wasDirty = dirty.rects;
      run();
      dirty.rects = wasDirty;
    }),
  ),
  ...eachKind((kind) => [
    fault(`new-attachment-resets-${kind}`, GL, following(isAttach, reset(kind))),
    fault(
      `${kind}-flipped-by-the-height-of-the-old-attachment`,
      GL,
      around(isOp('setTarget'), (layer, { attach }, run) => {
        const { height } = layer.surface;
        run();
        layer.state.excess = attach ? layer.surface.height - height : 0;
        layer.invalidate(kind);
      }),
      after('store', ({ state }, given) => given === kind && (state.excess = 0)),
      forKind(kind, 'entryAt', ({ state }, entryAt, slot) =>
        mapFields(entryAt(slot), kind === 'rects' ? ['top', 'bottom'] : ['y'], (y) => y + (state.excess ?? 0)),
      ),
    ),
  ]),
  fault(
    'clear-sized-by-the-old-attachment',
    GL,
    around(isOp('setTarget'), (layer, { attach }, run) => {
      layer.state.oldBox = attach ? fullRect(layer.surface) : undefined;
      run();
    }),
    altering('clearBox', (box, { state }) => intersect(box, state.oldBox ?? box)),
  ),
];

export default [
  ...needing('subresources', subresources),
  ...needing('no-attachment', noAttachment),
  ...needing('attachments', attachments),
];
