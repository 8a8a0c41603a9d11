import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { median, timed } from './measure.js';

const FOLDER = process.env.PIGLIT_BIN ?? '/usr/lib/x86_64-linux-gnu/piglit/bin';

/** The median seconds of piglit's arb_viewport_array programs that pass here, or nothing if it is not installed. */
export function piglitSeconds() {
  if (!existsSync(FOLDER)) return undefined;
  const seconds = readdirSync(FOLDER)
    .filter((name) => name.startsWith('arb_viewport_array-') && !name.endsWith('_gles3'))
    .flatMap((name) => {
      try {
        const runs = [1, 2, 3].map(() =>
          timed(join(FOLDER, name), ['-auto', '-fbo'], { PIGLIT_PLATFORM: 'surfaceless_egl' }),
        );
        return runs[0].stdout.includes('"pass"') ? median(runs.map((run) => run.seconds)) : [];
      } catch {
        return [];
      }
    });
  return seconds.length > 0 ? { seconds: median(seconds), tests: seconds.length } : undefined;
}
