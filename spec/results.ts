import type { z } from 'zod';
import type { causeSchema } from './schemas/cause.js';
import type { storedPictureSchema } from './schemas/picture.js';
import type { caseResultSchema, resultsSchema, runSchema } from './schemas/results.js';

/** The format of results.json. */
export const RESULTS_VERSION = 1;

export const STATUSES = ['pass', 'fail', 'warn', 'skip', 'error'] as const;
export type Status = (typeof STATUSES)[number];

export type Results = z.infer<typeof resultsSchema>;
/** The results of one backend. */
export type Run = z.infer<typeof runSchema>;
export type CaseResult = z.infer<typeof caseResultSchema>;
export type StoredPicture = z.infer<typeof storedPictureSchema>;
export type Cause = z.infer<typeof causeSchema>;
