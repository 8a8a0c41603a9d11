import type { Rule, Source } from './rule.js';

function section(title: string, chapter: string, anchor: string): Source {
  const url = `https://docs.vulkan.org/spec/latest/chapters/${chapter}.html#${anchor}`;
  return { title: `Vulkan, ${title}`, url, profiles: ['vulkan'] };
}

const VIEWPORT = section('Controlling the Viewport', 'vertexpostproc', 'vertexpostproc-viewport');
const SCISSOR = section('Scissor Test', 'fragops', 'fragops-scissor');
const DYNAMIC_STATE = section('Dynamic State', 'pipelines', 'pipelines-dynamic-state');
const CLEARS = section('Clearing Images Inside a Render Pass Instance', 'clears', 'clears-inside');

export const VULKAN_RULES: Rule[] = [
  {
    id: 'counted-set',
    statement:
      'vkCmdSetViewportWithCount and vkCmdSetScissorWithCount set the number of slots along with all their values. The two counts need agree only at a draw.',
    required: ['vulkan'],
    sources: [VIEWPORT, SCISSOR],
  },
  {
    id: 'ranged-set',
    statement:
      "vkCmdSetViewport and vkCmdSetScissor replace the slots from their first one on, and leave the rest. The pipeline's count says how many a draw may use, and not how many are kept.",
    required: ['vulkan'],
    sources: [VIEWPORT, SCISSOR, DYNAMIC_STATE],
  },
  {
    id: 'static-state',
    statement:
      'Binding a pipeline applies the viewports or scissor rectangles that it does not leave dynamic, whatever was set or bound before.',
    required: ['vulkan'],
    sources: [DYNAMIC_STATE, VIEWPORT],
  },
  {
    id: 'dynamic-state',
    statement:
      'A dynamic value lasts until its command buffer ends, or a call or a static pipeline replaces it. It may be set while any pipeline is bound, and waits for a dynamic one.',
    required: ['vulkan'],
    sources: [DYNAMIC_STATE],
  },
  {
    id: 'negative-height',
    statement:
      'A viewport of negative height covers the rows from y + height to y, and turns the picture upside down there. The scissor, depth and the other slots do not turn with it.',
    required: ['vulkan'],
    sources: [VIEWPORT],
  },
  {
    id: 'render-area',
    statement:
      "A pass's render area bounds its opening clear, and the pixels outside it are kept. Viewports, scissor rectangles and a clear's rectangles stay in the target's coordinates, and the area does not change them for a later pass.",
    required: ['vulkan'],
    note: 'The application must keep its draws inside the area, so no case draws outside it. That goes for the edge of the target too, as dynamic rendering has no framebuffer to stop there.',
    sources: [
      section('Render Pass Load Operations', 'renderpass', 'renderpass-load-operations'),
      section('VkRenderingInfo', 'renderpass', 'VkRenderingInfo'),
      DYNAMIC_STATE,
      CLEARS,
    ],
  },
  {
    id: 'rasterizer-discard',
    statement:
      'A pipeline with rasterizerDiscardEnable draws nothing. Clears and transfers still work while it is bound, and dynamic state that was set before or meanwhile holds for the next pipeline.',
    required: ['vulkan'],
    sources: [
      section('Discarding Primitives Before Rasterization', 'primsrast', 'primsrast-discard'),
      DYNAMIC_STATE,
      CLEARS,
    ],
  },
  {
    id: 'secondary-state',
    statement:
      'A secondary command buffer draws with the viewports and scissor rectangles that it sets itself. Afterwards the primary draws with those that it sets anew, even if they repeat earlier ones.',
    required: ['vulkan'],
    note: 'Neither inherits from the other, and a draw with undefined state is invalid, so each case sets all of it.',
    sources: [section('Command Buffers', 'cmdbuffers', 'commandbuffers-statereset')],
  },
  {
    id: 'device-limits',
    statement:
      'A device honours as many viewports as it reports, viewports as large and as far out as it reports, and a scissor rectangle that reaches to 2³¹ - 1.',
    required: ['vulkan'],
    sources: [section('Limits', 'limits', 'limits-maxViewports'), VIEWPORT, SCISSOR],
  },
];
