// From a draw call to primitives in pixel coordinates: assembly, slot selection, clipping and the transform.
import { clipLine, clipPolygon } from './clipper.js';
import { isEmptyRect, isEmptyViewport } from './terms.js';

/** For each topology: the vertices in a primitive, and the step from one primitive to the next. */
const ASSEMBLY = { 'triangle-list': [3, 3], 'triangle-strip': [3, 1], 'line-list': [2, 2], 'point-list': [1, 1] };

const GUARD_BAND_PIXELS = 32768;
const SMALLEST_W = 1e-9;

export const drawing = {
  draw(command) {
    this.drawCall = command;
    this.topology = command.topology ?? 'triangle-list';
    this.validateDraw(command);
    this.flush();
    if (this.discards()) return;
    for (let instance = 0; instance < (command.via === 'instanced' ? 2 : 1); instance++) {
      this.drawInstance(command, instance);
    }
  },

  discards: () => false,

  drawInstance(command) {
    for (const primitive of this.assemble(command)) this.drawPrimitive(primitive, this.slotOf(this.indexOf(primitive)));
  },

  /** To the device's clip space, where y = 1 is row 0 and z runs from 0 to w. */
  toDevice: (vertex) => vertex,

  assemble({ vertices: given, viewportIndices, color }) {
    const vertices = given.map((vertex) => this.toDevice(vertex));
    const [size, step] = ASSEMBLY[this.topology];
    const primitives = [];
    for (let at = 0; at + size <= vertices.length; at += step) {
      const indices = viewportIndices?.slice(at, at + size);
      primitives.push({ number: primitives.length, vertices: vertices.slice(at, at + size), indices, color });
    }
    return primitives;
  },

  indexOf(primitive) {
    return primitive.indices ? this.leadingIndex(primitive) : this.unwrittenIndex(primitive);
  },

  leadingIndex({ indices }) {
    return indices[0];
  },

  unwrittenIndex() {
    return 0;
  },

  slotOf(index) {
    return index < this.indexLimit() ? index : this.outOfRangeSlot(index);
  },

  indexLimit() {
    return this.slotCount();
  },

  outOfRangeSlot() {
    return 0;
  },

  bound(kind, slot) {
    return this.device[kind][slot];
  },

  drawPrimitive(primitive, slot) {
    const { vertices, color } = primitive;
    const viewport = this.bound('viewports', slot);
    const scissor = this.bound('rects', slot);
    if (!viewport || !scissor || isEmptyViewport(viewport) || isEmptyRect(scissor)) return;
    const points = this.clip(vertices, this.clipPlanes(viewport)).map((vertex) => this.transform(vertex, viewport));
    if (points.length < vertices.length) return;
    const pen = { viewport, scissor, color, primitive, slot };
    if (vertices.length === 1) this.fillPoint(points[0], pen);
    else if (vertices.length === 2) this.fillLine(points, pen);
    else this.fillPolygon(points, pen);
  },

  clip(vertices, planes) {
    if (vertices.length === 1) return vertices.filter((vertex) => planes.every((distance) => distance(vertex) >= 0));
    return planes.reduce(vertices.length === 2 ? clipLine : clipPolygon, vertices);
  },

  /** Each plane gives a vertex's signed distance, which is negative on the side that is cut away. */
  clipPlanes(viewport) {
    const [reachX, reachY] = [viewport.width, viewport.height].map((size) => this.guardBand(Math.abs(size)));
    return [
      (vertex) => vertex[3] - SMALLEST_W,
      ...(this.clipsDepth() ? [this.nearPlane(), this.farPlane()] : []),
      (vertex) => reachX * vertex[3] + vertex[0],
      (vertex) => reachX * vertex[3] - vertex[0],
      (vertex) => reachY * vertex[3] + vertex[1],
      (vertex) => reachY * vertex[3] - vertex[1],
    ];
  },

  /** How far geometry may reach before it is clipped, in half viewports. */
  guardBand(size) {
    return Math.max(1, (2 * GUARD_BAND_PIXELS) / size);
  },

  clipsDepth() {
    return this.state.depthClip;
  },

  nearPlane() {
    return (vertex) => vertex[2];
  },

  farPlane() {
    return (vertex) => vertex[3] - vertex[2];
  },

  transform(vertex, viewport) {
    const [x, y, z] = this.divide(vertex);
    return {
      x: this.snap(Math.fround(viewport.x + (viewport.width * (x + 1)) / 2), 'x'),
      y: this.snap(Math.fround(viewport.y + (viewport.height * (1 - y)) / 2), 'y'),
      z: this.mapDepth(z, viewport),
    };
  },

  divide([x, y, z, w]) {
    return [x / w, y / w, z / w];
  },

  mapDepth(z, { minDepth, maxDepth }) {
    return minDepth + z * (maxDepth - minDepth);
  },
};
