import { expect } from 'chai';
import fc from 'fast-check';
import { predict, renderReference } from '../../dist/reference/render.js';
import { snap } from '../../dist/reference/transform.js';
import { drawAll, GREEN, rect, sceneOf, setRects, setViewports, viewport } from '../support/scenes.js';

const pixelsWhere = (test) => [...Array(64 * 48).keys()].filter(test);
function litPixels(scene) {
  const { color } = renderReference(scene);
  return pixelsWhere((pixel) => color[pixel * 4 + 1] === 255);
}
const columnsOf = (pixels) => [...new Set(pixels.map((pixel) => pixel % 64))].sort((a, b) => a - b);
const span = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
const inRect = ({ left, top, right, bottom }) =>
  pixelsWhere((pixel) => pixel % 64 >= left && pixel % 64 < right && pixel >> 6 >= top && pixel >> 6 < bottom);

/** Positions are in 256ths of a pixel. Half of them are pixel centres or corners, where ties happen. */
const position = fc.oneof(
  fc.integer({ min: -8192, max: 24576 }),
  fc.integer({ min: -20, max: 140 }).map((half) => half * 128),
);
const point = fc.tuple(position, position);
function triangleScene(points) {
  const vertices = points.map(([x, y]) => [x / 8192 - 1, 1 - y / 8192, 0.5, 1]);
  return sceneOf('d3d11', [setViewports(viewport(0, 0, 64, 64)), { op: 'draw', color: GREEN, vertices }]);
}

/** The specification's wording of the top-left rule, one pixel at a time. */
function coversByEdgeFunctions([a, b, c], x, y) {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const clockwise = area > 0 ? [a, b, c] : [a, c, b];
  return (
    area !== 0 &&
    clockwise.every((from, at) => {
      const [dx, dy] = [clockwise[(at + 1) % 3][0] - from[0], clockwise[(at + 1) % 3][1] - from[1]];
      const side = dx * (y - from[1]) - dy * (x - from[0]);
      return side > 0 || (side === 0 && (dy < 0 || (dy === 0 && dx > 0)));
    })
  );
}

describe('the reference rasterizer', () => {
  it('covers the pixels that integer edge functions do, ties included', () => {
    const agrees = fc.property(fc.tuple(point, point, point), (points) => {
      const expected = pixelsWhere((pixel) =>
        coversByEdgeFunctions(points, (pixel % 64) * 256 + 128, (pixel >> 6) * 256 + 128),
      );
      expect(litPixels(triangleScene(points)).join()).to.equal(expected.join());
    });
    fc.assert(agrees, { numRuns: 1000, seed: 1 });
  });

  it('snaps to the nearest 256th, and to the even one on a tie', () => {
    expect([0.4, 0.5, 0.6, 1.5, 2.5, -1.5].map((steps) => snap(steps / 256) * 256)).to.deep.equal([0, 0, 1, 2, 2, -2]);
  });

  it('clips a triangle that passes behind the eye to the part in front', () => {
    // Its visible part runs up from the centre line for ever. A plain divide by w would put it below.
    const vertices = [
      [-1, 0, 0.5, 1],
      [1, 0, 0.5, 1],
      [0, 4, -0.5, -1],
    ];
    const scene = sceneOf('d3d11', [setViewports(viewport(0, 0, 64, 48)), { op: 'draw', color: GREEN, vertices }]);
    expect(litPixels(scene)).to.deep.equal(inRect(rect(0, 0, 64, 24)));
  });

  it('discards a triangle that overflows float32, and goes on', () => {
    const broken = {
      ...drawAll(),
      vertices: [
        [1e39, 0, 0, 1],
        [0, 1, 0, 0],
        [0, 0, 0, 0],
      ],
    };
    expect(litPixels(sceneOf('d3d11', [setViewports(viewport(0, 0, 4, 4)), broken]))).to.deep.equal([]);
  });

  it("cuts a fractional viewport by Direct3D's implicit scissor, and by the pixel centre elsewhere", () => {
    const view = viewport(4.6, 0, 10, 8);
    expect(columnsOf(litPixels(sceneOf('d3d11', [setViewports(view), drawAll()])))).to.deep.equal(span(5, 13));
    expect(columnsOf(litPixels(sceneOf('webgpu', [{ op: 'setViewport', viewport: view }, drawAll()])))).to.deep.equal(
      span(5, 14),
    );
  });

  it("gives what Wine's tests assert of Windows", () => {
    const halves = [viewport(0, 0, 16, 32), viewport(16, 0, 16, 32)];
    const lit = (...calls) => litPixels(sceneOf('d3d11', [setViewports(...halves), ...calls, drawAll(0), drawAll(1)]));
    expect(lit()).to.deep.equal(inRect(rect(0, 0, 32, 32)));
    expect(lit(setViewports(halves[0]))).to.deep.equal(inRect(rect(0, 0, 16, 32)));
    expect(lit(setViewports())).to.deep.equal([]);
    expect(lit({ op: 'setRasterizer', scissorEnable: true }, setRects(rect(0, 0, 16, 16)))).to.deep.equal(
      inRect(rect(0, 0, 16, 16)),
    );
    expect(lit(setViewports(halves[0]), setViewports(...Array(17).fill(halves[1])))).to.deep.equal(
      inRect(rect(0, 0, 16, 32)),
    );
  });

  it('answers unsupported for what a profile cannot express', () => {
    expect(renderReference(sceneOf('d3d10', [setViewports(viewport(0.5, 0, 8, 8))])).status).to.equal('unsupported');
    expect(renderReference(sceneOf('webgpu', [drawAll(1)])).status).to.equal('unsupported');
  });
});

describe('the pixels that the reference leaves open', () => {
  function openPixels(scene, backendBits) {
    const [{ open }] = predict(scene, backendBits).expected.planes;
    return pixelsWhere((pixel) => open[pixel]);
  }

  it('are the strip beside a fractional left edge in Direct3D', () => {
    expect(openPixels(sceneOf('d3d11', [setViewports(viewport(1.75, 2, 32, 8)), drawAll()]))).to.deep.equal(
      inRect(rect(1, 2, 2, 10)),
    );
    expect(openPixels(sceneOf('d3d11', [setViewports(viewport(1.25, 2, 32, 8)), drawAll()]))).to.deep.equal([]);
  });

  it('are the centres on an edge, except in Direct3D', () => {
    const scene = triangleScene([
      [1152, 1024],
      [1152, 3072],
      [9216, 2048],
    ]);
    expect(openPixels(scene)).to.deep.equal([]);
    expect(openPixels({ ...scene, profile: 'metal' })).to.include.members(inRect(rect(4, 4, 5, 12)));
  });

  it('reach further from an edge for a backend with fewer sub-pixel bits', () => {
    const scene = triangleScene([
      [1152 + 9, 1024],
      [1152 + 9, 3072],
      [9216, 2048],
    ]);
    expect(openPixels(scene)).to.deep.equal([]);
    expect(openPixels(scene, 4)).to.include.members(inRect(rect(4, 4, 5, 12)));
  });

  it('close again when a later draw covers them for certain', () => {
    const [fractional, whole] = [viewport(1.75, 2, 32, 8), viewport(0, 0, 64, 48)];
    expect(
      openPixels(sceneOf('d3d11', [setViewports(fractional), drawAll(), setViewports(whole), drawAll()])),
    ).to.deep.equal([]);
  });
});
