import { INSTANCE_FLOATS, VERTEX_FLOATS } from './pipelines.js';
import type { DrawCall } from './plan.js';

/** The vertices, instances, indices and indirect arguments of many draws. */
export interface Geometry {
  buffers: Record<'vertices' | 'instances' | 'indices' | 'indirect', GPUBuffer>;
  /** `argumentsAt` is in bytes. */
  places: Map<DrawCall, { firstVertex: number; instance: number; argumentsAt: number }>;
}

export function instancesOf({ source }: DrawCall): number {
  return source.via === 'instanced' ? 2 : 1;
}

export function uploadGeometry(device: GPUDevice, draws: DrawCall[]): Geometry {
  const vertices = new Float32Array(draws.reduce((sum, { count }) => sum + count, 0) * VERTEX_FLOATS);
  const instances = new Float32Array(draws.reduce((sum, draw) => sum + instancesOf(draw), 0) * INSTANCE_FLOATS);
  const indirect: number[] = [];
  const places: Geometry['places'] = new Map();
  let [nextVertex, nextInstance, indexCount] = [0, 0, 0];
  for (const draw of draws) {
    const { source, first, count, remap, color } = draw;
    places.set(draw, { firstVertex: nextVertex, instance: nextInstance, argumentsAt: indirect.length * 4 });
    if (source.via === 'indirect') indirect.push(count, 1, nextVertex, 0);
    if (source.via === 'indexed') indexCount = Math.max(indexCount, count);
    for (let at = first; at < first + count; at++) copy(source.vertices[at]!, vertices, nextVertex++ * VERTEX_FLOATS);
    for (let left = instancesOf(draw); left > 0; left--) {
      const start = nextInstance++ * INSTANCE_FLOATS;
      copy(color, instances, start, 255);
      copy(remap.scale, instances, start + 4);
      copy(remap.offset, instances, start + 7);
      instances[start + 10] = source.depth ?? 0;
    }
  }

  function upload(data: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>, usage: number): GPUBuffer {
    // Never empty: a draw of no vertices still binds it.
    const buffer = device.createBuffer({ size: Math.max(data.byteLength, 64), usage: usage | GPUBufferUsage.COPY_DST });
    if (data.length > 0) device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  }
  const buffers = {
    vertices: upload(vertices, GPUBufferUsage.VERTEX),
    instances: upload(instances, GPUBufferUsage.VERTEX),
    indices: upload(
      Uint32Array.from({ length: indexCount }, (_, at) => at),
      GPUBufferUsage.INDEX,
    ),
    indirect: upload(new Uint32Array(indirect), GPUBufferUsage.INDIRECT),
  };
  return { buffers, places };
}

/** For so few values, a loop is much faster than the typed array's own `set`. */
function copy(values: number[], to: Float32Array, start: number, divisor = 1): void {
  for (let at = 0; at < values.length; at++) to[start + at] = values[at]! / divisor;
}
