import { DIRECT3D, GL, PASS_BASED, WITH_SLOTS } from './families.js';
import type { Rule } from './rule.js';
import { METAL_REFUSES } from './notes.js';
import * as cite from './sources.js';

export const SLOT_RULES: Rule[] = [
  {
    id: 'atomic-set',
    statement:
      "One call replaces the whole array of viewports, or of scissor rectangles. Nothing is left of the array before it. In Vulkan that is the counted call. OpenGL's array call replaces as many slots as it is given, and leaves the rest.",
    required: WITH_SLOTS,
    sources: [
      cite.methodPage('d3d10', 'RSSetViewports'),
      cite.methodPage('d3d12', 'RSSetScissorRects'),
      cite.methodPage('d3d11', 'RSSetViewports'),
      cite.D3D12_SLOTS,
      cite.metalPage('setViewports'),
      cite.metalPage('setScissorRects'),
      ...cite.KHRONOS_VIEWPORT,
      ...cite.KHRONOS_SCISSOR,
    ],
  },
  {
    id: 'unset-slots-disabled',
    statement:
      'A slot beyond the count of the last call is empty. A primitive that selects it draws nothing, unless only the scissor is unset and the scissor test is off.',
    required: DIRECT3D,
    note: 'A "disabled" scissor rectangle is an empty one, not an unlimited one.',
    sources: [
      cite.methodPage('d3d10', 'RSSetViewports'),
      cite.methodPage('d3d12', 'RSSetScissorRects'),
      cite.methodPage('d3d11', 'RSSetViewports'),
      cite.D3D12_SLOTS,
      cite.wineTest('test_multiple_viewports'),
    ],
  },
  {
    id: 'default-first-slot',
    statement:
      'When the shader does not write a viewport index, the first viewport and the first scissor rectangle apply.',
    required: [...DIRECT3D, 'vulkan', 'opengl'],
    advisory: ['metal'],
    note: "Apple's API pages tell the shader to write the index, and do not say what happens otherwise.",
    sources: [
      cite.SELECTING,
      cite.methodPage('d3d10', 'RSSetScissorRects'),
      cite.methodPage('d3d12', 'RSSetScissorRects'),
      cite.METAL_ARTICLE,
      ...cite.KHRONOS_VIEWPORT,
      ...cite.KHRONOS_SCISSOR,
    ],
  },
  {
    id: 'count-matching',
    statement:
      'Metal refuses a draw when an array of scissor rectangles is not as long as the array of viewports; one rectangle from the singular call serves them all. Direct3D accepts any two counts, and draws in the slots that have both. In Vulkan the counts need to match only at a draw. OpenGL has no counts, as every slot is always live.',
    required: WITH_SLOTS,
    note: METAL_REFUSES,
    sources: [
      cite.metalPage('setScissorRects'),
      cite.methodPage('d3d11', 'RSSetViewports'),
      cite.D3D12_SLOTS,
      cite.wineTest('test_multiple_viewports'),
      ...cite.KHRONOS_VIEWPORT,
      ...cite.KHRONOS_SCISSOR,
    ],
  },
  {
    id: 'count-corners',
    statement:
      'Metal refuses an empty array, an array of one rectangle beside several viewports, and several rectangles beside the default viewport.',
    advisory: ['metal'],
    note: `Apple calls an array of one both equivalent to the singular call and subject to the count rule, and is silent on the others. ${METAL_REFUSES}`,
    sources: [cite.metalPage('setScissorRects')],
  },
  {
    id: 'slot-selection',
    statement:
      'Each primitive goes to the viewport that its index names and is cut by the scissor rectangle of the same index. Primitives keep their order across slots.',
    required: WITH_SLOTS,
    note: 'The Metal cases use up to 16 viewports. A backend for a device with fewer answers `unsupported`.',
    sources: [
      cite.SELECTING,
      cite.methodPage('d3d10', 'RSSetScissorRects'),
      cite.metalPage('setScissorRects'),
      ...cite.KHRONOS_VIEWPORT,
      ...cite.KHRONOS_SCISSOR,
    ],
  },
  {
    id: 'index-out-of-range',
    statement: 'The index is an unsigned 32-bit number, and every value from 16 up selects the first slot.',
    required: DIRECT3D,
    advisory: ['metal'],
    note: "Apple's API pages only tell the shader to stay within the viewports that were set. The Metal cases expect the first slot for any index beyond them.",
    sources: [cite.SELECTING, cite.METAL_ARTICLE],
  },
  {
    id: 'leading-vertex',
    statement: 'When the vertices of a primitive carry different indices, that of its first vertex counts.',
    required: DIRECT3D,
    sources: [cite.SELECTING, cite.functionalSpec('8.14 Leading Vertex')],
  },
  {
    id: 'single-slot',
    statement:
      'WebGPU, OpenGL ES and WebGL have one viewport and one scissor rectangle. Each call replaces its own and leaves the other.',
    required: ['webgpu', 'gles', 'webgl2'],
    sources: [cite.WEBGPU_VIEWPORT, cite.WEBGPU_SCISSOR, ...cite.GL_VIEWPORT, ...cite.GL_SCISSOR],
  },
  {
    id: 'default-state',
    statement:
      'Direct3D starts with every viewport and scissor rectangle empty, and in versions 10 and 11 with the scissor test off. A Metal or WebGPU pass starts with both covering the target, and a depth range of 0 to 1. So does every slot of a GL context, with the scissor test off.',
    required: [...DIRECT3D, ...PASS_BASED, ...GL],
    note: "Vulkan has no defaults: a draw before both are set is invalid. GL's defaults have the size of the window, so a backend that draws to a framebuffer object sets them itself.",
    sources: [
      cite.VIEWPORT,
      cite.SCISSOR_TEST,
      cite.direct3d12Spec('ClearState'),
      cite.metalPage('setViewport'),
      cite.metalPage('setScissorRect'),
      cite.WEBGPU_STATE,
      ...cite.GL_VIEWPORT,
      ...cite.GL_SCISSOR,
    ],
  },
];
