// What is Vulkan's own: pipelines with static state, negative heights, the render area and secondary command buffers.
import { fillBox } from '../model/surface.js';
import { clamp, edgesOf, fullRect, intersect, KINDS, mapFields, ZERO } from '../model/terms.js';
import { after, altering, around, commandAs, each, eachKind, fault, forKind, FULL, isOp, mirrored } from './fault.js';
import { missing, needing, rectAs, same, skipping, storing, viewportAs } from './fault.js';

const VULKAN = ['vulkan'];
const isStatic = (pipeline, kind) => Array.isArray(pipeline[kind]);
const applying = (kind, change) => forKind(kind, 'applyStatic', (layer, apply, list) => apply(change(list, layer)));

/** Binds `patch(pipeline, layer)`, if any, in place of each pipeline. */
const binding = (patch) => ({
  usePipeline(pipeline, cause) {
    super.usePipeline({ ...pipeline, ...patch(pipeline, this) }, cause);
  },
});

const pipelines = [
  ...eachKind((kind) => [
    // MoltenVK: a dynamic value that was set under a static pipeline was lost.
    fault(
      `${kind}-set-under-a-static-pipeline-are-lost`,
      VULKAN,
      around(
        (command) => command.op.startsWith('set') && kind in command,
        ({ state }, _, run) => isStatic(state.pipeline, kind) || run(),
      ),
    ),
    // MoltenVK: a dynamic value reached a pipeline that had static ones.
    fault(
      `dynamic-${kind}-outrank-static-ones`,
      VULKAN,
      after(
        'execute',
        ({ state }, command) => command.op.startsWith('set') && kind in command && (state.isDynamic = true),
      ),
      forKind(kind, 'applyStatic', ({ state }, apply, list) => state.isDynamic || apply(list)),
    ),
    fault(
      `static-${kind}-outrank-later-dynamic-ones`,
      VULKAN,
      after('applyStatic', ({ state }, given, list) => given === kind && (state.fixed = list)),
      forKind(kind, 'entryAt', ({ state }, entryAt, slot) => state.fixed?.[slot] ?? entryAt(slot)),
    ),
    fault(
      `static-${kind}-applied-only-by-the-first-pipeline`,
      VULKAN,
      applying(kind, (list, { state }) => (state.firstStatic ??= list)),
    ),
    fault(
      `static-${kind}-fill-only-slot-0`,
      VULKAN,
      applying(kind, (list) => list.slice(0, 1)),
    ),
    fault(
      `static-${kind}-of-slot-0-serve-all`,
      VULKAN,
      applying(kind, (list) => list.map(() => list[0])),
    ),
    fault(
      `static-${kind}-not-applied-when-the-pipeline-is-bound-again`,
      VULKAN,
      forKind(kind, 'applyStatic', ({ state }, apply, list) => {
        if (!same(list, state.lastStatic)) apply(list);
        state.lastStatic = list;
      }),
    ),
    fault(
      `static-${kind}-not-applied-again-in-a-new-command-buffer`,
      VULKAN,
      after('beginScene', (layer) => (layer.lastPipeline = undefined)),
      after('usePipeline', (layer, pipeline) => (layer.lastPipeline = pipeline)),
      forKind(
        kind,
        'applyStatic',
        (layer, apply, list) =>
          (layer.state[kind].length === 0 && same(list, layer.lastPipeline?.[kind])) || apply(list),
      ),
    ),
    fault(
      `static-${kind}-left-out-of-the-pipeline-key`,
      VULKAN,
      applying(kind, (list, layer) => ((layer.cache ??= {})[list.length] ??= list)),
    ),
    fault(
      `static-${kind}-dirty-nothing`,
      VULKAN,
      around(isOp('bindPipeline'), ({ dirty, state }, pipeline, run) => {
        const [wasDirty, wasStatic] = [dirty[kind], isStatic(state.pipeline, kind)];
        run();
        if (wasStatic && isStatic(pipeline, kind)) dirty[kind] = wasDirty;
      }),
    ),
    fault(
      `dynamic-pipeline-resets-${kind}`,
      VULKAN,
      after('bindPipeline', (layer, pipeline) => isStatic(pipeline, kind) || layer.store(kind, [])),
    ),
    fault(
      `static-${kind}-wipe-the-other-kind`,
      VULKAN,
      after('bindPipeline', (layer, pipeline) => {
        const other = KINDS.find((one) => one !== kind);
        if (isStatic(pipeline, kind) && !isStatic(pipeline, other)) layer.store(other, []);
      }),
    ),
    fault(
      `static-${kind}-need-the-other-kind-static`,
      VULKAN,
      forKind(
        kind,
        'applyStatic',
        ({ state }, apply, list) => KINDS.every((one) => isStatic(state.pipeline, one)) && apply(list),
      ),
    ),
    fault(
      `${kind}-set-under-a-static-pipeline-are-not-uploaded`,
      VULKAN,
      around(
        (command) => command.op.startsWith('set') && kind in command,
        ({ state }, _, run) => {
          state.isHeld = isStatic(state.pipeline, kind);
          run();
        },
      ),
      forKind(
        kind,
        'upload',
        ({ state }, upload, list) => (state.isHeld && !isStatic(state.pipeline, kind)) || upload(list),
      ),
    ),
    fault(
      `${kind}-set-while-discarding-are-lost`,
      VULKAN,
      skipping(kind, (_list, _old, layer) => layer.discards()),
    ),
    fault(
      `discarded-draw-takes-the-dirty-flag-of-${kind}`,
      VULKAN,
      forKind(kind, 'upload', (layer, upload, list) => layer.discards() || upload(list)),
      missing('bindPipeline'),
      missing('setRasterizer'),
    ),
    fault(
      `static-${kind}-lost-at-a-clear`,
      VULKAN,
      after('clear', (layer) => isStatic(layer.state.pipeline, kind) && layer.store(kind, [FULL[kind](layer.surface)])),
    ),
    fault(
      `static-${kind}-lost-at-a-new-pass`,
      VULKAN,
      after('breakPass', (layer) => isStatic(layer.state.pipeline, kind) && layer.store(kind, [])),
    ),
    fault(
      `${kind}-cut-to-the-count-of-the-pipeline-when-set`,
      VULKAN,
      storing(kind, (list, _, { state }) =>
        typeof state.pipeline[kind] === 'number' ? list.slice(0, state.pipeline[kind]) : list,
      ),
    ),
  ]),
  fault(
    'static-viewports-drop-the-range',
    VULKAN,
    applying('viewports', (list) => list.map((v) => ({ ...v, minDepth: 0, maxDepth: 1 }))),
  ),
  fault(
    'static-viewports-lose-a-negative-height',
    VULKAN,
    applying('viewports', (list) => list.map(upright)),
  ),
  fault(
    'static-rects-cut-to-the-target-when-bound',
    VULKAN,
    applying('rects', (list, layer) =>
      list.map((rect) =>
        mapFields(rect, ['right'], (right) => Math.max(rect.left, Math.min(right, layer.surface.width))),
      ),
    ),
  ),
  fault('larger-count-of-a-pipeline-dirties-nothing', VULKAN, missing('bindPipeline')),
  fault(
    'count-of-a-pipeline-outlives-it',
    VULKAN,
    binding(
      ({ viewports }, { state }) =>
        viewports === undefined &&
        typeof state.pipeline.viewports === 'number' && { viewports: state.pipeline.viewports },
    ),
  ),
  fault(
    'dynamic-count-outranks-that-of-a-pipeline',
    VULKAN,
    after('setViewports', ({ state }, { viewports }) => (state.counted = viewports.length)),
    altering('activeCount', (count, { state }) => state.counted ?? count),
  ),
  fault(
    'static-viewports-are-not-clamped-to',
    VULKAN,
    altering('depthBounds', (bounds, { state }) => (isStatic(state.pipeline, 'viewports') ? [0, 1] : bounds)),
  ),
  fault('discard-ignored', VULKAN, { discards: () => false }),
  fault(
    'discard-sticks',
    VULKAN,
    binding((_, { state }) => state.pipeline.discard && { discard: true }),
  ),
  fault(
    'discard-stops-a-clear',
    VULKAN,
    altering('clearBox', (box, layer) => (layer.discards() ? ZERO.rects : box)),
  ),
];

function upright(viewport) {
  return { ...viewport, y: edgesOf(viewport).top, height: Math.abs(viewport.height) };
}

const flippedAs = (patch) => viewportAs((viewport, ...rest) => viewport.height < 0 && patch(viewport, ...rest));

const heights = [
  fault('negative-height-not-flipped', VULKAN, flippedAs(upright)),
  fault(
    'negative-height-loses-its-sign',
    VULKAN,
    flippedAs(({ height }) => ({ height: -height })),
  ),
  fault(
    'negative-height-draws-nothing',
    VULKAN,
    flippedAs(() => ZERO.viewports),
  ),
  fault(
    'negative-height-flips-about-the-target',
    VULKAN,
    flippedAs(({ y, height }, { surface }) => ({ y: surface.height - y - height })),
  ),
  fault(
    'negative-height-is-one-row-off',
    VULKAN,
    flippedAs(({ y }) => ({ y: y - 1 })),
  ),
  fault(
    'negative-height-flips-only-in-slot-0',
    VULKAN,
    flippedAs((viewport, _, slot) => slot > 0 && upright(viewport)),
  ),
  fault(
    'negative-height-in-slot-0-flips-every-slot',
    VULKAN,
    viewportAs((v, { state }) => v.height * state.viewports[0]?.height < 0 && { y: v.y + v.height, height: -v.height }),
  ),
  fault(
    'negative-height-past-the-target-is-squeezed',
    VULKAN,
    flippedAs(
      ({ y, height }, { surface }) => y > surface.height && { y: surface.height, height: height + y - surface.height },
    ),
  ),
  fault(
    'negative-height-mirrors-the-scissor',
    VULKAN,
    rectAs((rect, layer, slot) => layer.viewportFor(slot).height < 0 && mirrored(rect, layer.surface)),
  ),
  fault(
    'negative-height-is-not-clipped',
    VULKAN,
    altering('viewportBox', (box, _, { height }) => (height < 0 ? { ...box, top: -Infinity, bottom: Infinity } : box)),
  ),
  fault(
    'negative-height-is-invalid',
    VULKAN,
    altering('isValidViewport', (valid, _, { height }) => valid && height >= 0),
  ),
  fault(
    'viewport-filter-ignores-a-flip',
    VULKAN,
    skipping('viewports', (list, old) => same(list.map(upright), old.map(upright))),
  ),
  // gfx and MoltenVK: a clear left the viewport the other way up.
  fault(
    'clear-undoes-a-negative-height',
    VULKAN,
    after('clear', (layer) => layer.store('viewports', layer.state.viewports.map(upright))),
  ),
  ...needing('depth', [
    fault(
      'negative-height-reverses-the-range',
      VULKAN,
      flippedAs(({ minDepth, maxDepth }) => ({ minDepth: maxDepth, maxDepth: minDepth })),
    ),
  ]),
];

const areaAs = (change) => after('beginPass', (layer) => (layer.renderArea = change(layer.renderArea, layer)));
const atOrigin = ({ left, top, right, bottom }) => ({ left: 0, top: 0, right: right - left, bottom: bottom - top });

const areas = [
  ...each(['color', 'depth'], (aspect) => [
    fault(
      `opening-${aspect}-clear-ignores-the-area`,
      VULKAN,
      altering('loadBox', (box, { surface }, given) => (given === aspect ? fullRect(surface) : box)),
    ),
    fault(
      `opening-${aspect}-clear-ignores-the-offset-of-the-area`,
      VULKAN,
      altering('loadBox', (box, _, given) => (given === aspect ? atOrigin(box) : box)),
    ),
  ]),
  fault(
    'opening-clear-starts-at-the-origin',
    VULKAN,
    altering('loadBox', (box) => ({ ...box, left: 0, top: 0 })),
  ),
  fault(
    'opening-clear-rounded-out-to-tiles',
    VULKAN,
    altering('loadBox', (box, { surface }) =>
      intersect(fullRect(surface), {
        left: box.left & ~3,
        top: box.top & ~3,
        right: (box.right + 3) & ~3,
        bottom: (box.bottom + 3) & ~3,
      }),
    ),
  ),
  fault(
    'area-of-the-last-pass-limits-the-opening-clear',
    VULKAN,
    around(isOp('beginPass'), (layer, _, run) => {
      layer.lastArea = layer.renderArea;
      run();
    }),
    altering('loadBox', (box, { lastArea }) => intersect(box, lastArea)),
  ),
  fault(
    'draws-cut-to-the-extent-of-the-area',
    VULKAN,
    areaAs((area) => intersect(area, atOrigin(area))),
  ),
  fault(
    'viewports-relative-to-the-area',
    VULKAN,
    viewportAs(({ x, y }, { renderArea }) => ({ x: x + renderArea.left, y: y + renderArea.top })),
    after('beginPass', (layer) => layer.invalidate('viewports')),
  ),
  fault(
    'rects-relative-to-the-area',
    VULKAN,
    rectAs((rect, { renderArea: { left, top } }) => ({
      left: rect.left + left,
      top: rect.top + top,
      right: rect.right + left,
      bottom: rect.bottom + top,
    })),
  ),
  fault(
    'viewports-squeezed-to-the-area',
    VULKAN,
    viewportAs(
      (v, { renderArea, surface }) =>
        renderArea.right < surface.width && { width: clamp(renderArea.right - v.x, 0, v.width) },
    ),
    after('beginPass', (layer) => layer.invalidate('viewports')),
  ),
  fault('scissors-stay-cut-to-the-last-area', VULKAN, missing('beginPass')),
  fault(
    'rects-cut-to-the-area-when-set',
    VULKAN,
    storing('rects', (list, _, { renderArea, surface }) =>
      same(renderArea, fullRect(surface)) ? list : list.map((rect) => intersect(rect, renderArea)),
    ),
  ),
  fault(
    'area-outlives-its-pass',
    VULKAN,
    commandAs(isOp('beginPass'), ({ area }, { renderArea }) => ({ area: area ?? renderArea })),
  ),
  fault(
    'area-outlives-its-command-buffer',
    VULKAN,
    around(isOp('restart'), (layer, _, run) => {
      const { renderArea } = layer;
      run();
      layer.renderArea = renderArea;
    }),
  ),
  fault(
    'pixels-outside-the-area-are-lost',
    VULKAN,
    after('beginPass', ({ surface, renderArea }) =>
      fillBox(surface, { ...fullRect(surface), bottom: renderArea.top }, [0, 0, 0, 255]),
    ),
  ),
  fault(
    'rect-clear-relative-to-the-area',
    VULKAN,
    altering('clearedRects', (rects, { renderArea }) =>
      rects.map((rect) =>
        intersect(
          renderArea,
          mapFields(rect, ['left', 'right'], (edge) => edge + renderArea.left),
        ),
      ),
    ),
  ),
];

const secondaries = eachKind((kind) => [
  fault(`secondary-cannot-set-${kind}`, VULKAN, {
    executeBundled(command) {
      if (!(kind in command)) super.executeBundled(command);
    },
  }),
  fault(
    `secondary-draws-with-the-${kind}-of-the-primary`,
    VULKAN,
    around(isOp('executeBundle'), (layer, command, run) => {
      const outer = layer.state[kind];
      run({
        ...command,
        commands: command.commands.map((inner) =>
          kind in inner && outer.length > 0 ? { ...inner, [kind]: outer } : inner,
        ),
      });
    }),
  ),
  fault(
    `secondary-draws-with-its-last-${kind}`,
    VULKAN,
    commandAs(isOp('executeBundle'), ({ commands }) => ({
      commands: commands.map((inner) => (kind in inner ? commands.findLast((one) => kind in one) : inner)),
    })),
  ),
  fault(
    `${kind}-filter-of-the-primary-outlives-a-secondary`,
    VULKAN,
    around(isOp('executeBundle'), (layer, _, run) => {
      const outer = layer.state[kind];
      run();
      layer.state.shadow = outer;
    }),
    skipping(kind, (list, _, { state }) => same(list, state.shadow)),
  ),
  fault(
    `${kind}-filter-of-a-secondary-starts-from-the-primary`,
    VULKAN,
    {
      switchState(state, cause) {
        super.switchState(cause === 'beginBundle' ? { ...state, shadow: this.state[kind] } : state, cause);
      },
    },
    skipping(kind, (list, _, { state }) => same(list, state.shadow)),
  ),
  fault(
    `secondary-sets-only-slot-0-of-${kind}`,
    VULKAN,
    commandAs(isOp('executeBundle'), ({ commands }) => ({
      commands: commands.map((inner) => (kind in inner ? { ...inner, [kind]: inner[kind].slice(0, 1) } : inner)),
    })),
  ),
]);

export default [
  ...needing('pipelines', pipelines),
  ...heights,
  ...needing('render-area', areas),
  ...needing('bundles', secondaries),
];
