import { type Profile } from '../profiles.js';
import { DIRECT3D } from './families.js';
import type { Source } from './rule.js';

const DIRECTX_SPECS = 'https://microsoft.github.io/DirectX-Specs/d3d';
const WIN32_API = 'https://learn.microsoft.com/en-us/windows/win32/api';
const APPLE = 'https://developer.apple.com/documentation/metal';

/**
 * A section of the Direct3D 11.3 functional specification. It lists what changed since Direct3D 10, and Direct3D 12 is
 * specified as changes to it, so it speaks for all three.
 */
export function functionalSpec(section: string): Source {
  return {
    title: `Direct3D 11.3 Functional Specification, ${section}`,
    url: `${DIRECTX_SPECS}/archive/D3D11_3_FunctionalSpec.htm#${encodeURIComponent(section)}`,
    profiles: DIRECT3D,
  };
}

export function direct3d12Spec(section: string): Source {
  return {
    title: `Direct3D 12 CPU Efficiency, ${section}`,
    url: `${DIRECTX_SPECS}/CPUEfficiency.html`,
    profiles: ['d3d12'],
  };
}

const INTERFACES = { d3d10: 'ID3D10Device', d3d11: 'ID3D11DeviceContext', d3d12: 'ID3D12GraphicsCommandList' };

export function methodPage(profile: keyof typeof INTERFACES, method: string): Source {
  const page = `nf-${profile}-${INTERFACES[profile]}-${method}`.toLowerCase();
  return { title: `${INTERFACES[profile]}::${method}`, url: `${WIN32_API}/${profile}/${page}`, profiles: [profile] };
}

export function metalPage(method: string): Source {
  const url = `${APPLE}/mtlrendercommandencoder/${method.toLowerCase()}(_:)`;
  return { title: `MTLRenderCommandEncoder.${method}(_:)`, url, profiles: ['metal'] };
}

export function webgpuSpec(title: string, anchor: string): Source {
  return { title: `WebGPU, ${title}`, url: `https://gpuweb.github.io/gpuweb/#${anchor}`, profiles: ['webgpu'] };
}

/** Wine's tests also run on Windows, so what they assert is what Windows does. */
export function wineTest(name: string): Source {
  const profiles: Profile[] = ['d3d10', 'd3d11'];
  const url = 'https://github.com/wine-mirror/wine/blob/master/dlls/d3d10core/tests/d3d10core.c';
  return { title: `Wine's Direct3D 10 and 11 conformance tests, ${name}`, url, profiles };
}

export const SELECTING = functionalSpec('15.8.1 Selecting the Viewport/Scissor');
export const VIEWPORT = functionalSpec('15.6 Viewport');
export const VIEWPORT_RANGE = functionalSpec('15.6.1 Viewport Range');
export const SCISSOR_TEST = functionalSpec('15.7 Scissor Test');
export const CLIPPING = functionalSpec('15.4 Clipping');
export const D3D12_SLOTS = direct3d12Spec('RSSetViewports / RSSetScissorRects');

export const D3D11_VIEWPORT: Source = {
  title: 'D3D11_VIEWPORT',
  url: `${WIN32_API}/d3d11/ns-d3d11-d3d11_viewport`,
  profiles: ['d3d11'],
};

export const METAL_ARTICLE: Source = {
  title: 'Metal, Rendering to multiple viewports in a draw command',
  url: `${APPLE}/rendering-to-multiple-viewports-in-a-draw-command`,
  profiles: ['metal'],
};
export const METAL_OLDER_VIEWPORT: Source = {
  title: 'MTLRenderCommandEncoder.setViewport(_:), earlier edition',
  url: `${APPLE}/mtlrendercommandencoder/1515527-setviewport`,
  profiles: ['metal'],
};
export const METAL4_VIEWPORT: Source = {
  title: 'MTL4RenderCommandEncoder.setViewport(_:)',
  url: `${APPLE}/mtl4rendercommandencoder/setviewport(_:)`,
  profiles: ['metal'],
};

export const WEBGPU_VIEWPORT = webgpuSpec('setViewport', 'dom-gpurenderpassencoder-setviewport');
export const WEBGPU_SCISSOR = webgpuSpec('setScissorRect', 'dom-gpurenderpassencoder-setscissorrect');
export const WEBGPU_STATE = webgpuSpec('RenderState', 'renderstate');
export const WEBGPU_RASTERIZATION = webgpuSpec('Rasterization', 'rasterization');
export const WEBGPU_CLIPPING = webgpuSpec('Primitive Clipping', 'primitive-clipping');
