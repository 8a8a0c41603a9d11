import { PROFILES } from '../../spec/profiles.js';
import { RESULTS_VERSION, type Results, type Run } from '../../spec/results.js';
import { allCases } from '../../suites/index.js';
import { suiteFingerprint } from '../select/editions.js';
import { VERSION } from './version.js';

/** Wraps runs with the identity of the suite that made them. */
export function resultsOf(runs: Run[]): Results {
  const cases = allCases();
  const counts = PROFILES.map((profile) => [
    profile,
    cases.filter((one) => one.required && one.profile === profile).length,
  ]);
  const suite = {
    version: VERSION,
    fingerprint: suiteFingerprint(),
    required: Object.fromEntries(counts) as Results['suite']['required'],
  };
  return { version: RESULTS_VERSION, suite, runs };
}
