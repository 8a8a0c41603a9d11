import { PROFILES } from '../profiles.js';
import { DIRECT3D, KHRONOS } from './families.js';
import type { Rule } from './rule.js';
import { METAL_REFUSES } from './notes.js';
import * as cite from './sources.js';

export const VIEWPORT_RULES: Rule[] = [
  {
    id: 'viewport-transform',
    statement:
      "After the divide by w, x from -1 to 1 spans the viewport from left to right, and y from 1 to -1 spans it from top to bottom. The viewport's origin is measured from the target's top-left corner. In Vulkan and GL, y = -1 lands in the viewport's first row, and GL counts rows from the bottom.",
    required: PROFILES,
    sources: [cite.VIEWPORT, cite.metalPage('setViewport'), cite.WEBGPU_RASTERIZATION, ...cite.KHRONOS_VIEWPORT],
  },
  {
    id: 'viewport-clip',
    statement: 'No part of a triangle outside its viewport is drawn, whatever the scissor state.',
    required: PROFILES,
    sources: [cite.VIEWPORT, cite.CLIPPING, cite.METAL_OLDER_VIEWPORT, cite.WEBGPU_CLIPPING, ...cite.KHRONOS_CLIPPING],
  },
  {
    id: 'viewport-off-target',
    statement:
      'A viewport may lie partly or wholly outside the target. It keeps its place and scale, and what falls outside is lost.',
    required: [...DIRECT3D, 'webgpu', ...KHRONOS],
    advisory: ['metal'],
    note: "An earlier edition of Apple's page keeps the viewport inside the attachment; the current one does not.",
    sources: [
      cite.VIEWPORT_RANGE,
      cite.WEBGPU_VIEWPORT,
      cite.metalPage('setViewport'),
      cite.METAL_OLDER_VIEWPORT,
      ...cite.KHRONOS_VIEWPORT,
    ],
  },
  {
    id: 'empty-viewport',
    statement:
      'A viewport with no width or no height is valid. It draws nothing, and does not disturb the other slots. Vulkan allows only the height to be 0.',
    required: [...DIRECT3D, 'webgpu', ...KHRONOS],
    advisory: ['metal'],
    note: 'Apple does not mention empty viewports.',
    sources: [cite.VIEWPORT, cite.WEBGPU_VIEWPORT, cite.metalPage('setViewport'), ...cite.KHRONOS_VIEWPORT],
  },
  {
    id: 'flipped-viewport',
    statement: 'A Metal viewport with a negative height turns the picture upside down.',
    advisory: ['metal'],
    note: 'It follows from the linear mapping, but Apple does not mention negative sizes.',
    sources: [cite.metalPage('setViewport')],
  },
  {
    id: 'fractional-viewport',
    statement:
      "A viewport's position and size may be fractional. Direct3D 11 and 12 transform with the exact values. WebGPU, Vulkan and OpenGL may round each as far as to an integer, and the cases allow Metal the same.",
    required: ['d3d11', 'd3d12', 'metal', 'webgpu', 'vulkan', 'opengl'],
    sources: [cite.VIEWPORT_RANGE, cite.metalPage('setViewport'), cite.WEBGPU_VIEWPORT, ...cite.KHRONOS_VIEWPORT],
  },
  {
    id: 'implicit-scissor',
    statement:
      "Drawing is always cut to the viewport's four edges, each rounded down. The right edge is x + width, added before rounding, and the bottom edge likewise.",
    required: ['d3d11', 'd3d12'],
    note: 'A pixel inside the rounded edges whose centre is not inside a fractional left or top edge is left open.',
    sources: [cite.SCISSOR_TEST, cite.VIEWPORT_RANGE],
  },
  {
    id: 'viewport-bounds',
    statement:
      'A viewport is valid with its edges anywhere from -32768 to 32767 (-16384 to 16383 in Direct3D 10), and with 0 ≤ minDepth ≤ maxDepth ≤ 1. Every OpenGL device has at least the same bounds, and every Vulkan device at least -8192 to 8191.',
    required: [...DIRECT3D, 'vulkan', 'opengl'],
    sources: [cite.VIEWPORT_RANGE, cite.methodPage('d3d10', 'RSSetViewports'), ...cite.KHRONOS_VIEWPORT],
  },
  {
    id: 'invalid-viewport-skipped',
    statement:
      'A call that holds a viewport out of bounds, of negative size or with a bad depth range is skipped whole. The earlier viewports and their count stay.',
    required: ['d3d10', 'd3d11'],
    advisory: ['d3d12'],
    note: 'Direct3D 12 documents no result, and some of its devices accept a negative height or a reversed depth range. Direct3D 10 documents none for an edge out of bounds, so those cases are advisory there.',
    sources: [cite.VIEWPORT_RANGE, cite.methodPage('d3d10', 'RSSetViewports'), cite.D3D11_VIEWPORT],
  },
  {
    id: 'too-many-viewports',
    statement: 'Direct3D skips a call with more than 16 viewports. Metal refuses it.',
    required: ['d3d10', 'd3d11'],
    advisory: ['d3d12', 'metal'],
    note: `Direct3D 12 documents the limit but no result. Metal's limit depends on the device. ${METAL_REFUSES}`,
    sources: [
      cite.wineTest('test_multiple_viewports'),
      cite.VIEWPORT_RANGE,
      cite.D3D12_SLOTS,
      cite.metalPage('setViewports'),
    ],
  },
  {
    id: 'viewport-validation',
    statement:
      'WebGPU refuses a viewport with a size outside 0 to 8192, an edge outside -16384 to 16383, or a depth range that is reversed or leaves 0 to 1. Metal refuses a depth range that leaves 0 to 1.',
    required: ['webgpu'],
    advisory: ['metal'],
    note: `Only an earlier edition of Apple's page limits the depth range. ${METAL_REFUSES}`,
    sources: [cite.WEBGPU_VIEWPORT, cite.METAL_OLDER_VIEWPORT],
  },
  {
    id: 'fill-rule',
    statement:
      'After the viewport transform, a pixel centre exactly on an edge is drawn only if that is a top or a left edge.',
    required: DIRECT3D,
    sources: [cite.functionalSpec('3.4.2.1 Top-Left Rule')],
  },
  {
    id: 'sub-pixel-precision',
    statement:
      'After the viewport transform, Direct3D 11 and 12 round positions to the nearest 256th of a pixel. Direct3D 10 keeps at least those 8 bits, and may truncate. Vulkan and GL keep at least 4.',
    required: [...DIRECT3D, ...KHRONOS],
    sources: [
      cite.functionalSpec('15.16 Rasterizer Precision'),
      cite.vulkanSpec('Required Limits', 'limits', 'limits-minmax'),
      ...cite.glSpecs('State Tables, SUBPIXEL_BITS', '23', '6.2'),
    ],
  },
];
