// Effects that take the right state and get its values or its meaning wrong.
import { coveringState, NO_RECT } from '../../../reference/state.js';
import { edgesOf, pixelsInside } from '../../../reference/transform.js';
import { wholeOf } from '../../../spec/rect.js';
import type { Rect, Vertex, Viewport } from '../../../spec/scene.js';
import { AXES, spanOf, withSpan, type Axis } from '../parts.js';
import type { Site } from '../sites.js';
import { effect, type Effect, type View } from './effect.js';

const { floor, ceil, round, min, max, abs } = Math;

type Span = [near: number, far: number];
/** The names of the fields that an effect touches, such as "left" or "left or top". */
type Names = Record<keyof Axis, string>;

/** The effect on both axes, and on each alone. */
function onAxes(
  field: 'viewport' | 'rect',
  rule: string,
  says: (names: Names) => string,
  change: (span: Span, context: { side: number; viewport: Span }) => Span,
): Effect[] {
  const both = { origin: 'x or y', size: 'width or height', near: 'left or top', far: 'right or bottom' };
  return [AXES, [AXES[0]], [AXES[1]]].map((axes) =>
    effect(says(axes.length > 1 ? both : axes[0]), rule, (view, { size }) => {
      let entry: Viewport | Rect = view[field];
      for (const axis of axes) {
        const span = spanOf(entry, axis);
        const [near, far] = change(span, { side: size[axis.size], viewport: spanOf(view.viewport, axis) });
        if (near !== span[0] || far !== span[1]) entry = withSpan(entry, axis, near, far);
      }
      return { [field]: entry };
    }),
  );
}

/** The effect on the near edges, on the far edges, and on all. */
function onEdges(rule: string, says: string, change: (edge: number) => number): Effect[] {
  return [
    effect(`a scissor rectangle's edges are ${says}`, rule, ({ rect: { left, top, right, bottom } }) => ({
      rect: { left: change(left), top: change(top), right: change(right), bottom: change(bottom) },
    })),
    ...onAxes(
      'rect',
      rule,
      ({ near }) => `a scissor rectangle's ${near} edge is ${says}`,
      ([near, far]) => [change(near), far],
    ),
    ...onAxes(
      'rect',
      rule,
      ({ far }) => `a scissor rectangle's ${far} edge is ${says}`,
      ([near, far]) => [near, change(far)],
    ),
  ];
}

const slid = ([near, far]: Span, to: number): Span => [to, far + to - near];

const SCISSOR: Effect[] = [
  effect('the scissor rectangle is ignored', 'scissor-test', () => ({ scissorTest: false })),
  effect('the scissor rectangle lets nothing through', 'scissor-test', () => ({ rect: NO_RECT })),
  effect('the scissor rectangle applies even while the test is off', 'scissor-enable', () => ({ scissorTest: true })),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ near }) => `a scissor rectangle's ${near} edge is ignored`,
    ([, far]) => [0, far],
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far }) => `a scissor rectangle's ${far} edge is ignored`,
    ([near], { side }) => [near, side],
  ),
  ...onEdges('scissor-test', 'taken as 1 more than given', (edge) => edge + 1),
  ...onEdges('scissor-test', 'taken as 1 less than given', (edge) => edge - 1),
  ...onEdges('scissor-test', 'rounded down to an even number', (edge) => edge - (edge & 1)),
  ...onEdges('scissor-test', 'rounded up to an even number', (edge) => edge + (edge & 1)),
  ...onEdges('oversize-scissor', 'wrapped at 65536', (edge) => (edge > 0 ? edge % 65536 : edge)),
  ...onEdges('oversize-scissor', 'cut to a signed 16-bit number', (edge) => (edge << 16) >> 16),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far, size }) => `a scissor rectangle's ${far} edge is used as its ${size}`,
    ([near, far]) => [near, near + far],
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far, size }) => `a scissor rectangle's ${size} is used as its ${far} edge`,
    ([near, far]) => [near, far - near],
  ),
  ...onAxes(
    'rect',
    'negative-scissor',
    ({ near, far }) =>
      `a scissor rectangle with a negative ${near} edge is moved to 0 with its size kept, so its ${far} edge moves too`,
    (span) => slid(span, max(0, span[0])),
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ near, far }) =>
      `a scissor rectangle that starts before its viewport's ${near} edge is moved there with its size kept, so its ${far} edge moves by the same amount`,
    (span, { viewport }) => slid(span, max(0, floor(viewport[0]), span[0])),
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ origin }) => `a scissor rectangle is taken as relative to its viewport's ${origin}`,
    (span, { viewport }) => slid(span, span[0] + floor(viewport[0])),
  ),
];

const ROUNDINGS = {
  'rounded down': floor,
  'rounded to the nearest pixel': round,
  'rounded up': ceil,
  'cut to a whole number': Math.trunc,
};

/** Changes which pixels a viewport admits, and not its transform. */
function admitting(says: string, rule: string, admitted: (viewport: Viewport, site: Site) => Rect): Effect {
  return effect(says, rule, ({ raster, viewport }, site) => {
    const box = admitted(viewport, site);
    const usual = raster.admitted(viewport, 0.5, 0.5);
    if (box.left === usual.left && box.top === usual.top && box.right === usual.right && box.bottom === usual.bottom)
      return undefined;
    const bounds: typeof raster.bounds = (...given) => {
      const { inner, outer } = raster.bounds(...given);
      const far = { right: box.right, bottom: box.bottom };
      return {
        inner: { ...inner, ...far },
        outer: { left: min(outer.left, box.left), top: min(outer.top, box.top), ...far },
      };
    };
    return { raster: { ...raster, admitted: () => box, bounds } };
  });
}

const centres = (viewport: Viewport): Rect => pixelsInside(viewport, 0.5, 0.5);

const VIEWPORT: Effect[] = [
  effect(
    'the viewport is ignored, and the whole target is used',
    'viewport-transform',
    ({ viewport: { minDepth, maxDepth } }, { size }) => ({
      viewport: { ...coveringState(0, size).viewports[0]!, minDepth, maxDepth },
    }),
  ),
  ...onAxes(
    'viewport',
    'viewport-transform',
    ({ origin }) => `a viewport's ${origin} is taken as 0`,
    (span) => slid(span, 0),
  ),
  ...onAxes(
    'viewport',
    'viewport-transform',
    ({ size, far }) => `a viewport's ${size} is used as its ${far} edge`,
    ([near, far]) => [near, max(near, far - near)],
  ),
  ...onAxes(
    'viewport',
    'viewport-transform',
    ({ size, far }) => `a viewport's ${far} edge is used as its ${size}`,
    ([near, far]) => [near, near + far],
  ),
  ...onAxes(
    'viewport',
    'viewport-off-target',
    ({ origin }) => `a viewport's negative ${origin} is raised to 0 with its size kept`,
    (span) => slid(span, max(0, span[0])),
  ),
  ...onAxes(
    'viewport',
    'viewport-off-target',
    ({ origin }) => `a viewport that leaves the target in ${origin} is squeezed to fit, which changes its scale`,
    ([near, far], { side }) => [min(side, max(0, near)), max(0, min(side, far))],
  ),
  ...[16384, 8192, 4096].flatMap((limit) =>
    onAxes(
      'viewport',
      'viewport-bounds',
      ({ size }) => `a viewport's ${size} is clamped to ${limit}`,
      ([near, far]) => [near, min(far, near + limit)],
    ),
  ),
  ...[1, -1].flatMap((by) =>
    onAxes(
      'viewport',
      'viewport-transform',
      ({ size }) => `a viewport's ${size} is taken as 1 ${by > 0 ? 'more' : 'less'} than given`,
      ([near, far]) => [near, far > near ? max(near, far + by) : far],
    ),
  ),
  ...[0.5, -0.5].flatMap((by) =>
    [
      [by, by],
      [by, 0],
      [0, by],
    ].map(([dx, dy]) =>
      effect(
        `positions are off by half a pixel: they are moved by ${by} in ${[dx && 'x', dy && 'y'].filter(Boolean).join(' and ')}`,
        'viewport-transform',
        ({ command, viewport: { width, height }, clipSpace: { topY } }) => {
          if (command.op !== 'draw' || width * height === 0) return undefined;
          const moved = ([x, y, z, w]: Vertex): Vertex => [
            x + (2 * w * dx!) / width,
            y - (2 * w * dy! * topY) / height,
            z,
            w,
          ];
          return { command: { ...command, vertices: command.vertices.map(moved) } };
        },
      ),
    ),
  ),
  ...[1, -1].flatMap((by) =>
    onAxes(
      'viewport',
      'viewport-transform',
      ({ origin }) => `draws are shifted by ${by} pixel in ${origin}`,
      (span) => slid(span, span[0] + by),
    ),
  ),
  ...Object.entries(ROUNDINGS).flatMap(([how, whole]) => [
    ...onAxes(
      'viewport',
      'fractional-viewport',
      ({ origin }) => `a viewport's fractional ${origin} is ${how}`,
      (span) => slid(span, whole(span[0])),
    ),
    ...onAxes(
      'viewport',
      'fractional-viewport',
      ({ size }) => `a viewport's fractional ${size} is ${how}`,
      ([near, far]) => [near, near + whole(far - near)],
    ),
    effect(`a viewport's fractional origin and size are ${how}`, 'fractional-viewport', ({ viewport: v }) => ({
      viewport: { ...v, x: whole(v.x), y: whole(v.y), width: whole(v.width), height: whole(v.height) },
    })),
  ]),
  effect("a viewport's negative height does not turn the picture over", 'flipped-viewport', ({ viewport: v }) => ({
    viewport: { ...v, y: min(v.y, v.y + v.height), height: abs(v.height) },
  })),
  admitting("a viewport's last column is left out", 'viewport-clip', (v) => ({
    ...centres(v),
    right: floor(v.x + v.width) - 1,
  })),
  admitting("a viewport's last row is left out", 'viewport-clip', (v) => ({
    ...centres(v),
    bottom: floor(v.y + v.height) - 1,
  })),
  admitting('a draw is not cut to its viewport', 'viewport-clip', (_, { size }) => wholeOf(size)),
  admitting(
    "there is no implicit scissor: a viewport's fractional right or bottom edge is not rounded down",
    'implicit-scissor',
    centres,
  ),
  admitting(
    "the implicit scissor rounds a viewport's origin and size down apart, and not their sum",
    'implicit-scissor',
    (v) => ({
      ...centres(v),
      right: floor(v.x) + floor(v.width),
      bottom: floor(v.y) + floor(v.height),
    }),
  ),
];

function ranged(says: string, change: (near: number, far: number, first: Viewport) => Span): Effect {
  return effect(says, 'depth-range', ({ viewport }, { step }) => {
    const [minDepth, maxDepth] = change(viewport.minDepth, viewport.maxDepth, step.state.viewports[0] ?? viewport);
    return { viewport: { ...viewport, minDepth, maxDepth } };
  });
}

const DEPTH: Effect[] = [
  effect(
    "depth that the pixel shader writes is not clamped to the viewport's range",
    'shader-depth',
    ({ command, viewport }) =>
      command.op === 'draw' && command.depth !== undefined && { viewport: { ...viewport, minDepth: 0, maxDepth: 1 } },
  ),
  ranged("a viewport's depth range is ignored, and 0 to 1 is used", () => [0, 1]),
  ranged("a viewport's minDepth is taken as 0", (_, far) => [0, far]),
  ranged("a viewport's maxDepth is taken as 1", (near) => [near, 1]),
  ranged("a viewport's minDepth and maxDepth are swapped", (near, far) => [far, near]),
  ranged('a reversed depth range is put in order', (near, far) => [min(near, far), max(near, far)]),
  ranged("a viewport's maxDepth is used as the length of its depth range", (near, far) => [near, near + far]),
  ranged("slot 0's depth range serves every slot", (_near, _far, first) => [first.minDepth, first.maxDepth]),
  ranged('depth is mapped as if z ran from -1 to 1, into the upper half of the range', (near, far) => [
    (near + far) / 2,
    far,
  ]),
  effect('depth clipping stays on when it is switched off', 'depth-clip', () => ({ depthClip: true })),
  effect('draws are not clipped to the near and far planes', 'depth-clip', () => ({ depthClip: false })),
];

const isWipe = ({ command }: View): boolean => command.op !== 'draw' && command.op !== 'readState';

const WORK: Effect[] = [
  effect(
    'w is ignored: there is no perspective divide',
    'viewport-transform',
    ({ command }) =>
      command.op === 'draw' &&
      command.vertices.some(([, , , w]) => w !== 1) && {
        command: { ...command, vertices: command.vertices.map(([x, y, z]): Vertex => [x, y, z, 1]) },
      },
  ),
  effect(
    'a clear or a copy is cut to the scissor rectangle',
    'clear-ignores-state',
    (view) => isWipe(view) && { within: 'scissor' },
  ),
  effect(
    'a clear or a copy is not cut to the scissor rectangle',
    undefined,
    (view) => view.within === 'scissor' && { within: undefined },
  ),
  effect('a clear or a copy is cut to the viewport', 'clear-ignores-state', (view, { step }) => {
    if (!isWipe(view) || step.state.viewports.length === 0) return undefined;
    const { left, top, right, bottom } = edgesOf(view.viewport);
    return { within: { left: floor(left), top: floor(top), right: floor(right), bottom: floor(bottom) } };
  }),
  effect('a clear or a copy is lost', undefined, (view) => isWipe(view) && { skipped: true }),
];

export const NOTHING = effect(
  'a draw lights nothing',
  undefined,
  ({ command }) => command.op === 'draw' && { skipped: true },
);

export const VALUES: Effect[] = [NOTHING, ...SCISSOR, ...VIEWPORT, ...DEPTH, ...WORK];
