// The files of each cause: its scenes, which `check` takes, and its bug report.
import type { Results } from '../spec/results.js';
import { bugReport } from './bug-report.js';
import { bugReportPath, CAUSE_FOLDER, causesOf, scenePaths } from './causes.js';
import { sceneJson } from './scene-text.js';

export const OWN_CAUSE_FILE = new RegExp(`^${CAUSE_FOLDER}/\\d+(-earlier-\\d+)?\\.(json|md)$`);

/** Relative to the output folder. */
export function causePaths(results: Results): string[] {
  return causesOf(results).flatMap((numbered) => [...scenePaths(numbered), bugReportPath(numbered)]);
}

export function causeFiles(results: Results): { path: string; text: string }[] {
  return causesOf(results).flatMap((numbered) => {
    const scenes = [...(numbered.cause.earlier ?? []), numbered.cause.scene];
    return [
      ...scenePaths(numbered).map((path, at) => ({ path, text: sceneJson(scenes[at]!) })),
      { path: bugReportPath(numbered), text: bugReport(results, numbered) },
    ];
  });
}
