// The mistakes of a new backend: directions, byte order, strides, and the z range of clip space.
import type { Plane } from '../../../spec/picture.js';
import type { Color, Rect, Size, Viewport } from '../../../spec/scene.js';
import { effect, type Effect, type View } from './effect.js';

/** Each pixel of the result is the pixel at `sourceOf(x, y)`. Where that is undefined, any value fits. */
function moved(plane: Plane, sourceOf: (x: number, y: number) => number | undefined): Plane {
  const { width, height, data, open } = plane;
  const from = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const to = new Uint32Array(from.length);
  const unknown = new Uint8Array(from.length);
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      const source = sourceOf(x, y);
      if (source === undefined || open?.[source]) unknown[pixel] = 1;
      if (source !== undefined) to[pixel] = from[source]!;
    }
  }
  return plane.kind === 'color'
    ? { ...plane, data: new Uint8Array(to.buffer), open: unknown }
    : { ...plane, data: new Float32Array(to.buffer), open: unknown };
}

const reversed = (plane: Plane): Plane => moved(plane, (x, y) => (plane.height - 1 - y) * plane.width + x);

function padded(plane: Plane, bytes: number): Plane {
  const { width } = plane;
  const pitch = Math.ceil((width * 4) / bytes) * (bytes / 4);
  if (pitch === width) return plane;
  return moved(plane, (x, y) => {
    const at = y * width + x;
    return at % pitch < width ? Math.floor(at / pitch) * width + (at % pitch) : undefined;
  });
}

function recolored(plane: Plane, change: (color: Color) => Color): Plane {
  if (plane.kind !== 'color') return plane;
  const pixels = new Uint32Array(plane.data.slice().buffer);
  let [last, result] = [-1, 0];
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] !== last) {
      last = pixels[at]!;
      const color = [...new Uint8Array(Uint32Array.of(last).buffer)] as Color;
      result = new Uint32Array(Uint8Array.from(change(color)).buffer)[0]!;
    }
    pixels[at] = result;
  }
  return { ...plane, data: new Uint8Array(pixels.buffer) };
}

const toSrgb = (byte: number): number =>
  Math.round(255 * (byte / 255 <= 0.0031308 ? (12.92 * byte) / 255 : 1.055 * (byte / 255) ** (1 / 2.4) - 0.055));

const COLORS: Record<string, (color: Color) => Color> = {
  'red and blue are swapped: the pixels come back as BGRA, not RGBA': ([r, g, b, a]) => [b, g, r, a],
  'the pixels come back as ARGB, not RGBA': ([r, g, b, a]) => [a, r, g, b],
  'the pixels come back as ABGR, not RGBA': ([r, g, b, a]) => [a, b, g, r],
  'alpha comes back as 0': ([r, g, b]) => [r, g, b, 0],
  'colours are encoded as sRGB, though the target is plain unorm': ([r, g, b, a]) => [
    toSrgb(r),
    toSrgb(g),
    toSrgb(b),
    a,
  ],
  'the target starts as transparent black, not opaque black': ([r, g, b, a]) => [r, g, b, r + g + b === 0 ? 0 : a],
};

const onPlane = (says: string, change: (plane: Plane) => Plane): Effect => ({ says, onPlane: change });
const only = (kind: Plane['kind'], change: (plane: Plane) => Plane) => (plane: Plane) =>
  plane.kind === kind ? change(plane) : plane;

const flippedY = ({ clipSpace }: View): Partial<View> => ({
  clipSpace: { ...clipSpace, topY: clipSpace.topY === 1 ? -1 : 1 },
});
const mirrored = (viewport: Viewport, { height }: Size): Viewport => ({
  ...viewport,
  y: height - viewport.y - viewport.height,
});
const mirroredRect = (rect: Rect, { height }: Size): Rect => ({
  ...rect,
  top: height - rect.bottom,
  bottom: height - rect.top,
});

const EFFECTS: Effect[] = [
  onPlane('the image is flipped in y: its rows come back in reverse order', reversed),
  onPlane('the colour image is flipped in y, though the depth image is not', only('color', reversed)),
  onPlane('the depth image is flipped in y: its rows come back in reverse order', only('depth', reversed)),
  ...Object.entries(COLORS).map(([says, change]) => onPlane(says, (plane) => recolored(plane, change))),
  ...[256, 128, 64, 32, 16].flatMap((bytes) => [
    onPlane(`rows come back padded to a multiple of ${bytes} bytes, not tightly packed`, (plane) =>
      padded(plane, bytes),
    ),
    onPlane(
      `rows of depth come back padded to a multiple of ${bytes} bytes`,
      only('depth', (plane) => padded(plane, bytes)),
    ),
  ]),
  effect('clip-space y is flipped: each draw is upside down within its viewport', 'viewport-transform', flippedY),
  effect(
    "a viewport's y is flipped: it is measured from the opposite edge of the target",
    'viewport-transform',
    ({ viewport }, { size }) => ({
      viewport: mirrored(viewport, size),
    }),
  ),
  effect(
    "a scissor rectangle's y is flipped: it is measured from the opposite edge of the target",
    'scissor-test',
    ({ rect }, { size }) => ({
      rect: mirroredRect(rect, size),
    }),
  ),
  effect(
    'viewports and scissor rectangles are flipped in y, measured from the opposite edge of the target, though clip space is not',
    'viewport-transform',
    ({ viewport, rect }, { size }) => ({
      viewport: mirrored(viewport, size),
      rect: mirroredRect(rect, size),
    }),
  ),
  effect(
    'draws are flipped in y about the middle of the target, though scissor rectangles are not',
    'viewport-transform',
    (view, { size }) => ({
      ...flippedY(view),
      viewport: mirrored(view.viewport, size),
    }),
  ),
  effect('clip-space z is taken to run from -w to w, as in OpenGL, not from 0', 'depth-clip', ({ clipSpace }) => ({
    clipSpace: { ...clipSpace, nearZ: -1 },
  })),
  effect('clip-space z is taken to run from 0 to w, not from -w as in OpenGL', 'depth-clip', ({ clipSpace }) => ({
    clipSpace: { ...clipSpace, nearZ: 0 },
  })),
  effect("red and blue are swapped in a draw's colour", undefined, ({ command }) => {
    if (command.op !== 'draw') return undefined;
    const [r, g, b, a] = command.color;
    return { command: { ...command, color: [b, g, r, a] } };
  }),
];

export const PLUMBING: Effect[] = EFFECTS.map((one) => ({ ...one, plumbing: true }));
