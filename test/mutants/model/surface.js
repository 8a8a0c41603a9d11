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

export function createSurface({ width, height, samples = 1 }, withDepth) {
  return {
    width,
    height,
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

/** The RGBA bytes of the surface, with the samples averaged. */
export function resolve({ samples }) {
  const planes = samples.map(({ plane }) => new Uint8Array(plane.buffer));
  if (planes.length === 1) return planes[0];
  const [a, b, c, d] = planes;
  return a.map((value, at) => (value + b[at] + c[at] + d[at] + 2) >> 2);
}
