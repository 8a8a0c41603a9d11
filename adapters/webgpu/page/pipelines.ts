import { hasFeature, type Scene } from '../../../spec/scene.js';
import type { DrawCall } from './plan.js';

export const COLOR_FORMAT = 'rgba8unorm';
export const DEPTH_FORMAT = 'depth32float';

/** Floats in a vertex (x, y, z, w), and in an instance of a draw (colour, the remap's scale and offset, depth). */
export const VERTEX_FLOATS = 4;
export const INSTANCE_FLOATS = 11;

const SHADER = /* wgsl */ `
struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat) color: vec4f,
  @location(1) @interpolate(flat) depth: f32,
}

struct WithDepth {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

@vertex
fn place(
  @location(0) position: vec4f,
  @location(1) color: vec4f,
  @location(2) scale: vec3f,
  @location(3) offset: vec3f,
  @location(4) depth: f32,
) -> Varyings {
  return Varyings(vec4f(position.xyz * scale + position.w * offset, position.w), color, depth);
}

@fragment
fn paint(@location(0) @interpolate(flat) color: vec4f) -> @location(0) vec4f {
  return color;
}

@fragment
fn paintPosition(in: Varyings) -> @location(0) vec4f {
  return vec4f(vec2f(vec2u(in.position.xy) & vec2u(255)) / 255, in.color.ba);
}

@fragment
fn paintDepth(@location(0) @interpolate(flat) color: vec4f, @location(1) @interpolate(flat) depth: f32) -> WithDepth {
  return WithDepth(color, depth);
}`;

const BUFFERS: GPUVertexBufferLayout[] = [
  { arrayStride: VERTEX_FLOATS * 4, attributes: [{ shaderLocation: 0, offset: 0, format: 'float32x4' }] },
  {
    arrayStride: INSTANCE_FLOATS * 4,
    stepMode: 'instance',
    attributes: [
      { shaderLocation: 1, offset: 0, format: 'float32x4' },
      { shaderLocation: 2, offset: 16, format: 'float32x3' },
      { shaderLocation: 3, offset: 28, format: 'float32x3' },
      { shaderLocation: 4, offset: 40, format: 'float32' },
    ],
  },
];

const TOPOLOGIES = ['triangle-list', 'triangle-strip', 'line-list', 'point-list'];
const ENTRY_POINTS = ['paint', 'paintPosition', 'paintDepth'];

export type PipelineCache = (scene: Scene, draw: DrawCall) => GPURenderPipeline;

export function createPipelineCache(device: GPUDevice): PipelineCache {
  const module = device.createShaderModule({ code: SHADER });
  const layout = device.createPipelineLayout({ bindGroupLayouts: [] });
  const pipelines = new Map<number, GPURenderPipeline>();

  return (scene, { source, depthClip }) => {
    const topology = source.topology ?? 'triangle-list';
    const hasDepth = hasFeature(scene, 'depth');
    const count = scene.target.samples ?? 1;
    const shader = source.depth !== undefined ? 2 : Number(source.shade === 'position');
    const key = shader * 128 + TOPOLOGIES.indexOf(topology) * 32 + count * 4 + Number(depthClip) * 2 + Number(hasDepth);
    const pipeline =
      pipelines.get(key) ??
      device.createRenderPipeline({
        layout,
        vertex: { module, buffers: BUFFERS },
        fragment: { module, entryPoint: ENTRY_POINTS[shader], targets: [{ format: COLOR_FORMAT }] },
        primitive: {
          topology,
          stripIndexFormat: topology === 'triangle-strip' ? 'uint32' : undefined,
          unclippedDepth: !depthClip,
        },
        multisample: { count },
        depthStencil: hasDepth ? { format: DEPTH_FORMAT, depthWriteEnabled: true, depthCompare: 'always' } : undefined,
      });
    pipelines.set(key, pipeline);
    return pipeline;
  };
}
