// What is logged during a scene counts against that scene, and no other.
import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { fromRoot } from '../support/cli.js';
import { useSandbox } from '../support/sandbox.js';
import { readRun, startRun } from './direct3d/cli.js';
import { dxvkFolder } from './direct3d/dxvk.js';

describe('--fail-on-log on a Direct3D layer', () => {
  const sandbox = useSandbox();
  const inSandbox = (name) => join(sandbox.folder, name);

  /** The cases that fail, each with its message. */
  async function failures(args, env) {
    const options = ['--adapter', 'direct3d', '--timeout', '60', '--reruns', '0', '--no-diagnose'];
    const { code, output } = await startRun([...args, ...options], inSandbox('out'), env).finished;
    expect(code, output).to.equal(1);
    const { results } = readRun(inSandbox('out'));
    expect(results.map(({ status }) => status)).to.include('pass');
    return Object.fromEntries(results.flatMap(({ id, status, message }) => (status === 'pass' ? [] : [[id, message]])));
  }

  it("hears the debug layer's errors, here from a stand-in, and not its notes", async () => {
    const dxvk = await dxvkFolder();
    copyFileSync(join(dxvk, 'dxgi.dll'), inSandbox('dxgi.dll'));
    copyFileSync(join(dxvk, 'd3d11.dll'), inSandbox('real11.dll'));
    const source = fromRoot('test/stacks/direct3d/debug-layer.c');
    execFileSync('x86_64-w64-mingw32-gcc-posix', ['-shared', source, '-o', inSandbox('d3d11.dll')]);

    const invalid = 'd3d11/too-many-viewports/call-is-skipped/before=16/count=17';
    const args = ['d3d11/default-first-slot', invalid, 'd3d11/fill-rule', '--debug-layer', '--fail-on-log', '^D3D11'];
    const failed = await failures(args, { VIEWPORT_CTS_DLLS: sandbox.folder });
    expect(failed).to.have.keys(invalid);
    expect(failed[invalid]).to.include('D3D11 ERROR #2: too many viewports').and.not.include('note');
  });

  it("hears Vulkan's validation layer below DXVK, where the pixels are right", async () => {
    const huge = 'd3d11/viewport-bounds/from-bound-to-bound/axis=x';
    const failed = await failures(['d3d11/fill-rule', huge, '--fail-on-log', 'VUID-VkViewport'], {
      VIEWPORT_CTS_DLLS: await dxvkFolder(),
      VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation',
    });
    expect(failed).to.have.keys(huge);
    expect(failed[huge]).to.include('VUID-VkViewport-width-01771');
  });
});
