import type { Command, CommandOf, Rect, Viewport } from '../../spec/scene.js';

/** How one API spells its calls. */
export interface Dialect {
  /** One entry for each op that the API has. An array's elements and a draw's vertices are listed apart from the call. */
  calls: { [Op in Command['op']]?: (command: CommandOf<Op>) => string };
  rect: RectForm;
}

/** The fields of a rectangle, in the order and the form that an API takes. */
export interface RectForm {
  heading: string;
  fields(rect: Rect): string;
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
