import { applyGate } from '../harness/gate/gate.js';
import { mergeResults, readResults } from '../harness/results/merge.js';
import { prepareOutput } from '../reports/output.js';
import { conclude, loadBaseline, updateBaseline } from './conclude.js';
import type { GateOptions, OutputOptions } from './options.js';

export function merge(folders: string[], options: GateOptions & OutputOptions): void {
  const baseline = loadBaseline(options);
  const results = mergeResults(folders.map(readResults));
  prepareOutput(options.out, { keepResults: true });
  // With no baseline of its own, a merge keeps each run's verdicts.
  if (baseline) applyGate(results, baseline);
  if (baseline && options.updateBaseline) updateBaseline(results, baseline);
  conclude(results, options);
}
