import { readFileSync } from 'node:fs';
import { chromeSetups } from '../browser/chrome.js';
import { firefox } from '../browser/firefox.js';
import type { BrowserUse } from '../browser/start.js';

export const WEBGL: BrowserUse = {
  title: 'WebGL 2',
  info: { name: 'webgl', profiles: ['webgl2'] },
  setups: {
    chrome: () => chromeSetups({ gpu: ['--ignore-gpu-blocklist'], software: ['--use-angle=swiftshader'] }),
    firefox: () => [
      firefox(
        { 'webgl.force-enabled': true },
        'an EGL driver: with no GPU, `apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri`',
      ),
    ],
  },
  script: () => readFileSync(new URL('page.bundle.js', import.meta.url), 'utf8'),
  // One context takes the scenes, and must always meet them in the same order.
  lanes: 1,
  probe: { profile: 'webgl2', topY: -1 },
};
