import type { Cause, Run } from '../../spec/results.js';
import { findCase } from '../select/select.js';

/** After another baseline is applied, makes it true again that every unexpected `fail` is in exactly one cause. */
export function refitCauses(run: Run): void {
  if (!run.causes) return;
  const failures = run.results.filter(({ status, unexpected }) => unexpected && status === 'fail');
  const left = new Set(failures.map(({ id }) => id));
  const causes: Cause[] = run.causes.map((cause) => ({ ...cause, cases: cause.cases.filter((id) => left.delete(id)) }));
  const first = failures.find(({ id }) => left.has(id));
  const scene = first && (first.evidence ?? findCase(first.id)?.trials()[0])?.scene;
  if (scene) {
    const summary = 'These failures were not examined when they ran.';
    const { expected, actual } = first.evidence ?? {};
    causes.push({
      summary,
      cases: [...left],
      scene,
      certainty: 'unexamined',
      message: first.message,
      expected,
      actual,
    });
  }
  run.causes = causes.filter(({ cases }) => cases.length > 0).sort((a, b) => b.cases.length - a.cases.length);
}
