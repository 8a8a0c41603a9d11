import { FIRST_FIVE, DIRECT3D } from './families.js';
import type { Rule } from './rule.js';
import * as cite from './sources.js';

const STATE_SOURCES = [
  cite.functionalSpec('15.9 Viewport/Scissor State'),
  cite.D3D12_SLOTS,
  cite.metalPage('setViewports'),
  cite.WEBGPU_STATE,
];

export const LIFETIME_RULES: Rule[] = [
  {
    id: 'call-order',
    statement:
      'Viewports, scissor rectangles and the rasterizer state are separate. Their calls may come in any order, and the last of each kind before a draw counts.',
    required: FIRST_FIVE,
    sources: STATE_SOURCES,
  },
  {
    id: 'state-changes',
    statement:
      'A change to any one value reaches the next draw and no earlier one. A call with the same values changes nothing.',
    required: FIRST_FIVE,
    sources: STATE_SOURCES,
  },
  {
    id: 'state-persists',
    statement: 'Viewports and scissor rectangles outlast draws and changes of pipeline.',
    required: FIRST_FIVE,
    sources: STATE_SOURCES,
  },
  {
    id: 'clear-ignores-state',
    statement:
      'ClearRenderTargetView fills the whole target whatever the viewports and scissor rectangles are, and leaves them as they were.',
    required: DIRECT3D,
    sources: [
      cite.functionalSpec('5.2.3.1 Clearing RenderTarget and DepthStencil Views'),
      cite.methodPage('d3d12', 'ClearRenderTargetView'),
    ],
  },
  {
    id: 'restart-resets',
    statement:
      'ClearState, a new command list and a new pass each return all this state to its defaults, and keep the pixels.',
    required: FIRST_FIVE,
    sources: [
      cite.functionalSpec('6.3.3 No Context State Inheritance'),
      cite.methodPage('d3d11', 'ClearState'),
      cite.direct3d12Spec('State Inheritance'),
      cite.metalPage('setViewport'),
      cite.WEBGPU_STATE,
    ],
  },
  {
    id: 'target-change',
    statement:
      'Binding another target in Direct3D leaves the viewports and scissor rectangles as they were set. In Metal and WebGPU it starts a pass whose defaults and limits are those of the new target.',
    required: FIRST_FIVE,
    sources: [cite.VIEWPORT, cite.SCISSOR_TEST, cite.metalPage('setScissorRect'), cite.WEBGPU_STATE],
  },
  {
    id: 'combined-rules',
    statement: 'Any sequence of calls with a documented result gives what the other rules give together.',
    required: FIRST_FIVE,
    note: 'Its cases are random sequences of calls, and samples of the other rules in unusual settings. The reference computes the expected pixels. `fuzz` and `check` report under this rule too.',
    sources: STATE_SOURCES,
  },
];
