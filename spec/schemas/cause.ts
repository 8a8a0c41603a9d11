import { z } from 'zod';
import { storedPictureSchema } from './picture.js';
import { sceneSchema } from './scene.js';

export const causeSchema = z
  .object({
    summary: z.string().describe('One sentence about what the backend does wrong.'),
    cases: z.array(z.string()).describe('The ids of the unexpected failures that it accounts for.'),
    scene: sceneSchema.describe('The smallest scene found that shows it on this backend.'),
    certainty: z
      .enum(['confirmed', 'likely', 'unexplained', 'unexamined'])
      .optional()
      .describe(
        'confirmed: a model of the fault gives the very pixels. likely: the cases shrink to scenes of one kind, which the summary describes. unexplained: no name fits. unexamined: the budget ran out first.',
      ),
    rule: z.string().optional().describe('The rule that is really broken.'),
    earlier: z.array(sceneSchema).optional().describe('Scenes that must run first, for a fault that leaks between scenes.'),
    message: z.string().optional().describe('What is wrong in the picture of `scene`.'),
    plumbing: z.literal(true).optional().describe('A mistake in how the backend is wired, such as flipped rows. Mend it first.'),
 reproduced: z.int().optional().describe('How many of its cases a model of the fault gives pixel for pixel.'),
    signature: z
      .object({
        effect: z.string().optional(),
        when: z.array(z.string()),
        traits: z.array(z.string()),
        signs: z.array(z.string()),
      })
      .optional()
      .describe('What `merge` knows the same cause by in another shard. Its words may change in any release.'),
    expected: storedPictureSchema.optional(),
    actual: storedPictureSchema.optional(),
  })
  .meta({ id: 'cause' });
