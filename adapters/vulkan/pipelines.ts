// Graphics pipelines, kept from scene to scene, and their one layout.
import type { CommandOf } from '../../spec/scene.js';
import { received } from './commands.js';
import {
  COMPARE_ALWAYS,
  DESCRIPTOR_STORAGE_IMAGE,
  DynamicState,
  Format,
  Layout,
  RGBA_COMPONENTS,
  ShaderStage,
  Topology,
} from './constants.js';
import type { Device } from './device.js';
import { vertexInputOf } from './geometry.js';
import { attributesOf, shadersOf, type Program } from './shaders.js';
import { chained, struct, type Handle } from './structs.js';
import { toRect2D } from './values.js';

/** What every pass of one scene has attached. */
export interface Attachments {
  color: boolean;
  depth: boolean;
  samples: number;
}

/** What a scene chooses by binding a pipeline. */
export interface PipelineState extends Omit<CommandOf<'bindPipeline'>, 'op'> {
  depthClamp: boolean;
  /** Tells apart two pipelines that are otherwise the same. */
  second?: boolean;
}

/** The members that a pipeline and a secondary command buffer both describe their pass by. */
export function formatsOf({ color, depth }: Attachments): Record<string, unknown> {
  return {
    colorAttachmentCount: Number(color),
    pColorAttachmentFormats: [Format.rgba8],
    depthAttachmentFormat: depth ? Format.depth32 : Format.none,
  };
}

export class Pipelines {
  readonly layout: Handle;
  private readonly setLayout: Handle;
  private readonly descriptorPool: Handle;
  private readonly set: Handle;
  private readonly made = new Map<string, Handle>();

  constructor(private readonly device: Device) {
    const descriptorType = DESCRIPTOR_STORAGE_IMAGE;
    this.setLayout = device.create('DescriptorSetLayout', {
      bindingCount: 1,
      pBindings: { descriptorType, descriptorCount: 1, stageFlags: ShaderStage.fragment },
    });
    const pSetLayouts = [this.setLayout];
    this.layout = device.create('PipelineLayout', { setLayoutCount: 1, pSetLayouts });
    const pPoolSizes = { type: descriptorType, descriptorCount: 1 };
    const descriptorPool = device.create('DescriptorPool', { maxSets: 1, poolSizeCount: 1, pPoolSizes });
    this.descriptorPool = descriptorPool;
    const allocation = struct('VkDescriptorSetAllocateInfo', { descriptorPool, descriptorSetCount: 1, pSetLayouts });
    this.set = received(device.vk.vkAllocateDescriptorSets, device.handle, allocation);
  }

  /** Points the one descriptor set at a storage image, and returns it. */
  setFor(imageView: Handle): Handle {
    const write = struct('VkWriteDescriptorSet', {
      dstSet: this.set,
      descriptorCount: 1,
      descriptorType: DESCRIPTOR_STORAGE_IMAGE,
      pImageInfo: { imageView, imageLayout: Layout.general },
    });
    this.device.vk.vkUpdateDescriptorSets(this.device.handle, 1, write, 0, null);
    return this.set;
  }

  get(attachments: Attachments, state: PipelineState, program: Program): Handle {
    const { viewports, rects, discard = false, depthClamp, second = false } = state;
    const key = JSON.stringify([attachments, program, viewports, rects, discard, depthClamp, second]);
    if (!this.made.has(key)) this.made.set(key, this.create(attachments, state, program));
    return this.made.get(key)!;
  }

  /** Destroys the oldest until at most this many are left. None may be in use. */
  trim(most: number): void {
    for (const [key, pipeline] of this.made) {
      if (this.made.size <= most) return;
      this.device.destroy('Pipeline', pipeline);
      this.made.delete(key);
    }
  }

  close(): void {
    this.trim(0);
    this.device.destroy('PipelineLayout', this.layout);
    this.device.destroy('DescriptorPool', this.descriptorPool);
    this.device.destroy('DescriptorSetLayout', this.setLayout);
  }

  private create(attachments: Attachments, state: PipelineState, program: Program): Handle {
    const { device } = this;
    const stages = shadersOf(program).map(([stage, pCode]) => ({
      stage: ShaderStage[stage],
      module: device.create('ShaderModule', { codeSize: pCode.byteLength, pCode }),
      pName: 'main',
    }));
    const info = struct('VkGraphicsPipelineCreateInfo', {
      pNext: chained('VkPipelineRenderingCreateInfo', formatsOf(attachments)),
      stageCount: stages.length,
      pStages: stages.map((stage) => struct('VkPipelineShaderStageCreateInfo', stage)),
      pVertexInputState: vertexInputOf(attributesOf(program)),
      pInputAssemblyState: struct('VkPipelineInputAssemblyStateCreateInfo', { topology: Topology[program.topology] }),
      ...viewportStateOf(state),
      pRasterizationState: struct('VkPipelineRasterizationStateCreateInfo', {
        depthClampEnable: Number(state.depthClamp),
        rasterizerDiscardEnable: Number(state.discard ?? false),
        lineWidth: 1,
      }),
      pMultisampleState: struct('VkPipelineMultisampleStateCreateInfo', { rasterizationSamples: attachments.samples }),
      pDepthStencilState: struct('VkPipelineDepthStencilStateCreateInfo', {
        depthTestEnable: Number(attachments.depth),
        depthWriteEnable: Number(attachments.depth),
        depthCompareOp: COMPARE_ALWAYS,
      }),
      pColorBlendState: struct('VkPipelineColorBlendStateCreateInfo', {
        attachmentCount: Number(attachments.color),
        pAttachments: { colorWriteMask: RGBA_COMPONENTS },
      }),
      layout: this.layout,
    });
    try {
      return received(device.vk.vkCreateGraphicsPipelines, device.handle, null, 1, info, null);
    } finally {
      for (const { module } of stages) device.destroy('ShaderModule', module);
    }
  }
}

function viewportStateOf({ viewports, rects }: PipelineState): Record<string, object> {
  const countOf = (slots: number | unknown[] = 0): number => (Array.isArray(slots) ? slots.length : slots);
  const dynamic = (slots: unknown, ranged: number, counted: number): number[] =>
    Array.isArray(slots) ? [] : [slots === undefined ? counted : ranged];
  const pDynamicStates = [
    ...dynamic(viewports, DynamicState.viewport, DynamicState.viewportWithCount),
    ...dynamic(rects, DynamicState.scissor, DynamicState.scissorWithCount),
  ];
  return {
    pViewportState: struct('VkPipelineViewportStateCreateInfo', {
      viewportCount: countOf(viewports),
      pViewports: Array.isArray(viewports) ? viewports : null,
      scissorCount: countOf(rects),
      pScissors: Array.isArray(rects) ? rects.map(toRect2D) : null,
    }),
    pDynamicState: struct('VkPipelineDynamicStateCreateInfo', {
      dynamicStateCount: pDynamicStates.length,
      pDynamicStates,
    }),
  };
}
