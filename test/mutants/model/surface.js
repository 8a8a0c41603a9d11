// A render target: one plane of packed colours for each sample, and perhaps a depth buffer.

/** Where the samples lie within a pixel: the centre, or the standard 4x pattern. */
const SAMPLE_POSITIONS = {
  1: [[0.5, 0.5]],
  4: [
    [0.375, 0.125],
    [0.875, 0.375],
    [0.125, 0.625],
    [0.625, 0.875],
  ],
};

const bytes = new Uint8Array(4);
const word = new Uint32Array(bytes.buffer);

export function pack(color) {
  bytes.set(color);
  return word[0];
}

export function createSurface({ width, height, samples = 1, level = 0, layer = 0, storage = false }, withDepth) {
  return {
    width,
    height,
    level,
    layer,
    storage,
    samples: SAMPLE_POSITIONS[samples].map((position) => ({
      position,
      plane: new Uint32Array(width * height).fill(pack([0, 0, 0, 255])),
    })),
    depth: withDepth ? new Float32Array(width * height).fill(1) : undefined,
  };
}

export function fillBox({ width, samples }, { left, top, right, bottom }, color) {
  for (const { plane } of samples) {
    for (let y = top; y < bottom && left < right; y++) plane.fill(pack(color), y * width + left, y * width + right);
  }
}

export function fillDepth({ width, depth }, { left, top, right, bottom }, value) {
  for (let y = top; y < bottom && left < right; y++) depth.fill(value, y * width + left, y * width + right);
}

/** The RGBA bytes of the surface, with the samples averaged. */
export function resolve({ samples }) {
  if (samples.length === 1) return new Uint8Array(samples[0].plane.buffer);
  const [a, b, c, d] = samples.map(({ plane }) => plane);
  const mean = a.slice();
  for (let at = 0; at < mean.length; at++) {
    if (a[at] === b[at] && a[at] === c[at] && a[at] === d[at]) continue;
    mean[at] = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      const sum = [a, b, c, d].reduce((total, plane) => total + ((plane[at] >>> shift) & 255), 0);
      mean[at] |= ((sum + 2) >> 2) << shift;
    }
  }
  return new Uint8Array(mean.buffer);
}
