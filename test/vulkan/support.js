import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vulkanAdapter } from 'viewport-cts';
import { extract, findPackagedChromium } from '../../dist/adapters/browser/packaged.js';

export const start = (options) => vulkanAdapter(options)({ signal: new AbortController().signal, timeoutSeconds: 60 });

const DEBIAN_CHROMIUM = '/usr/lib/chromium';
const FILES = {
  driver: 'libvk_swiftshader.so',
  manifest: 'vk_swiftshader_icd.json',
  loader: 'libvulkan.so.1',
  notVulkan: 'libEGL.so',
};

/** The SwiftShader and loader of Debian's Chromium, or else of the packaged one. With neither, the suite is skipped. */
export function useSwiftShader() {
  const paths = {};
  before(function () {
    const isInstalled = Object.values(FILES).every((name) => existsSync(join(DEBIAN_CHROMIUM, name)));
    const packaged = findPackagedChromium();
    if (!isInstalled && !packaged) this.skip();
    paths.folder = mkdtempSync(join(tmpdir(), 'viewport-cts swiftshader-'));
    for (const [role, name] of Object.entries(FILES)) {
      paths[role] = join(paths.folder, name);
      if (isInstalled) copyFileSync(join(DEBIAN_CHROMIUM, name), paths[role]);
    }
    if (!isInstalled) extract(join(packaged.archives, 'swiftshader.tar.br'), paths.folder);
  });
  after(() => paths.folder && rmSync(paths.folder, { recursive: true }));
  return paths;
}

export const VIEWPORT = { x: 2, y: 1, width: 8, height: 4, minDepth: 0, maxDepth: 1 };
export const RECT = { left: 3, top: 0, right: 12, bottom: 4 };
export const SET = [
  { op: 'setViewports', viewports: [VIEWPORT] },
  { op: 'setScissorRects', rects: [RECT] },
];
/** It covers the half of the viewport where clip-space y is below 0. */
export const DRAW = {
  op: 'draw',
  color: [0, 255, 0, 255],
  vertices: [
    [-3, 0, 0.5, 1],
    [3, 0, 0.5, 1],
    [0, -9, 0.5, 1],
  ],
};

export const sceneOf = (commands, features = []) => ({
  profile: 'vulkan',
  target: { width: 12, height: 5 },
  features,
  commands,
});
