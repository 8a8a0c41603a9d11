import { z } from 'zod';
import { FEATURES, PROFILES } from '../profiles.js';
import { LIMITS } from '../scene.js';

const byte = z.int().min(0).max(255);
const color = z.tuple([byte, byte, byte, byte]).meta({ id: 'color', description: 'Red, green, blue and alpha.' });
const side = z.int().min(1).max(LIMITS.targetSide, `a target is at most ${LIMITS.targetSide} pixels on a side`);
const size = z.strictObject({ width: side, height: side });

export const viewportSchema = z
  .strictObject({
    x: z.number(),
    y: z.number(),
    width: z.number(),
    height: z.number(),
    minDepth: z.number(),
    maxDepth: z.number(),
  })
  .meta({ id: 'viewport' });

export const rectSchema = z
  .strictObject({ left: z.int(), top: z.int(), right: z.int(), bottom: z.int() })
  .meta({ id: 'rect', description: 'Right and bottom are exclusive.' });

const setViewports = z.strictObject({ op: z.literal('setViewports'), viewports: z.array(viewportSchema) });
const setScissorRects = z.strictObject({ op: z.literal('setScissorRects'), rects: z.array(rectSchema) });

const draw = z
  .strictObject({
    op: z.literal('draw'),
    vertices: z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])).describe('Clip-space x, y, z, w.'),
    color,
    viewportIndices: z
      .array(z.int().min(0).max(0xffffffff))
      .optional()
      .describe('One for each vertex. When absent, the shader does not write the index.'),
    topology: z
      .enum(['triangle-strip', 'line-list', 'point-list'])
      .optional()
      .describe('A triangle list when absent. Needs the feature "strips" or "points-lines".'),
  })
  .meta({ id: 'draw' });

export const commandSchema = z.discriminatedUnion('op', [
  setViewports,
  setScissorRects,
  z.strictObject({ op: z.literal('setViewport'), viewport: viewportSchema }),
  z.strictObject({ op: z.literal('setScissorRect'), rect: rectSchema }),
  z.strictObject({
    op: z.literal('setRasterizer'),
    scissorEnable: z.boolean().optional().describe('False when absent. Only d3d10 and d3d11 read it.'),
    depthClip: z.boolean().optional().describe('True when absent. False needs the feature "depth".'),
  }),
  z.strictObject({ op: z.literal('clear'), color }),
  z.strictObject({ op: z.literal('restart') }),
  draw,
  z.strictObject({
    op: z.literal('setTarget'),
    index: z.int().min(0).describe('0 is the target, 1 the first of extraTargets.'),
  }),
  z.strictObject({
    op: z.literal('readState'),
    capacity: z.int().min(1).max(16).describe('The length of the arrays handed to the getters.'),
  }),
  z.strictObject({
    op: z.literal('executeBundle'),
    commands: z.array(z.discriminatedUnion('op', [draw, setViewports, setScissorRects])),
  }),
]);

export const sceneSchema = z
  .strictObject({
    profile: z.enum(PROFILES),
    target: size.extend({ samples: z.literal(4).optional().describe('Needs the feature "multisample".') }),
    extraTargets: z.array(size).max(LIMITS.extraTargets).optional().describe('Needs the feature "targets".'),
    features: z.array(z.enum(FEATURES)).optional(),
    commands: z.array(commandSchema),
  })
  .meta({ title: 'viewport-cts scene' });
