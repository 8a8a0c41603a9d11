// From primitives in pixel coordinates to samples. A `pen` is a primitive with its slot, viewport, scissor and colour.
import { depthPlane, isTopLeft, rectangleRound, scanEdges, signedArea, stepsAlong } from './coverage.js';
import { pack } from './surface.js';
import { clamp, edgesOf, fullRect, intersect } from './terms.js';

function roundToEven(value) {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export const raster = {
  subPixelBits: 8,
  roundSubPixel: roundToEven,
  ownsTies: isTopLeft,

  snap(position) {
    const scale = 2 ** this.subPixelBits;
    return this.roundSubPixel(position * scale) / scale;
  },

  /** The pixels whose sample is inside the viewport: what keeps a guard band from showing. */
  viewportBox(viewport, [sampleX, sampleY]) {
    const { left, top, right, bottom } = edgesOf(viewport);
    const column = (edge) => Math.ceil(this.snap(edge, 'x') - sampleX);
    const row = (edge) => Math.ceil(this.snap(edge, 'y') - sampleY);
    return { left: column(left), top: row(top), right: column(right), bottom: row(bottom) };
  },

  writableBox({ viewport, scissor }, position) {
    return intersect(intersect(scissor, this.viewportBox(viewport, position)), fullRect(this.surface));
  },

  /** A fan. Only the polygon's own edges are the tie rule's to decide: those within it must leave no seam. */
  fillPolygon(points, pen) {
    const last = points.length - 1;
    for (let at = 1; at < last; at++) {
      this.fillTriangle([points[0], points[at], points[at + 1]], [at === 1, true, at + 1 === last], pen);
    }
  },

  fillTriangle(corners, isOuter, pen) {
    const winding = Math.sign(signedArea(...corners));
    if (winding === 0) return;
    const edges = corners.map(({ x, y }, at) => {
      const next = corners[(at + 1) % 3];
      const [dx, dy] = [(next.x - x) * winding, (next.y - y) * winding];
      return { x0: x, y0: y, dx, dy, ownsTies: isOuter[at] ? this.ownsTies(dx, dy, winding) : isTopLeft(dx, dy) };
    });
    const depthAt = depthPlane(...corners);
    for (const { position, plane } of this.surface.samples) {
      scanEdges(edges, this.writableBox(pen, position), position, this.spanWriter(plane, pen, depthAt));
    }
  },

  fillPoint({ x, y, z }, pen, radius = 0.5) {
    const corner = (across, down) => ({ x: x + across * radius, y: y + down * radius, z });
    this.fillPolygon([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], pen);
  },

  fillLine(ends, pen) {
    if (this.surface.samples.length > 1) return this.fillPolygon(rectangleRound(ends, 1), pen);
    const [{ position, plane }] = this.surface.samples;
    const box = this.writableBox(pen, position);
    for (const step of stepsAlong(ends, box)) {
      const { x, y, z } = step;
      const isInside = x >= box.left && x < box.right && y >= box.top && y < box.bottom;
      if (isInside && this.lightsStep(step)) this.spanWriter(plane, pen, () => z)(y, x, x + 1);
    }
  },

  /** The diamond-exit rule. */
  lightsStep({ passes, starts, ends }) {
    return (passes || starts) && !ends;
  },

  /** The pixel shader and the writes, for a run of pixels in one row. */
  spanWriter(plane, pen, interpolated) {
    const { width, depth } = this.surface;
    const { shade, depth: written } = this.drawCall;
    const tinted = (red, green) => pack([red & 255, green & 255, pen.color[2], pen.color[3]]);
    const index = shade === 'index' && this.indexInput(pen);
    const packed = shade === 'index' ? tinted(index, index >>> 8) : pack(pen.color);
    const depthAt = written === undefined ? interpolated : (x, y) => this.shaderDepth(written, pen, interpolated(x, y));
    const [nearest, farthest] = this.depthBounds(pen.viewport);
    return (y, left, right) => {
      plane.fill(packed, y * width + left, y * width + right);
      for (let x = left; shade === 'position' && x < right; x++) {
        plane[y * width + x] = tinted(...this.positionInput(x + 0.5, y + 0.5, pen).map(Math.floor));
      }
      if (!depth) return;
      for (let x = left; x < right; x++) depth[y * width + x] = clamp(depthAt(x + 0.5, y + 0.5), nearest, farthest);
    };
  },

  /** The index as it was written, even when it is out of range. */
  indexInput({ primitive }) {
    return this.leadingIndex(primitive);
  },

  positionInput: (x, y) => [x, y],

  shaderDepth: (written) => written,

  depthBounds({ minDepth, maxDepth }) {
    return [Math.min(minDepth, maxDepth), Math.max(minDepth, maxDepth)];
  },
};
