// A cause on the console, at each of its lengths.
import { join } from 'node:path';
import { gateNote, rerunCommand } from '../harness/results/summary.js';
import { counted, headline } from '../harness/support/text.js';
import { findRule, sourcesFor } from '../spec/rules/index.js';
import type { Scene } from '../spec/scene.js';
import { checkCommand, loggedFailure, reachOf, type Numbered } from './causes.js';
import { sceneHeading, sceneLines } from './scene-text.js';
import { printable, styled } from './terminal.js';

const CALL_LINES = { brief: 8, full: 20, verbose: 200 };

export function causeForms(numbered: Numbered, out: string, verbose: boolean): string[][] {
  const { number, run, cause, failures } = numbered;
  const { scene, earlier = [], message, certainty } = cause;
  const about = [reachOf(failures), certainty, cause.plumbing && 'plumbing, so mend it first']
    .filter(Boolean)
    .join('; ');
  const title = `${styled('red', `${number}.`)} ${styled('bold', printable(headline(cause.summary)))} (${about})`;
  const form = (...lines: (string | undefined)[]): string[] => [
    '',
    title,
    ...lines.flatMap((line) => (line ? [`   ${printable(line)}`] : [])),
  ];
  // A failure that does not happen alone is no use without the scene that it needs, so that is said early.
  const elusive = failures.find(({ needs }) => needs) ?? failures.find(({ flaky }) => flaky);
  const example = elusive ?? failures.find(({ rule }) => rule === cause.rule) ?? failures[0]!;
  const oneCase = [`One of its cases: ${rerunCommand(run, example)}`, elusive && `  ${gateNote(elusive)}`];
  // Its scene is not shrunk, and is that of one case among many.
  if (certainty === 'unexamined') return [[title], form(...oneCase)];

  const listing = (heading: string, one: Scene, limit: number): string[] => [
    `${heading}, on ${sceneHeading(one)}${one.commands.length > 0 ? ':' : ', with no calls'}`,
    ...sceneLines(one, limit).map((line) => `  ${line}`),
  ];
  const wrong = message && `Wrong: ${headline(message)}`;
  const check = `Run it: ${checkCommand(numbered, (path) => join(out, path))}`;
  const rule = cause.rule === undefined ? undefined : findRule(cause.rule);
  const source = rule && sourcesFor(rule, scene.profile)[0];
  const logged = loggedFailure(numbered);
  const after = earlier.length > 0 ? `, after ${counted(earlier.length, 'earlier one')}` : '';
  const limit = verbose ? CALL_LINES.verbose : CALL_LINES.full;
  const brief = [...listing(`Scene${after}`, scene, CALL_LINES.brief), wrong, ...(elusive ? oneCase : [])];
  return [
    [title],
    form(...brief),
    form(...brief, check),
    form(
      ...earlier.flatMap((one) => listing('Earlier scene', one, limit)),
      ...listing('Scene', scene, limit),
      wrong,
      logged && `Logged in one of its cases: ${headline(logged.log)}`,
      rule && `Rule ${rule.id}: ${rule.statement}`,
      source && `Source: ${source.title}, ${source.url}`,
      check,
      ...oneCase,
    ),
  ];
}
