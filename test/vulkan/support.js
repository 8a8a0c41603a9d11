import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vulkanAdapter } from 'viewport-cts';
import { extract, findPackagedChromium } from '../../dist/adapters/browser/packaged.js';

export const start = (options) => vulkanAdapter(options)({ signal: new AbortController().signal, timeoutSeconds: 60 });

/** Unpacks the packaged Chromium's SwiftShader and loader for the enclosing suite, or skips it where there is none. */
export function useSwiftShader() {
  const paths = {};
  before(function () {
    const chromium = findPackagedChromium();
    if (!chromium) this.skip();
    const folder = mkdtempSync(join(tmpdir(), 'viewport-cts swiftshader-'));
    extract(join(chromium.archives, 'swiftshader.tar.br'), folder);
    Object.assign(paths, {
      folder,
      driver: join(folder, 'libvk_swiftshader.so'),
      manifest: join(folder, 'vk_swiftshader_icd.json'),
      loader: join(folder, 'libvulkan.so.1'),
      notVulkan: join(folder, 'libEGL.so'),
    });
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
