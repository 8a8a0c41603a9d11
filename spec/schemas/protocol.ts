import { z } from 'zod';
import { rectSchema, sceneSchema, viewportSchema } from './scene.js';

export const limitsSchema = z.object({
  viewports: z.int().min(1).max(1024).optional().describe('The number of slots.'),
  viewportSize: z.tuple([z.number(), z.number()]).optional().describe("A viewport's largest width and height."),
  viewportBounds: z.tuple([z.number(), z.number()]).optional().describe('Its lowest and highest coordinate.'),
  targetSize: z.int().min(1).optional().describe('The longest side of a target.'),
});

export const adapterInfoSchema = z.object({
  name: z.string().min(1),
  profiles: z.array(z.string()).readonly().describe('Names that this release does not know are ignored.'),
  features: z.array(z.string()).readonly().optional().describe('Names that this release does not know are ignored.'),
  device: z.string().optional().describe('The GPU or software rasterizer.'),
  driver: z.string().optional().describe('The driver, browser or layer, with its version.'),
  emulated: z
    .union([z.string(), z.record(z.string(), z.string())])
    .optional()
    .describe('What the backend does itself and not through a real API: one text, or one for each emulated profile.'),
  subPixelBits: z
    .int()
    .min(1)
    .optional()
    .describe("The rasterizer's sub-pixel precision. Cases that need more are skipped."),
  limits: limitsSchema.optional().describe("The device's limits, in Vulkan and the OpenGL family. Cases that need more are skipped."),
  unavailable: z.record(z.string(), z.string()).optional().describe('For each profile that it could not start, why.'),
  environment: z
    .record(z.string(), z.string())
    .optional()
    .describe('The variables that chose this stack. The command that repeats a case sets them.'),
});

export const greetingSchema = z.object({ protocol: z.literal(1), ...adapterInfoSchema.shape,
  offers: z.unknown().optional().describe('A list. "ahead": it may be sent scenes before it has answered. "fresh" and "runs": it honours that field of a request. Others are ignored.'),
});

const requestSchema = z.object({ id: z.int(), scene: sceneSchema,
  fresh: z.literal(true).optional().describe('Only to a backend that offers it: forget every earlier scene first.'),
  runs: z.literal(true).optional().describe('Only to a backend that offers it: give each image as pairs of a little-endian uint32 count and a four-byte pixel.'),
});

export const readbackSchema = z
  .object({
    viewportCount: z.int().describe('What RSGetViewports reports for a null array.'),
    viewports: z.array(viewportSchema).describe('The whole array that RSGetViewports was handed.'),
    rectCount: z.int().describe('What RSGetScissorRects reports for a null array.'),
    rects: z.array(rectSchema).describe('The whole array that RSGetScissorRects was handed.'),
    arrayViewportCount: z.int().optional().describe('With arrayCounts, the count that the array call left.'),
    arrayRectCount: z.int().optional().describe('With arrayCounts, the count that the array call left.'),
    scissorEnables: z.array(z.boolean()).optional().describe("In the OpenGL family, each slot's scissor test."),
    error: z.string().optional().describe('In the OpenGL family, what glGetError gave, such as NO_ERROR or INVALID_VALUE.'),
  })
  .meta({ id: 'readback' });

const base64 = z.string().meta({ contentEncoding: 'base64' });

// A released backend may have a field of this name with another meaning, so any value is taken.
const log = z.unknown().optional().describe('As text, what the backend logged during this scene.');

export const answerSchema = z.discriminatedUnion('status', [
  z.object({
    id: z.int(),
    status: z.literal('rendered'),
    color: base64.describe('RGBA bytes, rows tightly packed, top row first.'),
    depth: base64.optional().describe('Little-endian float32, with the feature "depth".'),
    extraColors: z.array(base64).optional().describe('One for each of extraTargets.'),
    readbacks: z.array(readbackSchema).optional().describe('One for each readState.'),
    log,
  }),
  z.object({ id: z.int(), status: z.enum(['rejected', 'unsupported', 'error']), message: z.string(), log }),
]);

export const protocolSchema = z
  .union([greetingSchema, requestSchema, answerSchema])
  .meta({ title: 'viewport-cts protocol line' });
