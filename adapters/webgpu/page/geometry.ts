import { INSTANCE_FLOATS, VERTEX_FLOATS } from './pipelines.js';
import type { DrawCall } from './plan.js';

/** The vertices and colours of many draws, in two buffers. */
export interface Geometry {
  buffers: GPUBuffer[];
  places: Map<DrawCall, { firstVertex: number; instance: number }>;
}

export function uploadGeometry(device: GPUDevice, draws: DrawCall[]): Geometry {
  const vertices = new Float32Array(draws.reduce((sum, { count }) => sum + count, 0) * VERTEX_FLOATS);
  const instances = new Float32Array(draws.length * INSTANCE_FLOATS);
  const places: Geometry['places'] = new Map();
  let nextVertex = 0;
  draws.forEach((draw, instance) => {
    const { source, first, count, remap } = draw;
    places.set(draw, { firstVertex: nextVertex, instance });
    for (let at = first; at < first + count; at++) copy(source.vertices[at]!, vertices, nextVertex++ * VERTEX_FLOATS);
    const start = instance * INSTANCE_FLOATS;
    copy(source.color, instances, start, 255);
    copy(remap.scale, instances, start + 4);
    copy(remap.offset, instances, start + 7);
  });

  const buffers = [vertices, instances].map((data) => {
    // Never empty: a draw of no vertices still binds both.
    const size = Math.max(data.byteLength, 64);
    const buffer = device.createBuffer({ size, usage: GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST });
    device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  });
  return { buffers, places };
}

/** For so few values, a loop is much faster than the typed array's own `set`. */
function copy(values: number[], to: Float32Array, start: number, divisor = 1): void {
  for (let at = 0; at < values.length; at++) to[start + at] = values[at]! / divisor;
}
