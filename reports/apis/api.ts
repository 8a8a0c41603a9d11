import type { Color, Command, CommandOf, Rect, Scene, Size, Viewport } from '../../spec/scene.js';

/** How one API spells its calls. */
export interface Dialect {
  /** One entry for each op that the API has. A draw's vertices are listed apart from its call. */
  calls: { [Op in Command['op']]?: (command: CommandOf<Op>, place: Place) => Spelling | Spelling[] };
  rect: RectForm;
  /** Where the API's own window has row 0. Reports always draw it at the top. */
  rowZero: 'top' | 'bottom';
}

/** Where a command stands. */
export interface Place {
  scene: Scene;
  /** The size of the current target. */
  size: Size;
}

/** A line of calls, a call with an array, or the place of the commands within a command. */
export type Spelling = string | ArrayCall | typeof NESTED;

export const NESTED = Symbol('the nested commands');

export interface ArrayCall {
  /** Its `…` stands for the elements. */
  text: string;
  items: Items;
}

/** An array's elements, with the slot of the `first`, or a draw's vertices. They are made on demand, as there may be very many. */
export interface Items {
  count: number;
  first?: number;
  at(index: number): string;
}

export function withArray<Value>(
  text: string,
  values: Value[],
  fields: (value: Value) => string,
  first = 0,
): ArrayCall {
  return { text, items: { count: values.length, first, at: (index) => `{${fields(values[index]!)}}` } };
}

/** The count and the pointer of a C array. */
export function cArray({ length }: unknown[]): string {
  return `${length}, ${length > 0 ? '…' : 'NULL'}`;
}

/** The fields of a rectangle, in the order and the form that an API takes. */
export interface RectForm {
  heading: string;
  fields: (rect: Rect) => string;
}

export const BY_EDGES: RectForm = {
  heading: 'left, top, right, bottom',
  fields: ({ left, top, right, bottom }) => [left, top, right, bottom].join(', '),
};

export const BY_SIZE: RectForm = {
  heading: 'x, y, w, h',
  fields: ({ left, top, right, bottom }) => [left, top, right - left, bottom - top].join(', '),
};

export function viewportFields({ x, y, width, height, minDepth, maxDepth }: Viewport): string {
  return [x, y, width, height, minDepth, maxDepth].join(', ');
}

/** As the floats that an API takes. Three places tell every byte apart. */
export function colorFields(color: Color): string {
  return color.map((byte) => Number((byte / 255).toFixed(3))).join(', ');
}

/** The fields that are present, as in an initializer. */
export function named(fields: Record<string, string | number | false | undefined>): string {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined && value !== false);
  return `{${present.map(([name, value]) => `${name}: ${value}`).join(', ')}}`;
}
