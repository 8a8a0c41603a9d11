import { z } from 'zod';
import { rectSchema, sceneSchema, viewportSchema } from './scene.js';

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
});

export const greetingSchema = z.object({ protocol: z.literal(1), ...adapterInfoSchema.shape });

const requestSchema = z.object({ id: z.int(), scene: sceneSchema });

export const readbackSchema = z
  .object({
    viewportCount: z.int().describe('What RSGetViewports reports for a null array.'),
    viewports: z.array(viewportSchema).describe('The whole array that RSGetViewports was handed.'),
    rectCount: z.int().describe('What RSGetScissorRects reports for a null array.'),
    rects: z.array(rectSchema).describe('The whole array that RSGetScissorRects was handed.'),
  })
  .meta({ id: 'readback' });

const base64 = z.string().meta({ contentEncoding: 'base64' });

export const answerSchema = z.discriminatedUnion('status', [
  z.object({
    id: z.int(),
    status: z.literal('rendered'),
    color: base64.describe('RGBA bytes, rows tightly packed, top row first.'),
    depth: base64.optional().describe('Little-endian float32, with the feature "depth".'),
    extraColors: z.array(base64).optional().describe('One for each of extraTargets.'),
    readbacks: z.array(readbackSchema).optional().describe('One for each readState.'),
  }),
  z.object({ id: z.int(), status: z.enum(['rejected', 'unsupported', 'error']), message: z.string() }),
]);

export const protocolSchema = z
  .union([greetingSchema, requestSchema, answerSchema])
  .meta({ title: 'viewport-cts protocol line' });
