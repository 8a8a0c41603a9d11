import type { CaseResult, Run } from '../../spec/results.js';
import { findRule, sourcesFor } from '../../spec/rules/index.js';
import { formatWrong, gateNote, rerunCommand } from './summary.js';

/** Everything about one result that is not a plain pass, as lines of text. With a run, the command that repeats it too. */
export function failureLines(result: CaseResult, run?: Run): string[] {
  const files = result.command?.[0] === 'check' ? result.command.length - 1 : 0;
  // A scene from a file is of no rule.
  const rule =
    files === 0 && (result.status === 'fail' || result.status === 'warn') ? findRule(result.rule) : undefined;
  const source = rule && sourcesFor(rule, result.profile)[0];
  return [
    ...(result.status === 'pass' ? [] : (result.message?.split('\n') ?? [])),
    ...formatWrong(result),
    ...(result.log ? ['The backend logged:', ...result.log.split('\n').map((line) => `  ${line}`)] : []),
    gateNote(result),
    rule && `Rule ${rule.id}: ${rule.statement}`,
    source && `Source: ${source.title}, ${source.url}`,
    run && `Run it ${result.after || files > 1 ? 'again' : 'alone'}: ${rerunCommand(run, result)}`,
  ].filter((line) => line !== undefined);
}
