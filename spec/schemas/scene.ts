import { z } from 'zod';
import { FEATURES, PROFILES } from '../profiles.js';
import { LIMITS } from '../scene.js';

const byte = z.int().min(0).max(255);
const color = z.tuple([byte, byte, byte, byte]).meta({ id: 'color', description: 'Red, green, blue and alpha.' });
const side = z.int().min(1).max(LIMITS.targetSide, `a target is at most ${LIMITS.targetSide} pixels on a side`);
const size = z.strictObject({
  width: side,
  height: side,
  level: z.int().min(0).max(3).optional().describe('It is this mip level of a texture. Needs "subresources".'),
  layer: z.int().min(0).max(3).optional().describe('It is this layer of an array texture. Needs "subresources".'),
});
const slot = z.int().min(0).max(0xffffffff);
const unitDepth = z.number().min(0).max(1);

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

const setRasterizer = z.strictObject({
    op: z.literal('setRasterizer'),
    scissorEnable: z.boolean().optional().describe('False when absent. Only an API with a switch reads it.'),
    depthClip: z.boolean().optional().describe('True when absent. False needs the feature "depth".'),
  });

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
    depth: z.number().optional().describe('The pixel shader writes this depth. Needs "shader-depth".'),
    shade: z
      .enum(['position', 'index'])
      .optional()
      .describe('Red and green come from this input of the pixel shader. Needs "shade-position" or "shade-index".'),
    indexStage: z
      .enum(['vertex', 'geometry'])
      .optional()
      .describe('The shader that writes the index. Needs "vertex-index" or "geometry-index".'),
    via: z
      .enum(['indexed', 'instanced', 'indirect'])
      .optional()
      .describe('The kind of draw call. Needs the feature of that name.'),
  })
  .meta({ id: 'draw' });

const indexed = z.boolean().optional().describe("OpenGL's call for one slot, in place of its array call.");
const PIPELINE_SLOTS = 'Static values, or a number of dynamic ones. When absent, the count is dynamic too.';

export const commandSchema = z.discriminatedUnion('op', [
  setViewports,
  setScissorRects,
  z.strictObject({ op: z.literal('setViewport'), viewport: viewportSchema }),
  z.strictObject({ op: z.literal('setScissorRect'), rect: rectSchema }),
  setRasterizer,
  z.strictObject({ op: z.literal('clear'), color }),
  z.strictObject({ op: z.literal('restart') }),
  draw,
  z.strictObject({
    op: z.literal('setTarget'),
    index: z.int().min(0).describe('0 is the target, 1 the first of extraTargets.'),
    attach: z.boolean().optional().describe('The bound framebuffer gets it as its attachment. Needs "attachments".'),
  }),
  z.strictObject({
    op: z.literal('readState'),
    capacity: z.int().min(0).max(16).describe('The length of the arrays handed to the getters.'),
    arrayCounts: z.boolean().optional().describe('Also report the counts that the array calls leave. Needs "array-counts".'),
  }),
  z.strictObject({
    op: z.literal('executeBundle'),
    commands: z.array(z.discriminatedUnion('op', [draw, setViewports, setScissorRects])),
  }),
  z.strictObject({
    op: z.literal('executeCommandList'),
    commands: z.array(z.discriminatedUnion('op', [draw, setViewports, setScissorRects, setRasterizer])),
    restore: z.boolean().describe("ExecuteCommandList's RestoreContextState."),
    keep: z.boolean().optional().describe("FinishCommandList's RestoreDeferredContextState."),
  }),
  z.strictObject({ op: z.literal('setViewportRange'), first: slot, viewports: z.array(viewportSchema), indexed }),
  z.strictObject({ op: z.literal('setScissorRange'), first: slot, rects: z.array(rectSchema), indexed }),
  z.strictObject({ op: z.literal('setScissorEnable'), slot, enabled: z.boolean() }),
  z.strictObject({
    op: z.literal('bindPipeline'),
    viewports: z.union([slot, z.array(viewportSchema)]).optional().describe(PIPELINE_SLOTS),
    rects: z.union([slot, z.array(rectSchema)]).optional().describe(PIPELINE_SLOTS),
    discard: z.boolean().optional(),
  }),
  z.strictObject({
    op: z.literal('setClipControl'),
    origin: z.enum(['lower-left', 'upper-left']),
    depth: z.enum(['negative-one-to-one', 'zero-to-one']),
  }),
  z.strictObject({
    op: z.literal('beginPass'),
    area: rectSchema.optional(),
    color: color.optional(),
    depth: unitDepth.optional(),
  }),
  z.strictObject({ op: z.literal('clearDepth'), depth: unitDepth }),
  z.strictObject({ op: z.literal('clearRects'), color, rects: z.array(rectSchema).min(1) }),
  z.strictObject({
    op: z.literal('transfer'),
    by: z.enum(['copy', 'blit', 'resolve', 'mipmap']),
    color,
    rect: rectSchema.optional().describe('Where a copy or a blit lands. The whole target when absent.'),
  }),
  z.strictObject({ op: z.literal('copyFresh'), aspect: z.literal('depth').optional() }),
]);

export const sceneSchema = z
  .strictObject({
    profile: z.enum(PROFILES),
    target: size.extend({ samples: z.literal(4).optional().describe('Needs the feature "multisample".'),
      storage: z.literal(true).optional().describe('The pixel shader writes it as a storage image. Needs "no-attachment".'),
    }),
    extraTargets: z.array(size).max(LIMITS.extraTargets).optional().describe('Needs the feature "targets".'),
    features: z.array(z.enum(FEATURES)).optional(),
    commands: z.array(commandSchema),
  })
  .meta({ title: 'viewport-cts scene' });
