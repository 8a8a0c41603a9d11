// One picture at a whole zoom, in a box that scrolls when the picture is larger.
import type { Size } from '../../spec/scene.js';
import { h } from './dom.js';

export interface Point {
  x: number;
  y: number;
}

interface Options {
  size: Size;
  zoom: number;
  pixels: Uint8Array;
  /** A second picture, which a slider wipes over the first from the left. */
  over?: Uint8Array;
  marks: SVGElement;
  onPoint: (point: Point) => void;
  onScroll: (source: HTMLElement) => void;
}

export interface Frame {
  element: HTMLElement;
  showPointer(point: Point): void;
  /** Takes the scroll position of another frame. */
  follow(source: HTMLElement): void;
  centre(): Point;
  scrollTo(point: Point): void;
}

export function createFrame({ size, zoom, pixels, over, marks, onPoint, onScroll }: Options): Frame {
  // On a display scaled by 125%, say, only a whole number of device pixels keeps every column equally wide.
  const scale = Math.max(1, Math.round(zoom * devicePixelRatio)) / devicePixelRatio;
  const point = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top } = picture.getBoundingClientRect();
    const within = (offset: number, side: number): number =>
      Math.min(side - 1, Math.max(0, Math.floor(offset / scale)));
    onPoint({ x: within(clientX - left, size.width), y: within(clientY - top, size.height) });
  };

  const pointer = h('div', { class: 'pointer', hidden: true });
  const cover = over && h('div', { class: 'cover' }, canvasOf(size, over));
  const picture = h(
    'div',
    { class: 'picture', onpointermove: point, onpointerdown: point },
    canvasOf(size, pixels),
    cover,
    marks,
    pointer,
  );
  picture.style.setProperty('--pixel', `${scale}px`);
  picture.style.setProperty('--width', `${size.width * scale}px`);
  picture.style.height = `${size.height * scale}px`;

  const wipe = (): void => {
    if (cover && slider) cover.style.width = `${box.scrollLeft + (box.clientWidth * slider.valueAsNumber) / 100}px`;
  };
  const slider = cover && h('input', { type: 'range', 'aria-label': 'Expected to actual', step: 0.5, oninput: wipe });
  let followed = '';
  const position = (): string => `${box.scrollLeft} ${box.scrollTop}`;
  const onscroll = (): void => {
    wipe();
    // Passing on a scroll that came from another frame would drag that one back.
    if (position() !== followed) onScroll(box);
    followed = '';
  };
  const box: HTMLElement = h('div', { class: 'frame', onscroll }, picture);

  return {
    element: h('div', { class: 'framed' }, box, slider),
    showPointer({ x, y }) {
      pointer.hidden = false;
      pointer.style.translate = `${x * scale}px ${y * scale}px`;
    },
    follow({ scrollLeft, scrollTop }) {
      box.scrollTo(scrollLeft, scrollTop);
      followed = position();
    },
    centre: () => ({
      x: (box.scrollLeft + box.clientWidth / 2) / scale,
      y: (box.scrollTop + box.clientHeight / 2) / scale,
    }),
    scrollTo({ x, y }) {
      box.scrollTo(x * scale - box.clientWidth / 2, y * scale - box.clientHeight / 2);
      wipe();
    },
  };
}

function canvasOf({ width, height }: Size, pixels: Uint8Array): HTMLCanvasElement {
  const canvas = h('canvas', { width, height });
  const image = new ImageData(new Uint8ClampedArray(pixels), width, height);
  // A canvas in plain memory does not depend on a GPU, which on a machine under test may be the broken part.
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas;
}
