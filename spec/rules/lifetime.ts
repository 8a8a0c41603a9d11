import { PROFILES } from '../profiles.js';
import { DIRECT3D, KHRONOS, PASS_BASED } from './families.js';
import type { Rule } from './rule.js';
import * as cite from './sources.js';

const STATE_SOURCES = [
  cite.functionalSpec('15.9 Viewport/Scissor State'),
  cite.D3D12_SLOTS,
  cite.metalPage('setViewports'),
  cite.WEBGPU_STATE,
  cite.VULKAN_STATE,
  ...cite.GL_VIEWPORT,
  ...cite.GL_SCISSOR,
];

export const LIFETIME_RULES: Rule[] = [
  {
    id: 'call-order',
    statement:
      'Viewports, scissor rectangles and the rasterizer state are separate. Their calls may come in any order, and the last of each kind before a draw counts.',
    required: PROFILES,
    sources: STATE_SOURCES,
  },
  {
    id: 'state-changes',
    statement:
      'A change to any one value reaches the next draw and no earlier one. A call with the same values changes nothing.',
    required: PROFILES,
    sources: STATE_SOURCES,
  },
  {
    id: 'state-persists',
    statement: 'Viewports and scissor rectangles outlast draws and changes of pipeline.',
    required: PROFILES,
    sources: STATE_SOURCES,
  },
  {
    id: 'clear-ignores-state',
    statement:
      'ClearRenderTargetView and vkCmdClearAttachments fill the whole target whatever the viewports and scissor rectangles are, and leave them as they were. So does glClear, except that it obeys the scissor test.',
    required: [...DIRECT3D, ...KHRONOS],
    sources: [
      cite.functionalSpec('5.2.3.1 Clearing RenderTarget and DepthStencil Views'),
      cite.methodPage('d3d12', 'ClearRenderTargetView'),
      cite.vulkanSpec('Clearing Images Inside a Render Pass Instance', 'clears', 'clears-inside'),
      ...cite.glSpecs('Clearing the Buffers', '17.4.3', '4.2.3'),
    ],
  },
  {
    id: 'restart-resets',
    statement:
      'ClearState, a new command list and a new pass each return all this state to its defaults, and keep the pixels. A new Vulkan command buffer has no state, and takes what is set in it.',
    required: [...DIRECT3D, ...PASS_BASED, 'vulkan'],
    sources: [
      cite.functionalSpec('6.3.3 No Context State Inheritance'),
      cite.methodPage('d3d11', 'ClearState'),
      cite.direct3d12Spec('State Inheritance'),
      cite.metalPage('setViewport'),
      cite.WEBGPU_STATE,
      cite.vulkanSpec('Command Buffers', 'cmdbuffers', 'commandbuffers-statereset'),
    ],
  },
  {
    id: 'target-change',
    statement:
      'Binding another target in Direct3D or GL, or beginning another pass in a Vulkan command buffer, leaves the viewports and scissor rectangles as they were set. In Metal and WebGPU it starts a pass whose defaults and limits are those of the new target.',
    required: PROFILES,
    sources: [
      cite.VIEWPORT,
      cite.SCISSOR_TEST,
      cite.metalPage('setScissorRect'),
      cite.WEBGPU_STATE,
      cite.VULKAN_STATE,
      ...cite.GL_VIEWPORT,
      ...cite.GL_SCISSOR,
    ],
  },
  {
    id: 'combined-rules',
    statement: 'Any sequence of calls with a documented result gives what the other rules give together.',
    required: PROFILES,
    note: 'Its generated cases combine the factors that a layer can branch on, and state their pixels. For its random sequences of calls, and its samples of the other rules in unusual settings, the reference computes them. `fuzz` and `check` report under this rule too.',
    sources: STATE_SOURCES,
  },
];
