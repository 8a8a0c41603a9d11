import { FIRST_FIVE } from './families.js';
import type { Rule } from './rule.js';
import * as cite from './sources.js';

export const FEATURE_RULES: Rule[] = [
  {
    id: 'strips',
    statement:
      'Each triangle of a strip selects a slot and is cut like a triangle of a list. In Direct3D the leading vertex of triangle n is vertex n.',
    required: FIRST_FIVE,
    sources: [cite.functionalSpec('8.14 Leading Vertex'), cite.metalPage('setViewports'), cite.WEBGPU_RASTERIZATION],
  },
  {
    id: 'points-lines',
    statement: 'Points and lines select a slot, and are cut by its viewport and its scissor rectangle.',
    required: FIRST_FIVE,
    note: "Where a line crosses the viewport's edge, the last pixel inside is left open, and in WebGPU the first one outside too.",
    sources: [
      cite.VIEWPORT,
      cite.functionalSpec('3.4.3.1 Interaction With Clipping'),
      cite.METAL_OLDER_VIEWPORT,
      cite.WEBGPU_RASTERIZATION,
    ],
  },
  {
    id: 'multisample',
    statement:
      'On a multisampled target, viewports and scissor rectangles are still in pixels, and a scissor keeps or discards all the samples of a pixel.',
    required: FIRST_FIVE,
    sources: [cite.SCISSOR_TEST, cite.metalPage('setScissorRect'), cite.WEBGPU_RASTERIZATION],
  },
  {
    id: 'state-readback',
    statement:
      'RSGetViewports and RSGetScissorRects report the count and the values of the last accepted call, and fill the rest of the array with zeros.',
    required: ['d3d10', 'd3d11'],
    sources: [
      cite.methodPage('d3d10', 'RSGetViewports'),
      cite.methodPage('d3d11', 'RSGetViewports'),
      cite.methodPage('d3d10', 'RSGetScissorRects'),
      cite.methodPage('d3d11', 'RSGetScissorRects'),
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
