// Which pixels a triangle or a line covers.

/** The top-left rule, for an edge that runs by (dx, dy) round a triangle that is clockwise on the screen. */
export const isTopLeft = (dx, dy) => dy < 0 || (dy === 0 && dx > 0);

/** Twice the area, which is positive when the corners run clockwise on the screen. */
export const signedArea = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/**
 * Calls `span(y, left, right)` for each row of `box` with the columns whose sample is inside all `edges`. Snapped
 * coordinates have so few bits that this arithmetic is exact.
 */
export function scanEdges(edges, box, [sampleX, sampleY], span) {
  for (let y = box.top; y < box.bottom; y++) {
    let { left, right } = box;
    for (const { x0, y0, dx, dy, ownsTies } of edges) {
      const atColumnZero = dx * (y + sampleY - y0) - dy * (sampleX - x0);
      const column = atColumnZero / dy;
      if (dy < 0) left = Math.max(left, ownsTies ? Math.ceil(column) : Math.floor(column) + 1);
      else if (dy > 0) right = Math.min(right, ownsTies ? Math.floor(column) + 1 : Math.ceil(column));
      else if (ownsTies ? atColumnZero < 0 : atColumnZero <= 0) right = left;
    }
    if (left < right) span(y, left, right);
  }
}

/** The depth of a triangle's plane, as a function of the position. */
export function depthPlane(a, b, c) {
  const area = signedArea(a, b, c);
  const perX = ((b.z - a.z) * (c.y - a.y) - (c.z - a.z) * (b.y - a.y)) / area;
  const perY = ((c.z - a.z) * (b.x - a.x) - (b.z - a.z) * (c.x - a.x)) / area;
  return (x, y) => a.z + perX * (x - a.x) + perY * (y - a.y);
}

/**
 * For each step within `box` along a line's major axis: the nearest pixel, its depth, whether the line passes the
 * pixel's centre, and whether it starts or ends in the pixel's diamond.
 */
export function stepsAlong([from, to], box) {
  const isWide = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
  const [major, minor, low, high] = isWide ? ['x', 'y', box.left, box.right] : ['y', 'x', box.top, box.bottom];
  if (from[major] === to[major]) return [];
  const first = Math.max(low, Math.floor(Math.min(from[major], to[major])));
  const last = Math.min(high - 1, Math.floor(Math.max(from[major], to[major])));
  const steps = [];
  for (let at = first; at <= last; at++) {
    const share = (at + 0.5 - from[major]) / (to[major] - from[major]);
    const { x, y } = { [major]: at, [minor]: Math.ceil(from[minor] + share * (to[minor] - from[minor])) - 1 };
    const holds = (end) => Math.abs(end.x - x - 0.5) + Math.abs(end.y - y - 0.5) < 0.5;
    const z = from.z + share * (to.z - from.z);
    steps.push({ x, y, z, passes: share >= 0 && share < 1, starts: holds(from), ends: holds(to) });
  }
  return steps;
}

/** The corners of the rectangle of this width round a line, or none if the line has no length. */
export function rectangleRound([from, to], width) {
  const scale = width / 2 / Math.hypot(to.x - from.x, to.y - from.y);
  if (scale === Infinity) return [];
  const beside = ({ x, y, z }, side) => ({ x: x + side * (from.y - to.y), y: y + side * (to.x - from.x), z });
  return [beside(from, scale), beside(to, scale), beside(to, -scale), beside(from, -scale)];
}
