import { PROFILES } from '../profiles.js';
import { GL } from './families.js';
import type { Rule } from './rule.js';
import * as cite from './sources.js';

export const FEATURE_RULES: Rule[] = [
  {
    id: 'strips',
    statement:
      'Each triangle of a strip selects a slot and is cut like a triangle of a list. In Direct3D the leading vertex of triangle n is vertex n.',
    required: PROFILES,
    sources: [
      cite.functionalSpec('8.14 Leading Vertex'),
      cite.metalPage('setViewports'),
      cite.WEBGPU_RASTERIZATION,
      cite.vulkanSpec('Triangle Strips', 'drawing', 'drawing-triangle-strips'),
      ...cite.glSpecs('Primitive Types', '10.1', '2.7.1'),
    ],
  },
  {
    id: 'points-lines',
    statement: 'Points and lines select a slot, and are cut by its viewport and its scissor rectangle.',
    required: PROFILES,
    note: `Where a line crosses the viewport's edge, the last pixel inside is left open, and in WebGPU the first one outside too. So is it in OpenGL. Vulkan and OpenGL ES need not cut either kind to the viewport, nor OpenGL a point, so their cases keep those inside it.`,
    sources: [
      cite.VIEWPORT,
      cite.functionalSpec('3.4.3.1 Interaction With Clipping'),
      cite.METAL_OLDER_VIEWPORT,
      cite.WEBGPU_RASTERIZATION,
      ...cite.KHRONOS_CLIPPING,
      ...cite.KHRONOS_SCISSOR,
      cite.WEBGL_CLIPPING,
    ],
  },
  {
    id: 'multisample',
    statement:
      'On a multisampled target, viewports and scissor rectangles are still in pixels, and a scissor keeps or discards all the samples of a pixel.',
    required: PROFILES,
    sources: [cite.SCISSOR_TEST, cite.metalPage('setScissorRect'), cite.WEBGPU_RASTERIZATION, ...cite.KHRONOS_SCISSOR],
  },
  {
    id: 'state-readback',
    statement:
      "RSGetViewports and RSGetScissorRects report the count and the values of the last accepted call, and fill the rest of the array with zeros. GL's getters report each slot's values and its scissor switch as they were set.",
    required: ['d3d10', 'd3d11', ...GL],
    sources: [
      cite.methodPage('d3d10', 'RSGetViewports'),
      cite.methodPage('d3d11', 'RSGetViewports'),
      cite.methodPage('d3d10', 'RSGetScissorRects'),
      cite.methodPage('d3d11', 'RSGetScissorRects'),
      ...cite.glSpecs('Simple Queries', '22.1', '6.1.1'),
    ],
  },
  {
    id: 'bundle-inheritance',
    statement:
      'A bundle draws with the viewports and scissor rectangles of the list or pass that executes it, and leaves them as they were.',
    required: ['d3d12', 'webgpu'],
    sources: [
      cite.direct3d12Spec('State Inheritance'),
      cite.webgpuSpec('executeBundles', 'dom-gpurenderpassencoder-executebundles'),
    ],
  },
  {
    id: 'bundle-set-dropped',
    statement: 'RSSetViewports and RSSetScissorRects inside a bundle are dropped.',
    advisory: ['d3d12'],
    note: 'The specification forbids both calls in a bundle, and also says that all state which a bundle sets reaches the list that executes it.',
    sources: [cite.direct3d12Spec('Bundle Restrictions')],
  },
];
