import { expect } from 'chai';
import { nameLayers, stackEnvironment } from '../../dist/adapters/direct3d/layers.js';
import { useSandbox } from '../support/sandbox.js';

describe('the driver line of a Direct3D layer', () => {
  const driver = 'Wine 10.0; d3d10, d3d11: d3d11.dll 0badcafe; d3d12: d3d12core.dll 12345678';

  it('gets the version that each layer logged', () => {
    const log = [
      'info:  Game: viewport-cts-direct3d.exe',
      'info:  DXVK: v3.0.2-4-gc935e691+',
      'info:  DXVK: Using 2 compiler threads',
      '0024:info:vkd3d-proton:vkd3d_get_vk_version: vkd3d-proton - applicationVersion: 3.0.1.',
      '',
    ].join('\r\n');
    expect(nameLayers(driver, log)).to.equal(
      'Wine 10.0; d3d10, d3d11: DXVK v3.0.2-4-gc935e691+ (d3d11.dll 0badcafe); ' +
        'd3d12: vkd3d-proton 3.0.1 (d3d12core.dll 12345678)',
    );
  });

  it("keeps the files' hashes when the layers log no version", () => {
    expect(nameLayers(driver, 'info:  DXVK: Using 2 compiler threads\n')).to.equal(driver);
  });
});

describe('the variables that a Direct3D run records', () => {
  useSandbox();

  it('are those that choose the stack, and not their neighbours', () => {
    const chosen = { VIEWPORT_CTS_DLLS: 'x64', DXVK_CONFIG: 'd3d11.relaxedBarriers = True', VK_ICD_FILENAMES: 'lvp' };
    Object.assign(process.env, chosen, { VK_TOKEN: 'a secret', WINEPREFIX: 'ignored' });
    expect(stackEnvironment()).to.include(chosen).and.not.have.any.keys('VK_TOKEN', 'WINEPREFIX', 'PATH');
  });
});
