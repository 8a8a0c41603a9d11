// Each class of geometry, placed in a cell, and the pixels that it lights through a viewport and a rectangle.
import { grown, intersect, isEmpty } from '../../spec/rect.js';
import type { Draw, Rect, Vertex, Viewport } from '../../spec/scene.js';
import type { Idiom } from '../kit/apis/api.js';
import { boxAt, FULL, rect, vertexAt } from '../kit/shapes.js';
import { range } from '../kit/test.js';
import type { Cell } from './cell.js';
import type { Probe } from './factors.js';

export interface Figure extends Pick<Draw, 'vertices' | 'topology'> {
  /** What it covers with an exact transform, before the viewport and the rectangle cut it. */
  covers: Rect[];
  /** What it may or may not cover. */
  open: Rect[];
}

const FAR = 2 ** 20;
const EVERYWHERE = rect(-FAR, -FAR, FAR, FAR);
/** How far rounding a fractional viewport may move a point. */
const ROUNDING = 2;
const POINTS = [3, 6, 8, 9, 12];

const isFractional = ({ x }: Viewport): boolean => !Number.isInteger(x);

/** What is left of a rectangle around one inside it. */
function ring(outer: Rect, inner: Rect): Rect[] {
  return [
    { ...outer, bottom: inner.top },
    { ...outer, top: inner.bottom },
    { ...outer, right: inner.left },
    { ...outer, left: inner.right },
  ];
}

export function figureOf(probe: Probe, cell: Cell, view: Viewport): Figure {
  const at = (x: number, y: number): Vertex => {
    const { left, top } = cell.rect(x, y, x, y);
    return vertexAt(view, left, top);
  };
  const box = (area: Rect): Figure => ({ vertices: boxAt(view, area), covers: [area], open: [] });
  // Triangles that overlap leave no pixel certain where the viewport may be rounded, so there one stands alone.
  const lone: Figure = {
    vertices: [at(3, 3), at(13, 3), at(3, 13)],
    covers: range(3, 12).map((row) => cell.rect(3, row, 15 - row, row + 1)),
    open: ring(cell.rect(0, 0, 16, 16), cell.rect(5, 5, 6, 6)),
  };

  switch (probe.shape) {
    case 'covering':
      return { vertices: FULL.vertices, covers: [EVERYWHERE], open: [] };
    case 'crossing': {
      if (probe.viewport === 'before') return box(cell.rect(3, 3, 16, 13));
      if (probe.viewport !== 'whole' && !isFractional(view)) return box(cell.rect(0, 3, 13, 13));
      // All that lies to one side of a corner, which the rectangle cuts.
      const [corner, sign] = probe.rect === 'oversize' ? [11, -1] : [6, 1];
      const far = corner + sign * (view.width + view.height + 8);
      const area = sign > 0 ? cell.rect(corner, corner, FAR, FAR) : cell.rect(-FAR, -FAR, corner, corner);
      const vertices = [at(corner, corner), at(far, corner), at(corner, far)];
      if (!isFractional(view)) return { vertices, covers: [area], open: [] };
      return { vertices, covers: [area], open: ring(grown(area, ROUNDING), grown(area, -ROUNDING)) };
    }
    case 'inside':
      return isFractional(view) ? lone : box(cell.rect(3, 3, 13, 13));
    case 'strip': {
      const topology = 'triangle-strip';
      if (isFractional(view)) return { ...lone, topology, vertices: [...lone.vertices, lone.vertices[0]!] };
      const vertices = [at(3, 3), at(13, 3), at(13, 13), at(3, 13), at(3, 3), at(13, 3)];
      return { topology, vertices, covers: [cell.rect(3, 3, 13, 13)], open: [] };
    }
    case 'lines':
      return {
        topology: 'line-list',
        vertices: [at(3, 7.5), at(13, 7.5), at(8.5, 13), at(8.5, 3)],
        covers: [cell.rect(3, 7, 13, 8), cell.rect(8, 3, 9, 13)],
        open: [cell.rect(2, 5, 4, 10), cell.rect(12, 5, 14, 10), cell.rect(6, 2, 11, 4), cell.rect(6, 12, 11, 14)],
      };
    case 'points':
      return {
        topology: 'point-list',
        vertices: POINTS.map((each) => at(each + 0.5, each + 0.5)),
        covers: POINTS.map((each) => cell.rect(each, each, each + 1, each + 1)),
        open: [],
      };
  }
}

/** The same picture from at least this many vertices. */
export function padded(figure: Figure, count: number): Figure {
  const { vertices, topology } = figure;
  const isThin = topology === 'line-list' || topology === 'point-list';
  const padding = Array.from({ length: 6 * Math.ceil(count / 6) }, (_, at) => vertices[isThin ? at % 2 : 0]!);
  return { ...figure, vertices: [...padding, ...vertices] };
}

/** A small box in the middle of a cell, for a draw that is only an event. */
export function markOf(cell: Cell, view: Viewport): Figure {
  const area = cell.rect(7, 7, 9, 9);
  const vertices = boxAt(view, area);
  return { vertices, covers: [area], open: isFractional(view) ? [grown(area, ROUNDING)] : [] };
}

/** What a figure lights in a viewport, and in a rectangle if the test is on. */
export function pixelsOf(
  { covers, open }: Figure,
  view: Viewport,
  scissor: Rect | undefined,
  api: Idiom,
): Pick<Figure, 'covers' | 'open'> {
  const { floor, ceil, round, min, abs } = Math;
  const { x, width } = view;
  const y = min(view.y, view.y + view.height);
  const height = abs(view.height);
  const cut = (areas: Rect[], by: Rect): Rect[] => {
    const within = scissor ? intersect(by, scissor) : by;
    return areas.map((area) => intersect(area, within)).filter((area) => !isEmpty(area));
  };
  if (api.exactRaster || !isFractional(view)) {
    // Direct3D rounds each edge down, and leaves open the samples before a fractional left or top edge.
    const admitted = rect(floor(x), floor(y), floor(x + width), floor(y + height));
    const sides = x % 1 || y % 1 ? ring(admitted, { ...admitted, left: ceil(x), top: ceil(y) }) : [];
    const strip = sides.flatMap((side) => cut(covers, side));
    return { covers: cut(covers, admitted), open: [...cut(open, admitted), ...strip] };
  }
  const least = rect(ceil(x), ceil(y), floor(x) + floor(width), floor(y) + floor(height));
  const most = rect(floor(x), floor(y), ceil(x) + ceil(width), ceil(y) + ceil(height));
  const rim = ring(most, least).flatMap((side) => cut(covers, side));
  return {
    covers: cut(covers, rect(round(x), round(y), round(x + width), round(y + height))),
    open: [...cut(open, most), ...rim],
  };
}
