// When a run stops early.
import { UserError } from '../../spec/errors.js';
import type { CaseResult } from '../../spec/results.js';
import { counted } from '../support/text.js';
import { isTimeout } from './deadline.js';

/** Each counts only what the baseline does not expect, and 0 is no limit. */
export interface RunLimits {
  maxFailures?: number;
  maxTimeouts?: number;
}

/** Makes a function to hand each unexpected result to. It returns the reason to stop, once there is one. */
export function limitKeeper({
  maxFailures,
  maxTimeouts,
}: RunLimits): (result: CaseResult, isJudged: boolean) => UserError | undefined {
  let [failures, timeouts] = [0, 0];
  return (result, isJudged) => {
    if (isTimeout(result) && ++timeouts === maxTimeouts) {
      return new UserError(
        `gave up after ${counted(timeouts, 'time-out')}, the last in ${result.id}. ` +
          'Raise --timeout if the backend is just slow, or go on regardless with --max-timeouts 0',
      );
    }
    if (isJudged && (result.status === 'fail' || result.status === 'error') && ++failures === maxFailures) {
      return new UserError(`stopped by --max-failures after ${counted(failures, 'unexpected failure')}`);
    }
    return undefined;
  };
}
