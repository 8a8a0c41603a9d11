// One buffer holds all of a scene's vertices, then an index for each, then each draw's indirect arguments.
import { allCommands, type Draw, type Scene } from '../../spec/scene.js';
import type { HostBuffer } from './buffer.js';
import { Format } from './constants.js';
import { ATTRIBUTES, type Attribute } from './shaders.js';
import { struct, type Handle } from './structs.js';

const STRIDE = 28;
const INDEX_BYTES = 4;
const ARGUMENT_BYTES = 16;
const LAYOUT: Record<Attribute, { format: number; offset: number }> = {
  position: { format: Format.float4, offset: 0 },
  color: { format: Format.rgba8, offset: 16 },
  index: { format: Format.int, offset: 20 },
  depth: { format: Format.float, offset: 24 },
};

export interface Geometry {
  buffer: Handle;
  indicesAt: number;
  places: Map<Draw, { first: number; argumentsAt: number }>;
}

export function vertexInputOf(attributes: Attribute[]): object {
  return struct('VkPipelineVertexInputStateCreateInfo', {
    vertexBindingDescriptionCount: 1,
    pVertexBindingDescriptions: { stride: STRIDE },
    vertexAttributeDescriptionCount: attributes.length,
    pVertexAttributeDescriptions: attributes.map((name) => ({ location: ATTRIBUTES.indexOf(name), ...LAYOUT[name] })),
  });
}

export function uploadGeometry(scene: Scene, buffer: HostBuffer): Geometry {
  const draws = allCommands(scene).filter((command) => command.op === 'draw');
  const total = draws.reduce((sum, { vertices }) => sum + vertices.length, 0);
  const indicesAt = total * STRIDE;
  let argumentsAt = indicesAt + total * INDEX_BYTES;
  // An index buffer cannot be bound at the very end, even for no indices.
  const bytes = buffer.reserve(argumentsAt + (draws.length + 1) * ARGUMENT_BYTES);

  const places: Geometry['places'] = new Map();
  let next = 0;
  for (const draw of draws) {
    const { vertices, color, viewportIndices, depth = 0 } = draw;
    places.set(draw, { first: next, argumentsAt });
    for (const word of [vertices.length, 1, next, 0]) argumentsAt = bytes.writeUInt32LE(word, argumentsAt);
    vertices.forEach((vertex, at) => {
      const start = next * STRIDE;
      vertex.forEach((value, axis) => bytes.writeFloatLE(value, start + LAYOUT.position.offset + 4 * axis));
      bytes.set(color, start + LAYOUT.color.offset);
      bytes.writeUInt32LE(viewportIndices?.[at] ?? 0, start + LAYOUT.index.offset);
      bytes.writeFloatLE(depth, start + LAYOUT.depth.offset);
      bytes.writeUInt32LE(next, indicesAt + next * INDEX_BYTES);
      next++;
    });
  }
  return { buffer: buffer.handle, indicesAt, places };
}
