// What lies beside the plain draw: other shaders, draw calls and targets, and work that layers do with draws of their own.
import { PROFILES, type Profile } from '../profiles.js';
import { DIRECT3D, KHRONOS } from './families.js';
import type { Rule, Source } from './rule.js';
import * as cite from './sources.js';

const glPage = (name: string): Source => ({
  title: `OpenGL 4 reference, ${name}`,
  url: `https://registry.khronos.org/OpenGL-Refpages/gl4/html/${name}.xhtml`,
  profiles: ['opengl'],
});
const esPage = (name: string): Source => ({
  title: `OpenGL ES 3.0 reference, ${name}`,
  url: `https://registry.khronos.org/OpenGL-Refpages/es3.0/html/${name}.xhtml`,
  profiles: ['gles', 'webgl2'],
});
const glExtension = (name: string, profiles: readonly Profile[]): Source => ({
  title: name,
  url: `https://registry.khronos.org/OpenGL/extensions/${name.slice(0, 3)}/${name}.txt`,
  profiles,
});
const metalType = (name: string): Source => ({
  title: `Metal, ${name}`,
  url: `https://developer.apple.com/documentation/metal/${name.toLowerCase()}`,
  profiles: ['metal'],
});

const NOT_METAL = [...DIRECT3D, 'webgpu', ...KHRONOS] as const;
const CLEARS = cite.vulkanSpec('Clearing Images Inside a Render Pass Instance', 'clears', 'clears-inside');
const VULKAN_LIFETIME = cite.vulkanSpec('Dynamic State', 'pipelines', 'dynamic-state-lifetime');
const VULKAN_INDEX = cite.vulkanSpec('ViewportIndex', 'interfaces', 'interfaces-builtin-variables-viewportindex');
/** Each defines the scissor in the target's own pixels, for every primitive that is rasterized. */
const SCISSORS = [
  cite.SCISSOR_TEST,
  cite.metalPage('setScissorRect'),
  cite.WEBGPU_RASTERIZATION,
  ...cite.KHRONOS_SCISSOR,
];

export const BESIDE_RULES: Rule[] = [
  {
    id: 'shader-depth',
    statement:
      "Depth that the pixel shader writes is not mapped to the viewport's range, but is clamped to that of the primitive's own viewport. Vulkan promises that only while depth clipping is off. With it on, GL clamps to 0..1 alone.",
    required: NOT_METAL,
    advisory: ['metal'],
    note: "Apple's API pages do not mention depth from the shader.",
    sources: [
      cite.functionalSpec('17.10 Depth Clamp'),
      cite.webgpuSpec('Output Merging', 'output-merging'),
      cite.vulkanSpec('Depth Clamping and Range Adjustment', 'fragops', 'fragops-depth'),
      ...cite.glSpecs('Shader Outputs', '15.2.3', '3.9.2.3'),
      cite.GL_DEPTH_CLAMP,
      cite.METAL4_VIEWPORT,
    ],
  },
  {
    id: 'index-stage',
    statement: 'An index selects the same slot whether the vertex shader or the geometry shader writes it.',
    required: ['d3d11', 'd3d12', 'vulkan', 'opengl'],
    note: 'Writing it from the vertex shader is an option of the device.',
    sources: [
      cite.SELECTING,
      {
        title: 'D3D11_FEATURE_DATA_D3D11_OPTIONS3',
        url: 'https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ns-d3d11-d3d11_feature_data_d3d11_options3',
        profiles: ['d3d11'],
      },
      VULKAN_INDEX,
      glExtension('ARB_shader_viewport_layer_array', ['opengl']),
    ],
  },
  {
    id: 'shaded-index',
    statement:
      "The pixel shader reads its primitive's index as it was written, in Direct3D even one that is out of range.",
    required: [...DIRECT3D, 'vulkan', 'opengl'],
    sources: [cite.SELECTING, VULKAN_INDEX, glPage('gl_ViewportIndex')],
  },
  {
    id: 'shaded-position',
    statement: "The position that the pixel shader reads is in the target's pixels, wherever the viewport lies.",
    required: NOT_METAL,
    advisory: ['metal'],
    note: "Metal's is defined in its shading language's specification, which was not consulted.",
    sources: [
      cite.functionalSpec('3.3.1 Pixel Coordinate System'),
      cite.functionalSpec('24.3 position'),
      cite.webgpuSpec('Fragment Processing', 'fragment-processing'),
      cite.vulkanSpec('FragCoord', 'interfaces', 'interfaces-builtin-variables-fragcoord'),
      glPage('gl_FragCoord'),
      esPage('gl_FragCoord'),
      cite.metalPage('setViewport'),
    ],
  },
  {
    id: 'draw-kinds',
    statement: 'Indexed, instanced and indirect draws meet the same state as a plain draw, and leave it as it was.',
    required: PROFILES,
    sources: [cite.functionalSpec('8.2 Drawing Commands'), ...SCISSORS],
  },
  {
    id: 'subresource-target',
    statement:
      'On a mip level or an array layer, viewports, scissor rectangles, their defaults and their limits are those of that level, and not of the base.',
    required: PROFILES,
    sources: [cite.VIEWPORT, cite.WEBGPU_STATE, ...SCISSORS],
  },
  {
    id: 'no-attachment',
    statement:
      'With nothing attached, the pixel shader still runs for each pixel that the viewport and the scissor admit.',
    required: ['d3d11', 'd3d12', 'vulkan', 'opengl'],
    sources: [
      cite.functionalSpec('16.11 UAV Only Rendering'),
      cite.vulkanSpec('Render passes with no attachments', 'renderpass', 'renderpass-noattachments'),
      glExtension('ARB_framebuffer_no_attachments', ['opengl']),
    ],
  },
  {
    id: 'depth-clear-ignores-state',
    statement:
      'A clear of the depth buffer fills all of it with its own value, whatever the viewports, their depth ranges and the scissor rectangles are, and leaves them as they were.',
    required: [...DIRECT3D, 'vulkan'],
    sources: [cite.functionalSpec('5.2.3.1 Clearing RenderTarget and DepthStencil Views'), CLEARS],
  },
  {
    id: 'clear-rects',
    statement:
      'A clear with rectangles of its own fills exactly those, whatever the viewports and scissor rectangles are, and leaves them as they were.',
    required: ['d3d11', 'd3d12', 'vulkan'],
    sources: [
      cite.functionalSpec('5.2.3.3 Alternative: ClearView'),
      cite.methodPage('d3d12', 'ClearRenderTargetView'),
      CLEARS,
    ],
  },
  {
    id: 'opening-clear',
    statement:
      "A pass's opening clear fills the whole target, whatever the pass before it set. Vulkan's dynamic state outlasts it, and Metal and WebGPU start from their defaults.",
    required: ['metal', 'webgpu', 'vulkan'],
    sources: [
      metalType('MTLLoadAction'),
      cite.webgpuSpec('Load & Store Operations', 'load-and-store-ops'),
      cite.vulkanSpec('Render Pass Load Operations', 'renderpass', 'renderpass-load-operations'),
      VULKAN_LIFETIME,
    ],
  },
  {
    id: 'transfer-ignores-state',
    statement:
      'Copies and the generation of mip levels, and outside GL blits and resolves too, heed no viewport or scissor rectangle. Unless they end a Metal or WebGPU pass, they leave all that state as it was.',
    required: PROFILES,
    sources: [
      cite.functionalSpec('5.6.2 CopySubresourceRegion'),
      cite.functionalSpec('5.6.6 Multisample Resolve'),
      metalType('MTLBlitCommandEncoder'),
      cite.WEBGPU_STATE,
      cite.vulkanSpec('Copying Data Between Images', 'copies', 'copies-images'),
      VULKAN_LIFETIME,
      glPage('glCopyTexSubImage2D'),
      esPage('glGenerateMipmap'),
    ],
  },
  {
    id: 'fresh-texture',
    statement:
      'A texture that nothing has written reads as zeros throughout, whatever viewport and scissor are set when it is first used.',
    required: ['webgpu', 'webgl2'],
    sources: [
      cite.webgpuSpec('Uninitialized data', 'security-uninitialized'),
      {
        title: 'WebGL 1.0, Resource Restrictions',
        url: 'https://registry.khronos.org/webgl/specs/latest/1.0/#4.1',
        profiles: ['webgl2'],
      },
    ],
  },
];
