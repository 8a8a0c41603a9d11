// A scene that is not in the suite, as a case with the reference for its oracle.
import { basename } from 'node:path';
import { traceScene } from '../../reference/trace.js';
import { UserError } from '../../spec/errors.js';
import { exceededLimit, limitsOf, type Limits } from '../../spec/limits.js';
import { parseScene } from '../../spec/parse-scene.js';
import type { Scene } from '../../spec/scene.js';
import type { Case } from '../../suites/case.js';
import { readJsonFile } from '../support/json-file.js';

export const COMBINED_RULE = 'combined-rules';
const CLAMPED = ['viewportSize', 'viewportBounds'] as const;

export interface SceneCase extends Case {
  /** What the scene does that the documents leave open. If there is any, the case is advisory. */
  undocumented: string[];
}

export function caseOfScene(scene: Scene, name: string, file?: string): SceneCase {
  const { profile } = scene;
  const { refusal, undocumented } = traceScene(scene);
  if (refusal?.status === 'unsupported') throw new UserError(refusal.message);
  return {
    id: `${profile}/${COMBINED_RULE}/${name}`,
    profile,
    rule: COMBINED_RULE,
    required: undocumented.length === 0,
    undocumented,
    probes: file === undefined ? undefined : clampedLimits(scene),
    command: file === undefined ? undefined : ['check', file],
    trials: () => [{ scene, expectation: { kind: 'reference' } }],
  };
}

/** The limits that a scene may go beyond because its API then clamps, so that the backend's own give the pixels. */
function clampedLimits(scene: Scene): (keyof Limits)[] {
  const least = limitsOf(scene.profile);
  const names = Object.keys(least) as (keyof Limits)[];
  const exceeded = CLAMPED.filter((limit) =>
    exceededLimit(
      scene,
      least,
      names.filter((name) => name !== limit),
    ),
  );
  return exceeded.length > 0 && traceScene(scene, least).undocumented.length === 0 ? exceeded : [];
}

export function casesOfFiles(paths: string[]): SceneCase[] {
  const names = paths.map((path) =>
    basename(path)
      .toLowerCase()
      .replace(/\.json$/, '')
      .replace(/[^a-z0-9._-]+/g, '-'),
  );
  return paths.map((path, at) =>
    readJsonFile(path, (value) => {
      // Editors use this key to find the JSON Schema.
      delete (value as { $schema?: unknown } | null)?.$schema;
      const isRepeat = names.indexOf(names[at]!) !== at;
      const one = caseOfScene(parseScene(value), `file=${names[at]}${isRepeat ? `/argument=${at + 1}` : ''}`, path);
      // The files run on one backend, and a failure may need the state that an earlier one left.
      return { ...one, command: ['check', ...paths.slice(0, at + 1)] };
    }),
  );
}
