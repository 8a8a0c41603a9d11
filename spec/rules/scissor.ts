import { PROFILES } from '../profiles.js';
import { DIRECT3D, GL, KHRONOS, PASS_BASED } from './families.js';
import type { Rule } from './rule.js';
import { METAL_REFUSES } from './notes.js';
import * as cite from './sources.js';

export const SCISSOR_RULES: Rule[] = [
  {
    id: 'scissor-test',
    statement:
      'Pixels outside the scissor rectangle are discarded. It is in target pixels, includes its left and top edges but not its right and bottom ones, and does not move or scale anything.',
    required: PROFILES,
    sources: [cite.SCISSOR_TEST, cite.metalPage('setScissorRect'), cite.WEBGPU_SCISSOR, ...cite.KHRONOS_SCISSOR],
  },
  {
    id: 'scissor-enable',
    statement:
      'In Direct3D 10 and 11 one bit of the rasterizer state switches the scissor test for all slots, as glEnable and glDisable do in GL. The rectangles are kept while it is off. The other APIs always test.',
    required: PROFILES,
    sources: [
      cite.SCISSOR_TEST,
      cite.methodPage('d3d10', 'RSSetScissorRects'),
      cite.methodPage('d3d12', 'RSSetScissorRects'),
      cite.metalPage('setScissorRect'),
      cite.WEBGPU_RASTERIZATION,
      ...cite.KHRONOS_SCISSOR,
    ],
  },
  {
    id: 'empty-scissor',
    statement:
      'A scissor rectangle with no width or no height is valid. It lets nothing through, and does not disturb the other slots.',
    required: [...DIRECT3D, 'webgpu', ...KHRONOS],
    advisory: ['metal'],
    note: 'Apple does not mention empty rectangles.',
    sources: [cite.SCISSOR_TEST, cite.WEBGPU_SCISSOR, cite.metalPage('setScissorRect'), ...cite.KHRONOS_SCISSOR],
  },
  {
    id: 'oversize-scissor',
    statement: 'A scissor rectangle may reach beyond the target by any amount. The part on the target applies.',
    required: [...DIRECT3D, ...KHRONOS],
    note: "Vulkan's cases keep the viewport on the target, since nothing may be drawn outside the render area.",
    sources: [cite.SCISSOR_TEST, ...cite.KHRONOS_SCISSOR],
  },
  {
    id: 'negative-scissor',
    statement:
      'A scissor rectangle may have negative edges. The part on the target applies, and its other edges stay where they are.',
    required: [...DIRECT3D, ...GL],
    note: "The specification calls the edges unsigned, but also lets a rectangle straddle any edge of the target, and the API's type is signed. Wine's test shows an edge of -1 working on Windows; Microsoft's D3D12TranslationLayer passes -32768. Cases below that are advisory in Direct3D.",
    sources: [
      cite.SCISSOR_TEST,
      cite.wineTest('test_scissor'),
      {
        title: 'D3D12TranslationLayer, ImmediateContext::SetScissorRectsHelper',
        url: 'https://github.com/microsoft/D3D12TranslationLayer/blob/master/src/ImmediateContext.cpp',
        profiles: ['d3d12'],
      },
      {
        title: 'vkd3d-proton, commit 0c17b3ad',
        url: 'https://github.com/HansKristian-Work/vkd3d-proton/commit/0c17b3ad',
        profiles: ['d3d12'],
      },
      ...cite.GL_SCISSOR,
    ],
  },
  {
    id: 'inverted-scissor',
    statement:
      'A scissor rectangle whose right edge is left of its left edge, or whose bottom is above its top, lets nothing through in Direct3D. Metal refuses it.',
    advisory: [...DIRECT3D, 'metal'],
    note: `No document covers it, and some layers keep the previous rectangle. ${METAL_REFUSES}`,
    sources: [cite.SCISSOR_TEST, cite.metalPage('setScissorRect')],
  },
  {
    id: 'too-many-scissors',
    statement: 'Direct3D skips a call with more than 16 scissor rectangles.',
    advisory: DIRECT3D,
    note: 'The limit is documented, but the result of passing it is not.',
    sources: [cite.SELECTING, cite.D3D12_SLOTS],
  },
  {
    id: 'scissor-validation',
    statement: 'Metal and WebGPU refuse a scissor rectangle that is not wholly inside the target.',
    required: PASS_BASED,
    note: METAL_REFUSES,
    sources: [cite.metalPage('setScissorRect'), cite.WEBGPU_SCISSOR],
  },
];
