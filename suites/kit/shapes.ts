// Geometry to draw, each piece with the pixels that it should cover in a viewport.
//
// No shape depends on a fill rule: outer edges lie between pixels, and triangles overlap rather than abut.
import { intersect } from '../../spec/rect.js';
import type { Rect, Vertex, Viewport } from '../../spec/scene.js';

export interface Shape {
  vertices: Vertex[];
  covers(viewport: Viewport): Rect[];
}

/** The z of a shape unless a case asks for another. It is not 0.5, so that a reversed depth range shows. */
export const Z = 0.25;

export function rect(left: number, top: number, right: number, bottom: number): Rect {
  return { left, top, right, bottom };
}

export function viewport(x: number, y: number, width: number, height: number, minDepth = 0, maxDepth = 1): Viewport {
  return { x, y, width, height, minDepth, maxDepth };
}

export function areaOf({ x, y, width, height }: Viewport): Rect {
  return rect(x, y, x + width, y + height);
}

function corner(x: number, y: number): Vertex {
  return [x, y, Z, 1];
}

/** One triangle that overhangs all four edges of the viewport. */
export const FULL: Shape = {
  vertices: [corner(-2, 2), corner(5, 2), corner(-2, -5)],
  covers: (view) => [areaOf(view)],
};

/** All but the top-right quarter, overhanging. It shows orientation and scale in a viewport of even size. */
export const ELL: Shape = {
  vertices: [corner(0, 3), corner(0, -3), corner(-3, 0), corner(-3, 0), corner(3, 0), corner(0, -3)],
  covers: ({ x, y, width, height }) => [
    rect(x, y, x + width / 2, y + height),
    rect(x, y + height / 2, x + width, y + height),
  ],
};

/** A rectangle whose edges are fractions of the viewport, from its top-left corner. Three overlapping triangles. */
export function box(left: number, top: number, right: number, bottom: number): Shape {
  const a = corner(2 * left - 1, 1 - 2 * top);
  const c = corner(2 * right - 1, 1 - 2 * bottom);
  const b = corner(c[0], a[1]);
  const d = corner(a[0], c[1]);
  const { round } = Math;
  return {
    vertices: [a, b, c, a, b, d, d, corner((a[0] + c[0]) / 2, a[1]), c],
    covers: (view) => {
      const { x, y, width, height } = view;
      const edges = rect(
        round(x + left * width),
        round(y + top * height),
        round(x + right * width),
        round(y + bottom * height),
      );
      return [intersect(edges, areaOf(view))];
    },
  };
}

/** Horizontal band number `at` of `count`, overhanging left and right. Draws in different bands all stay visible. */
export function band(at: number, count: number): Shape {
  return box(-0.5, at / count, 1.5, (at + 1) / count);
}

/** The vertex that the viewport should map to this position on the target. */
export function vertexAt(view: Viewport, x: number, y: number): Vertex {
  return [(2 * (x - view.x)) / view.width - 1, 1 - (2 * (y - view.y)) / view.height, Z, 1];
}

/** The triangles that the viewport should map to this rectangle on the target. */
export function boxAt({ x, y, width, height }: Viewport, { left, top, right, bottom }: Rect): Vertex[] {
  return box((left - x) / width, (top - y) / height, (right - x) / width, (bottom - y) / height).vertices;
}

export function together(...shapes: Shape[]): Shape {
  return {
    vertices: shapes.flatMap(({ vertices }) => vertices),
    covers: (view) => shapes.flatMap((shape) => shape.covers(view)),
  };
}

/** The same shape at another z: one value, or a function of clip-space x and y. */
export function withZ(shape: Shape, z: number | ((x: number, y: number) => number)): Shape {
  return { ...shape, vertices: shape.vertices.map(([x, y]) => [x, y, typeof z === 'number' ? z : z(x, y), 1]) };
}

/** The same picture from vertices that are multiplied through by these values of w, in turn. */
export function withW<Given extends Pick<Shape, 'vertices'>>(shape: Given, ...ws: number[]): Given {
  const scaled = shape.vertices.map(([x, y, z, w], at): Vertex => {
    const by = ws[at % ws.length]!;
    return [x * by, y * by, z * by, w * by];
  });
  return { ...shape, vertices: scaled };
}
