import { type Profile } from '../profiles.js';
import { DIRECT3D } from './families.js';
import type { Source } from './rule.js';

const DIRECTX_SPECS = 'https://microsoft.github.io/DirectX-Specs/d3d';
const WIN32_API = 'https://learn.microsoft.com/en-us/windows/win32/api';
const KHRONOS_GL = 'https://registry.khronos.org/OpenGL';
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

export function vulkanSpec(title: string, chapter: string, anchor: string): Source {
  const url = `https://docs.vulkan.org/spec/latest/chapters/${chapter}.html#${anchor}`;
  return { title: `Vulkan, ${title}`, url, profiles: ['vulkan'] };
}

/**
 * One section in the specifications of OpenGL and of OpenGL ES, by its number in each. WebGL 2 is specified as changes
 * to OpenGL ES 3.0.
 */
export function glSpecs(title: string, desktop: string, embedded?: string): Source[] {
  const sources: Source[] = [
    {
      title: `OpenGL 4.6 Core Profile, ${desktop} ${title}`,
      url: `${KHRONOS_GL}/specs/gl/glspec46.core.pdf`,
      profiles: ['opengl'],
    },
  ];
  if (!embedded) return sources;
  const url = `${KHRONOS_GL}/specs/es/3.0/es_spec_3.0.pdf`;
  return [...sources, { title: `OpenGL ES 3.0, ${embedded} ${title}`, url, profiles: ['gles', 'webgl2'] }];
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

export const VULKAN_VIEWPORT = vulkanSpec('Controlling the Viewport', 'vertexpostproc', 'vertexpostproc-viewport');
export const VULKAN_CLIPPING = vulkanSpec('Primitive Clipping', 'vertexpostproc', 'vertexpostproc-clipping');
export const VULKAN_SCISSOR = vulkanSpec('Scissor Test', 'fragops', 'fragops-scissor');
export const VULKAN_STATE = vulkanSpec('Dynamic State', 'pipelines', 'pipelines-dynamic-state');

export const GL_VIEWPORT = glSpecs('Controlling the Viewport', '13.8.1', '2.13.1');
export const GL_CLIPPING = glSpecs('Primitive Clipping', '13.7', '2.18');
export const GL_SCISSOR = glSpecs('Scissor Test', '14.9.2', '4.1.2');
export const GL_DEPTH_CLAMP: Source = {
  title: 'EXT_depth_clamp',
  url: `${KHRONOS_GL}/extensions/EXT/EXT_depth_clamp.txt`,
  profiles: ['gles', 'webgl2'],
};
export const WEBGL_CLIPPING: Source = {
  title: 'WebGL 1.0, Viewing and clipping',
  url: 'https://registry.khronos.org/webgl/specs/latest/1.0/',
  profiles: ['webgl2'],
};

export const KHRONOS_VIEWPORT = [VULKAN_VIEWPORT, ...GL_VIEWPORT];
export const KHRONOS_CLIPPING = [VULKAN_CLIPPING, ...GL_CLIPPING];
export const KHRONOS_SCISSOR = [VULKAN_SCISSOR, ...GL_SCISSOR];
