import { mergeResults, readResults } from '../harness/results/merge.js';
import { prepareOutput } from '../reports/output.js';
import { conclude, gate, loadBaseline } from './conclude.js';
import type { GateOptions, OutputOptions } from './options.js';

export function merge(folders: string[], options: GateOptions & OutputOptions): void {
  const baseline = loadBaseline(options);
  const results = mergeResults(folders.map(readResults));
  prepareOutput(options.out);
  // With no baseline of its own, a merge keeps each run's verdicts.
  if (baseline) gate(results, baseline, options);
  conclude(results, options);
}
