// The layouts of Vulkan's structures. Each group of members is a type and then names, and every handle is a `void*`.
import koffi from 'koffi';

/** An object that the driver made. */
export type Handle = bigint;

const PLAIN = {
  VkOffset2D: 'int x y',
  VkExtent2D: 'uint width height',
  VkOffset3D: 'int x y z',
  VkExtent3D: 'uint width height depth',
  VkRect2D: 'VkOffset2D offset; VkExtent2D extent',
  VkViewport: 'float x y width height minDepth maxDepth',
  VkClearRect: 'VkRect2D rect; uint baseArrayLayer layerCount',
  VkClearAttachment: 'uint aspectMask colorAttachment; float[4] clearValue',
  VkImageSubresourceRange: 'uint aspectMask baseMipLevel levelCount baseArrayLayer layerCount',
  VkImageSubresourceLayers: 'uint aspectMask mipLevel baseArrayLayer layerCount',
  VkImageCopy:
    'VkImageSubresourceLayers srcSubresource; VkOffset3D srcOffset; VkImageSubresourceLayers dstSubresource; VkOffset3D dstOffset; VkExtent3D extent',
  VkImageBlit:
    'VkImageSubresourceLayers srcSubresource; VkOffset3D[2] srcOffsets; VkImageSubresourceLayers dstSubresource; VkOffset3D[2] dstOffsets',
  VkBufferImageCopy:
    'uint64 bufferOffset; uint bufferRowLength bufferImageHeight; VkImageSubresourceLayers imageSubresource; VkOffset3D imageOffset; VkExtent3D imageExtent',
  VkMemoryRequirements: 'uint64 size alignment; uint memoryTypeBits',
  VkVertexInputBindingDescription: 'uint binding stride inputRate',
  VkVertexInputAttributeDescription: 'uint location binding format offset',
  VkPipelineColorBlendAttachmentState: 'uint blendEnable; uint[6] factorsAndOps; uint colorWriteMask',
  VkDescriptorSetLayoutBinding: 'uint binding descriptorType descriptorCount stageFlags; void* pImmutableSamplers',
  VkDescriptorPoolSize: 'uint type descriptorCount',
  VkDescriptorImageInfo: 'void* sampler imageView; uint imageLayout',
};

/** These begin with `sType`, whose value stands first here, and `pNext`. */
const TYPED = {
  VkApplicationInfo: [
    0,
    'str pApplicationName; uint applicationVersion; str pEngineName; uint engineVersion apiVersion',
  ],
  VkInstanceCreateInfo: [
    1,
    'uint flags; VkApplicationInfo* pApplicationInfo; uint enabledLayerCount; str* ppEnabledLayerNames',
    'uint enabledExtensionCount; str* ppEnabledExtensionNames',
  ],
  VkDebugUtilsMessengerCreateInfoEXT: [
    1000128004,
    'uint flags messageSeverity messageType; void* pfnUserCallback pUserData',
  ],
  VkDebugUtilsMessengerCallbackDataEXT: [
    1000128003,
    'uint flags; str pMessageIdName; int messageIdNumber; str pMessage',
  ],
  VkDeviceQueueCreateInfo: [2, 'uint flags queueFamilyIndex queueCount; float* pQueuePriorities'],
  VkDeviceCreateInfo: [
    3,
    'uint flags queueCreateInfoCount; VkDeviceQueueCreateInfo* pQueueCreateInfos; uint enabledLayerCount',
    'str* ppEnabledLayerNames; uint enabledExtensionCount; str* ppEnabledExtensionNames; void* pEnabledFeatures',
  ],
  VkSubmitInfo: [
    4,
    'uint waitSemaphoreCount; void* pWaitSemaphores pWaitDstStageMask; uint commandBufferCount',
    'void** pCommandBuffers; uint signalSemaphoreCount; void* pSignalSemaphores',
  ],
  VkMemoryAllocateInfo: [5, 'uint64 allocationSize; uint memoryTypeIndex'],
  VkBufferCreateInfo: [
    12,
    'uint flags; uint64 size; uint usage sharingMode queueFamilyIndexCount; void* pQueueFamilyIndices',
  ],
  VkImageCreateInfo: [
    14,
    'uint flags imageType format; VkExtent3D extent',
    'uint mipLevels arrayLayers samples tiling usage sharingMode queueFamilyIndexCount; void* pQueueFamilyIndices',
    'uint initialLayout',
  ],
  VkImageViewCreateInfo: [
    15,
    'uint flags; void* image; uint viewType format; uint[4] components; VkImageSubresourceRange subresourceRange',
  ],
  VkShaderModuleCreateInfo: [16, 'uint flags; size_t codeSize; void* pCode'],
  VkPipelineShaderStageCreateInfo: [18, 'uint flags stage; void* module; str pName; void* pSpecializationInfo'],
  VkPipelineVertexInputStateCreateInfo: [
    19,
    'uint flags vertexBindingDescriptionCount; VkVertexInputBindingDescription* pVertexBindingDescriptions',
    'uint vertexAttributeDescriptionCount; VkVertexInputAttributeDescription* pVertexAttributeDescriptions',
  ],
  VkPipelineInputAssemblyStateCreateInfo: [20, 'uint flags topology primitiveRestartEnable'],
  VkPipelineViewportStateCreateInfo: [
    22,
    'uint flags viewportCount; VkViewport* pViewports; uint scissorCount; VkRect2D* pScissors',
  ],
  VkPipelineRasterizationStateCreateInfo: [
    23,
    'uint flags depthClampEnable rasterizerDiscardEnable polygonMode cullMode frontFace depthBiasEnable',
    'float[3] depthBias; float lineWidth',
  ],
  VkPipelineMultisampleStateCreateInfo: [
    24,
    'uint flags rasterizationSamples sampleShadingEnable; float minSampleShading; void* pSampleMask',
    'uint alphaToCoverageEnable alphaToOneEnable',
  ],
  VkPipelineDepthStencilStateCreateInfo: [
    25,
    'uint flags depthTestEnable depthWriteEnable depthCompareOp depthBoundsTestEnable stencilTestEnable',
    'uint[7] front back; float minDepthBounds maxDepthBounds',
  ],
  VkPipelineColorBlendStateCreateInfo: [
    26,
    'uint flags logicOpEnable logicOp attachmentCount; VkPipelineColorBlendAttachmentState* pAttachments',
    'float[4] blendConstants',
  ],
  VkPipelineDynamicStateCreateInfo: [27, 'uint flags dynamicStateCount; uint* pDynamicStates'],
  VkPipelineRenderingCreateInfo: [
    1000044002,
    'uint viewMask colorAttachmentCount; uint* pColorAttachmentFormats',
    'uint depthAttachmentFormat stencilAttachmentFormat',
  ],
  VkGraphicsPipelineCreateInfo: [
    28,
    'uint flags stageCount; VkPipelineShaderStageCreateInfo* pStages',
    'VkPipelineVertexInputStateCreateInfo* pVertexInputState',
    'VkPipelineInputAssemblyStateCreateInfo* pInputAssemblyState; void* pTessellationState',
    'VkPipelineViewportStateCreateInfo* pViewportState; VkPipelineRasterizationStateCreateInfo* pRasterizationState',
    'VkPipelineMultisampleStateCreateInfo* pMultisampleState',
    'VkPipelineDepthStencilStateCreateInfo* pDepthStencilState',
    'VkPipelineColorBlendStateCreateInfo* pColorBlendState; VkPipelineDynamicStateCreateInfo* pDynamicState',
    'void* layout renderPass; uint subpass; void* basePipelineHandle; int basePipelineIndex',
  ],
  VkPipelineLayoutCreateInfo: [
    30,
    'uint flags setLayoutCount; void** pSetLayouts; uint pushConstantRangeCount; void* pPushConstantRanges',
  ],
  VkDescriptorSetLayoutCreateInfo: [32, 'uint flags bindingCount; VkDescriptorSetLayoutBinding* pBindings'],
  VkDescriptorPoolCreateInfo: [33, 'uint flags maxSets poolSizeCount; VkDescriptorPoolSize* pPoolSizes'],
  VkDescriptorSetAllocateInfo: [34, 'void* descriptorPool; uint descriptorSetCount; void** pSetLayouts'],
  VkWriteDescriptorSet: [
    35,
    'void* dstSet; uint dstBinding dstArrayElement descriptorCount descriptorType',
    'VkDescriptorImageInfo* pImageInfo; void* pBufferInfo pTexelBufferView',
  ],
  VkCommandPoolCreateInfo: [39, 'uint flags queueFamilyIndex'],
  VkCommandBufferAllocateInfo: [40, 'void* commandPool; uint level commandBufferCount'],
  VkCommandBufferInheritanceInfo: [
    41,
    'void* renderPass; uint subpass; void* framebuffer; uint occlusionQueryEnable queryFlags pipelineStatistics',
  ],
  VkCommandBufferInheritanceRenderingInfo: [
    1000044004,
    'uint flags viewMask colorAttachmentCount; uint* pColorAttachmentFormats',
    'uint depthAttachmentFormat stencilAttachmentFormat rasterizationSamples',
  ],
  VkCommandBufferBeginInfo: [42, 'uint flags; VkCommandBufferInheritanceInfo* pInheritanceInfo'],
  VkImageMemoryBarrier: [
    45,
    'uint srcAccessMask dstAccessMask oldLayout newLayout srcQueueFamilyIndex dstQueueFamilyIndex; void* image',
    'VkImageSubresourceRange subresourceRange',
  ],
  VkMemoryBarrier: [46, 'uint srcAccessMask dstAccessMask'],
  VkRenderingAttachmentInfo: [
    1000044001,
    'void* imageView; uint imageLayout resolveMode; void* resolveImageView; uint resolveImageLayout loadOp storeOp',
    'float[4] clearValue',
  ],
  VkRenderingInfo: [
    1000044000,
    'uint flags; VkRect2D renderArea; uint layerCount viewMask colorAttachmentCount',
    'VkRenderingAttachmentInfo* pColorAttachments pDepthAttachment pStencilAttachment',
  ],
} satisfies Record<string, [number, ...string[]]>;

export type StructName = keyof typeof TYPED;

const MEMBERS = new Map<string, Set<string>>();

function define(name: string, groups: string): void {
  const members = groups.split('; ').flatMap((group) => {
    const [type, ...names] = group.split(' ') as [string, ...string[]];
    return names.map((member) => [member, type] as const);
  });
  koffi.struct(name, Object.fromEntries(members));
  MEMBERS.set(name, new Set(members.map(([member]) => member)));
}

for (const [name, groups] of Object.entries(PLAIN)) define(name, groups);
for (const [name, [, ...groups]] of Object.entries(TYPED))
  define(name, ['uint sType; void* pNext', ...groups].join('; '));

/** A structure with its `sType`. Members that are left out are zero. */
export function struct(name: StructName, members: Record<string, unknown> = {}): object {
  // koffi would pass over a misspelt member in silence.
  const stray = Object.keys(members).find((member) => !MEMBERS.get(name)!.has(member));
  if (stray) throw new Error(`${name} has no member ${stray}`);
  return { sType: TYPED[name][0], ...members };
}

/** The same, as the value of a `pNext`. */
export function chained(name: StructName, members: Record<string, unknown>): object {
  return koffi.as(struct(name, members), `${name}*`);
}
