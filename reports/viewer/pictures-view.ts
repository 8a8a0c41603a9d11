// Expected, actual and diff, which scroll together and share one pointer.
import { comparePlanes, type Difference } from '../../harness/judge/compare.js';
import type { Step } from '../../reference/trace.js';
import { DEPTH_TOLERANCE, type Picture, type Plane } from '../../spec/picture.js';
import type { Status } from '../../spec/results.js';
import type { Color, Size } from '../../spec/scene.js';
import { counterpart, diffPixels, planesOf, visiblePixels } from '../pixels.js';
import { rowOrderNote } from '../scene-text.js';
import { counted } from '../../harness/support/text.js';
import { h, replace, swatch, type Child } from './dom.js';
import type { Shown } from './evidence.js';
import { createFrame, type Frame, type Point } from './frame.js';
import { overlay } from './overlay.js';
import { slotsAt } from './slots.js';

interface Options {
  shown: Shown;
  /** Absent when neither side has pixels. */
  plane?: Plane;
  status: Status;
  zoom: number;
  slider: boolean;
  outlined?: Step;
}

export interface Pictures {
  element: HTMLElement;
  plane?: Plane;
  centre(): Point | undefined;
  /** With no point, to the first wrong pixel. */
  scrollTo(point: Point | undefined): void;
}

const GAP = 14;
const MIN_FRAME = 220;
const MAX_HEIGHT = 400;
/** A very thin target is enlarged until its short side has this many screen pixels, and scrolls along the other. */
const MIN_SIDE = 32;

const NO_ANSWER: Partial<Record<Status, string>> = {
  skip: 'The case was skipped.',
  error: 'The backend gave no picture.',
};

const isWide = ({ width, height }: Size): boolean => width > 4 * height && width > 128;

/** The largest whole zoom at which the pictures fit beside each other, or on a narrow screen below each other. */
export function fittingZoom(size: Size, room: number, slider: boolean): number {
  const across = isWide(size) ? 1 : Math.max(1, Math.min(slider ? 2 : 3, Math.floor(room / MIN_FRAME)));
  const width = (room - GAP * (across - 1)) / across - 2;
  const fit = Math.floor(Math.min(width / size.width, MAX_HEIGHT / size.height, 32));
  return Math.max(1, fit, Math.ceil(MIN_SIDE / Math.min(size.width, size.height)));
}

export function picturesView({ shown, plane, status, zoom, slider, outlined }: Options): Pictures {
  const [expected, actual] = [shown.expected, shown.actual].map((one) => plane && counterpart(plane, planesOf(one)));
  const difference = expected && actual && comparePlanes(expected, actual);
  const readout = h('p', { class: 'readout muted' }, 'Point at a pixel for its coordinates and values.');
  const frames: Frame[] = [];

  function frame(pixels: Uint8Array, over?: Uint8Array, isDiff = false): HTMLElement {
    const marks = overlay(plane!, zoom, shown.scene, outlined, isDiff ? difference?.box : undefined);
    const made = createFrame({
      size: plane!,
      zoom,
      pixels,
      over,
      marks,
      onPoint(point) {
        frames.forEach((one) => one.showPointer(point));
        replace(readout, describePixel(point, plane!, expected, actual, difference));
      },
      onScroll: (source) => frames.forEach((one) => one !== made && one.follow(source)),
    });
    frames.push(made);
    return made.element;
  }

  const side = (title: string, picture: Picture | undefined, image: Plane | undefined): HTMLElement =>
    figure(title, image ? frame(visiblePixels(image)) : inWords(picture, status));
  const figures =
    slider && expected && actual
      ? [figure('Expected | Actual', frame(visiblePixels(actual), visiblePixels(expected)))]
      : [side('Expected', withReason(shown), expected), side('Actual', shown.actual, actual)];
  if (expected && actual) {
    const title = ['Diff', h('span', { class: 'muted' }, counted(difference?.count ?? 0, 'wrong pixel'))];
    figures.push(figure(title, frame(diffPixels(expected, difference), undefined, true)));
  }

  const first = difference?.mask.indexOf(1) ?? 0;
  return {
    element: h(
      'div',
      {},
      h('div', { class: plane && isWide(plane) ? 'figures wide' : 'figures' }, figures),
      plane && h('div', { class: 'under' }, readout, legend(shown, plane, outlined, difference)),
    ),
    plane,
    centre: () => frames[0]?.centre(),
    scrollTo(point) {
      frames.forEach((one) => one.scrollTo(point ?? { x: first % plane!.width, y: Math.floor(first / plane!.width) }));
    },
  };
}

function figure(title: Child, content: HTMLElement): HTMLElement {
  return h('figure', {}, h('figcaption', {}, title), content);
}

/** A case says only that its scene is refused. The reference can say which call is at fault. */
function withReason({ trace, expected }: Shown): Picture {
  const refusal = expected.status === 'rejected' ? trace.refusal : undefined;
  return refusal?.status === 'rejected' ? refusal : expected;
}

function inWords(picture: Picture | undefined, status: Status): HTMLElement {
  const text =
    picture?.status === 'rejected'
      ? [h('strong', {}, 'Rejected'), h('pre', {}, picture.message)]
      : (NO_ANSWER[status] ?? "The backend's answer to this scene was not recorded.");
  return h('div', { class: 'no-picture' }, text);
}

function legend(
  { scene }: Shown,
  plane: Plane,
  outlined: Step | undefined,
  difference: Difference | undefined,
): HTMLElement {
  const item = (kind: string, text: string): HTMLElement => h('span', {}, h('span', { class: `key ${kind}` }), text);
  return h(
    'p',
    { class: 'legend muted' },
    plane.kind === 'depth' && item('depth', `depth 0 to 1, within 2^${Math.log2(DEPTH_TOLERANCE)}`),
    outlined && [
      item('viewport', 'viewport'),
      slotsAt(scene, outlined).some(({ tested }) => tested) && item('scissor', 'scissor'),
    ],
    plane.open?.includes(1) && item('open', 'open: any value passes'),
    difference && item('wrong', 'wrong'),
    rowOrderNote(scene),
  );
}

function describePixel(
  { x, y }: Point,
  plane: Plane,
  expected?: Plane,
  actual?: Plane,
  difference?: Difference,
): Child {
  const pixel = y * plane.width + x;
  const value = (name: string, source: Plane | undefined): Child => {
    if (!source) return undefined;
    if (source.kind === 'depth') return h('span', {}, `${name} ${Number(source.data[pixel]!.toPrecision(7))}`);
    const color = [...source.data.subarray(pixel * 4, pixel * 4 + 4)] as Color;
    return h('span', {}, `${name} `, swatch(color), color.join(', '));
  };
  const verdict = difference?.mask[pixel] ? 'wrong' : expected?.open?.[pixel] ? 'open' : undefined;
  return [
    h('strong', {}, `(${x}, ${y})`),
    value('expected', expected),
    value('actual', actual),
    verdict && h('strong', {}, verdict),
  ];
}
