import { readFileSync } from 'node:fs';
import { chromeSetups } from '../browser/chrome.js';
import { firefox } from '../browser/firefox.js';
import type { BrowserUse } from '../browser/start.js';
import { LANES } from '../browser/wire.js';
import { EMULATED } from './apis/emulated.js';

/** On Linux, Chrome's WebGPU needs Vulkan. */
const ON_LINUX = ['--use-angle=vulkan', '--enable-features=Vulkan', '--disable-vulkan-surface'];

export const CHROME_FLAGS = {
  gpu: ['--enable-unsafe-webgpu', ...(process.platform === 'linux' ? ON_LINUX : [])],
  software: ['--enable-unsafe-webgpu', '--use-webgpu-adapter=swiftshader'],
};

export const WEBGPU: BrowserUse = {
  title: 'WebGPU',
  info: {
    name: 'webgpu',
    profiles: ['d3d10', 'd3d11', 'd3d12', 'metal', 'webgpu'],
    features: [
      'depth',
      'targets',
      'strips',
      'points-lines',
      'multisample',
      'bundles',
      'deferred',
      'shader-depth',
      'vertex-index',
      'shade-index',
      'shade-position',
      'depth-clears',
      'clear-rects',
      'load-clears',
      'copies',
      'resolves',
      'fresh-textures',
      'subresources',
      'indexed',
      'instanced',
      'indirect',
    ],
    emulated: EMULATED,
  },
  setups: {
    chrome: () => chromeSetups(CHROME_FLAGS),
    firefox: () => [
      firefox(
        { 'dom.webgpu.enabled': true, 'gfx.webgpu.ignore-blocklist': true },
        'a Vulkan driver: with no GPU, `apt-get install mesa-vulkan-drivers`',
      ),
    ],
  },
  script: () => readFileSync(new URL('page.bundle.js', import.meta.url), 'utf8'),
  lanes: LANES,
  probe: { profile: 'webgpu', topY: 1 },
};
