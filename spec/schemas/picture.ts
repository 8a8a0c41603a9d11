import { z } from 'zod';
import { LIMITS } from '../scene.js';
import { readbackSchema } from './protocol.js';

const packed = z.string().meta({ contentEncoding: 'base64', description: 'Compressed in the zlib format.' });
const side = z.int().min(1).max(LIMITS.targetSide);

export const storedPictureSchema = z
  .discriminatedUnion('status', [
    z.object({
      status: z.literal('rendered'),
      planes: z.array(
        z.object({
          name: z.string().regex(/^(color\d?|depth)$/),
          kind: z.enum(['color', 'depth']),
          width: side,
          height: side,
          data: packed,
          open: packed.optional().describe('One byte a pixel, non-zero where the API leaves the value open.'),
        }),
      ),
      readbacks: z.array(readbackSchema).optional(),
    }),
    z.object({ status: z.literal('rejected'), message: z.string() }),
  ])
  .meta({ id: 'picture' });

