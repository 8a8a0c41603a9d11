// A small backend for the webgpu profile, with a software rasterizer where yours would call the real API.
//
//   viewport-cts run --adapter ./examples/backend.js

const MAX_SIZE = 8192;

/** @type {import('viewport-cts').Adapter} */
export default {
  name: 'module-example',
  profiles: ['webgpu'],
  features: [],

  render({ target: { width, height }, commands }) {
    const color = new Uint8Array(width * height * 4).map((_, at) => (at % 4 === 3 ? 255 : 0));
    const defaults = {
      viewport: { x: 0, y: 0, width, height },
      rect: { left: 0, top: 0, right: width, bottom: height },
    };
    let { viewport, rect } = defaults;

    for (const command of commands) {
      if (command.op === 'setViewport') {
        viewport = command.viewport;
        if (!isValidViewport(viewport)) return { status: 'rejected', message: 'invalid viewport' };
      } else if (command.op === 'setScissorRect') {
        rect = command.rect;
        if (!ascending(0, rect.left, rect.right, width) || !ascending(0, rect.top, rect.bottom, height)) {
          return { status: 'rejected', message: 'invalid scissor rectangle' };
        }
      } else if (command.op === 'restart') {
        ({ viewport, rect } = defaults);
      } else if (command.op === 'draw') {
        for (let first = 0; first < command.vertices.length; first += 3) {
          const covers = coverageOf(command.vertices.slice(first, first + 3));
          for (let y = rect.top; y < rect.bottom; y++) {
            for (let x = rect.left; x < rect.right; x++) {
              const clipX = (2 * (x + 0.5 - viewport.x)) / viewport.width - 1;
              const clipY = 1 - (2 * (y + 0.5 - viewport.y)) / viewport.height;
              if (covers(clipX, clipY)) color.set(command.color, (y * width + x) * 4);
            }
          }
        }
      }
    }
    return { status: 'rendered', color };
  },
};

function ascending(...values) {
  return values.every((value, at) => at === 0 || values[at - 1] <= value);
}

function isValidViewport({ x, y, width, height, minDepth, maxDepth }) {
  const fits = (from, size) => size <= MAX_SIZE && ascending(-2 * MAX_SIZE, from, from + size, 2 * MAX_SIZE - 1);
  return fits(x, width) && fits(y, height) && ascending(0, minDepth, maxDepth, 1);
}

/** Tests a point against a triangle and the clip volume. It works before the divide by w, so nothing needs clipping. */
function coverageOf([a, b, c]) {
  const side = (p, q, x, y, w) =>
    x * (p[1] * q[3] - p[3] * q[1]) + y * (p[3] * q[0] - p[0] * q[3]) + w * (p[0] * q[1] - p[1] * q[0]);
  const area = side(b, c, a[0], a[1], a[3]);
  return (x, y) => {
    if (!(Math.abs(x) <= 1 && Math.abs(y) <= 1) || area === 0) return false;
    const [u, v, t] = [side(b, c, x, y, 1) / area, side(c, a, x, y, 1) / area, side(a, b, x, y, 1) / area];
    const mix = (field) => u * a[field] + v * b[field] + t * c[field];
    return u >= 0 && v >= 0 && t >= 0 && mix(2) >= 0 && mix(2) <= mix(3);
  };
}
