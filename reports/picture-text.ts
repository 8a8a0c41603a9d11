// Expected and actual pixels as text, for a place that takes no attachment.
import { comparePlanes } from '../harness/judge/compare.js';
import { DEPTH_TOLERANCE, type Picture, type Plane } from '../spec/picture.js';
import { INITIAL_COLOR, INITIAL_DEPTH, type Rect } from '../spec/scene.js';
import { counterpart, planesOf } from './pixels.js';

const WINDOW = { width: 40, height: 32 };
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
const [UNTOUCHED, OPEN, OTHER] = ['.', '~', '?'];

/** The first image that differs, one character a pixel, with a key. Empty if the fault is not in the pixels. */
export function pictureLines(expected: Picture, actual: Picture): string[] {
  for (const wanted of planesOf(expected)) {
    const got = counterpart(wanted, planesOf(actual));
    const difference = got && comparePlanes(wanted, got);
    if (difference) return sideBySide(wanted, got, windowOn(wanted, difference.mask.indexOf(1)));
  }
  return [];
}

/** As much of a plane as fits, with this pixel in it. */
function windowOn({ width, height }: Plane, pixel: number): Rect {
  const start = (at: number, side: number, room: number): number => Math.max(0, Math.min(at - 4, side - room));
  const [left, top] = [
    start(pixel % width, width, WINDOW.width),
    start(Math.floor(pixel / width), height, WINDOW.height),
  ];
  return { left, top, right: Math.min(width, left + WINDOW.width), bottom: Math.min(height, top + WINDOW.height) };
}

function sideBySide(expected: Plane, actual: Plane, { left, top, right, bottom }: Rect): string[] {
  const initial = expected.kind === 'color' ? `rgba(${INITIAL_COLOR.join(', ')})` : `depth ${INITIAL_DEPTH}`;
  const symbols = new Map([[initial, UNTOUCHED]]);
  const valueAt = (plane: Plane, pixel: number): string => {
    if (plane.kind === 'color') return `rgba(${plane.data.subarray(pixel * 4, pixel * 4 + 4).join(', ')})`;
    // A depth that passes must not look wrong.
    const [depth, wanted] = [plane.data[pixel]!, expected.data[pixel]!];
    return `depth ${Number((Math.abs(depth - wanted) <= DEPTH_TOLERANCE ? wanted : depth).toPrecision(6))}`;
  };
  const symbolAt = (plane: Plane, pixel: number): string => {
    if (plane.open?.[pixel]) return OPEN;
    const value = valueAt(plane, pixel);
    if (!symbols.has(value) && symbols.size <= LETTERS.length) symbols.set(value, LETTERS[symbols.size - 1]!);
    return symbols.get(value) ?? OTHER;
  };
  const row = (plane: Plane, y: number): string =>
    Array.from({ length: right - left }, (_, x) => symbolAt(plane, y * plane.width + left + x)).join('');
  const line = (label: string, first: string, second: string): string =>
    `${label.padStart(4)}  ${first.padEnd(Math.max(right - left, 'expected'.length))}   ${second}`;

  const rows = Array.from({ length: bottom - top }, (_, at) =>
    line(String(top + at), row(expected, top + at), row(actual, top + at)),
  );
  const uses = (symbol: string): boolean => rows.some((text) => text.includes(symbol));
  const key = [...symbols, ['any value passes', OPEN], ['another value', OTHER]] as const;
  return [
    `${expected.name}, x ${left}..${right - 1}`,
    line('y', 'expected', 'actual'),
    ...rows,
    '',
    ...key.filter(([, symbol]) => uses(symbol)).map(([value, symbol]) => `${symbol}  ${value}`),
  ];
}
