// Effects that get a viewport's place or size wrong, or the pixels that it admits.
import { coveringState } from '../../../reference/state.js';
import { pixelsInside } from '../../../reference/transform.js';
import { wholeOf } from '../../../spec/rect.js';
import type { Rect, Vertex, Viewport } from '../../../spec/scene.js';
import { isSame } from '../parts.js';
import type { Site } from '../sites.js';
import { onAxes, slid } from './axes.js';
import { effect, type Effect } from './effect.js';

const { floor, ceil, round, min, max, abs } = Math;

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

/** The vertices land where the changed viewport would put them, and the true one still cuts the draw. */
function inTransformOnly({ rule, atSite }: Effect, says: string): Effect {
  return effect(says, rule, (view, site, profile) => {
    const { command, viewport: v, clipSpace } = view;
    if (command.op !== 'draw' || v.width * v.height === 0) return undefined;
    const { viewport: to = v } = atSite!(view, site, profile) || {};
    if (isSame(to, v)) return undefined;
    const [dx, dy] = [2 * (to.x - v.x) + to.width - v.width, 2 * (to.y - v.y) + to.height - v.height];
    const moved = ([x, y, z, w]: Vertex): Vertex => [
      (x * to.width + w * dx) / v.width,
      (y * to.height - w * dy * clipSpace.topY) / v.height,
      z,
      w,
    ];
    return { command: { ...command, vertices: command.vertices.map(moved) } };
  });
}

const eitherWay = (effects: Effect[]): Effect[] =>
  effects.flatMap((one) => [one, inTransformOnly(one, `in the transform of vertices, ${one.says}`)]);

const WHOLE = effect(
  'the viewport is ignored, and the whole target is used',
  'viewport-transform',
  ({ viewport: { minDepth, maxDepth } }, { size }) => ({
    viewport: { ...coveringState(0, size).viewports[0]!, minDepth, maxDepth },
  }),
);

const shifting = (by: number, says: (origin: string) => string): Effect[] =>
  onAxes(
    'viewport',
    'viewport-transform',
    ({ origin }) => says(origin.replace('or', 'and')),
    (span) => slid(span, span[0] + by),
  );

export const VIEWPORT: Effect[] = [
  WHOLE,
  inTransformOnly(WHOLE, 'the viewport only cuts a draw: its vertices are placed as if it were the whole target'),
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
  ...eitherWay(
    [1, -1].flatMap((by) =>
      onAxes(
        'viewport',
        'viewport-transform',
        ({ size }) => `a viewport's ${size} is taken as 1 ${by > 0 ? 'more' : 'less'} than given`,
        ([near, far]) => [near, far > near ? max(near, far + by) : far < near ? far + by : far],
      ),
    ),
  ),
  ...onAxes(
    'viewport',
    'viewport-off-target',
    ({ size }) => `a viewport's ${size} is clamped to that of the target, which changes its scale`,
    ([near, far], { side }) => [near, min(far, near + side)],
  ),
  ...onAxes(
    'viewport',
    'empty-viewport',
    ({ size }) => `a viewport's ${size} of 0 is taken as 1`,
    ([near, far]) => [near, far === near ? near + 1 : far],
  ),
  ...eitherWay(
    onAxes(
      'viewport',
      'viewport-transform',
      ({ size }) => `half of a viewport's ${size} is rounded down, so an odd one loses a pixel`,
      ([near, far]) => [near, near + 2 * Math.trunc((far - near) / 2)],
    ),
  ),
  effect(
    'clip-space x is flipped: each draw is mirrored within its viewport',
    'viewport-transform',
    ({ command }) =>
      command.op === 'draw' && {
        command: { ...command, vertices: command.vertices.map(([x, y, z, w]): Vertex => [-x, y, z, w]) },
      },
  ),
  effect("a viewport's x and y are swapped", 'viewport-transform', ({ viewport: v }) => ({
    viewport: { ...v, x: v.y, y: v.x },
  })),
  effect("a viewport's width and height are swapped", 'viewport-transform', ({ viewport: v }) => ({
    viewport: { ...v, width: abs(v.height), height: v.width },
  })),
  ...[0.5, -0.5]
    .flatMap((by) =>
      shifting(by, (origin) => `positions are off by half a pixel: they are moved by ${by} in ${origin}`),
    )
    .map((one) => inTransformOnly(one, one.says)),
  ...eitherWay([1, -1].flatMap((by) => shifting(by, (origin) => `draws are shifted by ${by} pixel in ${origin}`))),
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
