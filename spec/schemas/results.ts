import { z } from 'zod';
import { PROFILES, type Profile } from '../profiles.js';
import { RESULTS_VERSION, STATUSES } from '../results.js';
import { causeSchema } from './cause.js';
import { storedPictureSchema } from './picture.js';
import { adapterInfoSchema } from './protocol.js';
import { rectSchema, sceneSchema } from './scene.js';

export const caseResultSchema = z.object({
  id: z.string(),
  profile: z.enum(PROFILES),
  rule: z.string(),
  status: z.enum(STATUSES),
  required: z.boolean(),
  message: z.string().optional().describe('What went wrong, why the case was skipped, or why the scene was refused.'),
  oracle: z.literal(true).optional().describe('The reference computed the expected pixels. No evidence for the reference.'),
  wrong: z
    .array(z.object({ plane: z.string(), count: z.int(), box: rectSchema }))
    .optional()
    .describe('For each image that differs, the number of wrong pixels and their bounding box.'),
  evidence: z
    .object({ scene: sceneSchema, expected: storedPictureSchema, actual: storedPictureSchema.optional() })
    .optional()
    .describe("Absent for a case of the suite that was skipped, or that passed byte for byte."),
  command: z.array(z.string()).optional().describe('For a result of `check` or `fuzz`, the arguments that repeat it.'),
  flaky: z.literal(true).optional().describe('It passed when run again alone: flaky, or dependent on earlier scenes.'),
  needs: z.array(z.string()).optional().describe('The earlier cases after which it fails. Alone, it passes.'),
  after: z.array(z.string()).optional().describe('The values of --after with which the failure is repeated.'),
  log: z.string().optional().describe('The start of what the backend logged during a `fail` or a `warn`.'),
  logged: z.string().optional().describe('The line of the log that matched --fail-on-log.'),
  trimmed: z.literal(true).optional().describe("Its evidence and log were left out, to bound the output's size."),
  newer: z.literal(true).optional().describe('It is not unexpected only because the case is newer than the baseline.'),
  listed: z.array(z.string()).optional().describe('What the baseline expects: fail, error, skip or flake.'),
  unexpected: z.literal(true).optional().describe('It fails the gate.'),
  images: z.array(z.string()).optional().describe('PNG files, relative to the output folder.'),
});

export const runSchema = z.object({
  adapter: adapterInfoSchema,
  backendArgs: z.array(z.string()).describe('The command-line options that select this backend.'),
  failOnLog: z.string().optional().describe('The value of --fail-on-log.'),
  shell: z.literal('cmd').optional().describe('The shell that commands are quoted for, if it is not a POSIX one.'),
  patterns: z.array(z.string()),
  shard: z.object({ index: z.int().min(1), count: z.int().min(1) }).optional(),
  total: z.int().optional().describe('How many results the run had when it was written.'),
  complete: z.boolean(),
  stopped: z.string().optional().describe('Why the run is not complete.'),
  spare: z.literal(true).optional().describe('This shard has no case that the backend can run, though others have.'),
  lost: z.array(z.string()).optional().describe('Profiles that the baseline expects and the backend lacks. They fail the gate.'),
  startLog: z.string().optional().describe('The end of what the backend logged as it started.'),
  log: z.string().optional().describe("The end of the backend's log."),
  causes: z.array(causeSchema).optional().describe('Most failures first. Every unexpected `fail` is in exactly one.'),
  results: z.array(caseResultSchema),
});

/** Any keys are taken, since a file lacks the profiles that were added after it was written. */
const requiredCounts = z
  .record(z.string(), z.int())
  .describe('The number of required cases of each profile that the suite had.') as z.ZodType<Record<Profile, number>>;

export const resultsSchema = z
  .object({
    version: z.literal(RESULTS_VERSION),
    suite: z.object({
      version: z.string(),
      fingerprint: z.string().describe('A hash of the case ids and which of them are required.'),
      required: requiredCounts,
    }),
    baseline: z
      .object({ path: z.string(), unmatched: z.array(z.string()).describe('Entries that match no case of the suite.') })
      .optional(),
    runs: z.array(runSchema),
  })
  .meta({ title: 'viewport-cts results' });
