// The shaders. All that a draw varies comes in with its vertices, so that nothing is bound between two draws.
import type { Draw } from '../../spec/scene.js';
import { BuiltIn, SpirvModule, type Id, type Mode, type Pointer, type Stage } from './spirv.js';

export type IndexStage = NonNullable<Draw['indexStage']>;

/** What decides a draw's shaders. */
export interface Program {
  topology: NonNullable<Draw['topology']> | 'triangle-list';
  /** Absent when no shader writes the index. */
  indexStage?: IndexStage;
  /** What the fragment shader writes: the colour, that and a depth, a colour made from an input, or a storage image. */
  output: 'color' | 'depth' | 'position' | 'index' | 'storage';
}

/** A vertex's attributes, in the order of their locations. Each keeps its location from stage to stage. */
export const ATTRIBUTES = ['position', 'color', 'index', 'depth'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

const PRIMITIVES: Record<Program['topology'], [vertices: number, input: Mode, output: Mode]> = {
  'point-list': [1, 'InputPoints', 'OutputPoints'],
  'line-list': [2, 'InputLines', 'OutputLineStrip'],
  'triangle-list': [3, 'Triangles', 'OutputTriangleStrip'],
  'triangle-strip': [3, 'Triangles', 'OutputTriangleStrip'],
};
/** Two-dimensional, not depth, not arrayed, one sample, without a sampler, Rgba8. */
const STORAGE_IMAGE = [1, 0, 0, 0, 2, 4];

export function attributesOf(program: Program): Attribute[] {
  return ['position', ...forFragments(program), ...(program.indexStage ? (['index'] as const) : [])];
}

export function shadersOf(program: Program): [Stage, Uint32Array][] {
  const stages: [Stage, Uint32Array][] = [['vertex', vertexShader(program)]];
  if (program.indexStage === 'geometry') stages.push(['geometry', geometryShader(program)]);
  return [...stages, ['fragment', fragmentShader(program)]];
}

function forFragments({ output }: Program): Attribute[] {
  return output === 'depth' ? ['color', 'depth'] : ['color'];
}

const locationOf = (attribute: Attribute): { Location: number } => ({ Location: ATTRIBUTES.indexOf(attribute) });

function typeOf(m: SpirvModule, attribute: Attribute): Id {
  return { position: m.vec4, color: m.vec4, index: m.int, depth: m.float }[attribute];
}

function outputOf(m: SpirvModule, attribute: Attribute): Pointer {
  return m.variable('Output', typeOf(m, attribute), locationOf(attribute));
}

function vertexShader(program: Program): Uint32Array {
  const m = new SpirvModule('vertex');
  const read = (attribute: Attribute): Id => m.load(m.variable('Input', typeOf(m, attribute), locationOf(attribute)));
  // After a geometry shader, points are one pixel wide without a size.
  const sizesPoints = program.topology === 'point-list' && program.indexStage !== 'geometry';
  const members: [number, Id][] = [[BuiltIn.Position, m.vec4]];
  if (sizesPoints) members.push([BuiltIn.PointSize, m.float]);
  const vertex = m.variable('Output', m.block(members));

  m.store(m.part(vertex, m.vec4, 0), read('position'));
  if (sizesPoints) m.store(m.part(vertex, m.float, 1), m.constant(m.float, 1));
  for (const attribute of forFragments(program)) m.store(outputOf(m, attribute), read(attribute));
  if (program.indexStage === 'geometry') m.store(outputOf(m, 'index'), read('index'));
  if (program.indexStage === 'vertex') {
    m.require('ShaderViewportIndex');
    m.store(m.variable('Output', m.int, { BuiltIn: BuiltIn.ViewportIndex }), read('index'));
  }
  return m.assemble();
}

function geometryShader(program: Program): Uint32Array {
  const m = new SpirvModule('geometry');
  const [count, input, output] = PRIMITIVES[program.topology];
  m.require('Geometry');
  m.require('MultiViewport');
  m.mode(input);
  m.mode(output);
  m.mode('Invocations', 1);
  m.mode('OutputVertices', count);

  const arrayOf = (type: Id): Id => m.type('TypeArray', type, m.constant(m.int, count));
  const inputOf = (attribute: Attribute): Pointer =>
    m.variable('Input', arrayOf(typeOf(m, attribute)), locationOf(attribute));
  const perVertex = (): Id => m.block([[BuiltIn.Position, m.vec4]]);
  const [corners, corner] = [m.variable('Input', arrayOf(perVertex())), m.variable('Output', perVertex())];
  const copies = forFragments(program).map((attribute): [Pointer, Pointer] => [
    inputOf(attribute),
    outputOf(m, attribute),
  ]);
  copies.push([inputOf('index'), m.variable('Output', m.int, { BuiltIn: BuiltIn.ViewportIndex })]);

  for (let at = 0; at < count; at++) {
    m.store(m.part(corner, m.vec4, 0), m.load(m.part(corners, m.vec4, at, 0)));
    for (const [from, to] of copies) m.store(to, m.load(m.part(from, to.type, at)));
    m.statement('EmitVertex');
  }
  return m.assemble();
}

function fragmentShader({ output }: Program): Uint32Array {
  const m = new SpirvModule('fragment');
  m.mode('OriginUpperLeft');
  const read = (attribute: Attribute): Id =>
    m.load(m.variable('Input', typeOf(m, attribute), { ...locationOf(attribute), Flat: true }));
  const component = (vector: Id, at: number): Id => m.value('CompositeExtract', m.float, vector, at);
  const pixel = (): Id[] => {
    const position = m.load(m.variable('Input', m.vec4, { BuiltIn: BuiltIn.FragCoord }));
    return [0, 1].map((axis) => m.value('ConvertFToS', m.int, component(position, axis)));
  };
  const indexBytes = (): Id[] => {
    m.require('MultiViewport');
    const index = m.load(m.variable('Input', m.int, { BuiltIn: BuiltIn.ViewportIndex, Flat: true }));
    return [index, m.value('ShiftRightLogical', m.int, index, m.constant(m.int, 8))];
  };
  const lowByte = (whole: Id): Id => {
    const byte = m.value('ConvertSToF', m.float, m.value('BitwiseAnd', m.int, whole, m.constant(m.int, 255)));
    return m.value('FDiv', m.float, byte, m.constant(m.float, 255));
  };

  let color = read('color');
  if (output === 'position' || output === 'index') {
    const redAndGreen = (output === 'position' ? pixel() : indexBytes()).map(lowByte);
    color = m.value('CompositeConstruct', m.vec4, ...redAndGreen, component(color, 2), component(color, 3));
  }
  if (output === 'depth') {
    m.mode('DepthReplacing');
    m.store(m.variable('Output', m.float, { BuiltIn: BuiltIn.FragDepth }), read('depth'));
  }
  if (output === 'storage') {
    const type = m.type('TypeImage', m.float, ...STORAGE_IMAGE);
    const image = m.variable('UniformConstant', type, { DescriptorSet: 0, Binding: 0, NonReadable: true });
    const place = m.value('CompositeConstruct', m.type('TypeVector', m.int, 2), ...pixel());
    m.statement('ImageWrite', m.load(image), place, color);
  } else {
    m.store(m.variable('Output', m.vec4, { Location: 0 }), color);
  }
  return m.assemble();
}
