// What a backend logged during a case.
import type { CaseResult } from '../../spec/results.js';
import { shortened } from '../support/text.js';

const LINES_KEPT = 12;
const LINE_CHARACTERS = 600;
const CHARACTERS_KEPT = 2000;

/** Fails a case during which a line matched `failOn`, and gives a case that differs the start of its log. */
export function withLog(result: CaseResult, log: string, failOn: RegExp | undefined): CaseResult {
  if (result.status === 'error' || !(failOn || result.status === 'fail' || result.status === 'warn')) return result;
  const lines = [...new Set(log.split(/[\r\n]+/))].filter((line) => line.trim());
  const match = failOn && lines.find((line) => failOn.test(line));
  if (match === undefined && (result.status === 'pass' || result.status === 'skip')) return result;

  const kept = lines.slice(0, LINES_KEPT).map((line) => shortened(line, LINE_CHARACTERS));
  const more = lines.length > LINES_KEPT ? '\n…' : '';
  const withLines = { ...result, log: shortened(kept.join('\n') + more, CHARACTERS_KEPT) || undefined };
  if (match === undefined) return withLines;
  const logged = shortened(match.trim(), LINE_CHARACTERS);
  const message = result.status === 'fail' ? result.message : `the backend logged: ${logged}`;
  return { ...withLines, status: 'fail', message, logged };
}
