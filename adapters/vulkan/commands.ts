// Vulkan's commands, as functions that throw when the result is an error.
import koffi from 'koffi';
import { ERRORS } from './constants.js';
import './structs.js';
import type { Handle } from './structs.js';

const creates = (info: string): string => `int: void*, ${info}*, void*, _Out_ void**`;
const DESTROYS = 'void: void*, void*, void*';

/** The result, and the parameters. */
const GLOBAL = {
  vkEnumerateInstanceLayerProperties: 'int: void*, void*',
  vkEnumerateInstanceExtensionProperties: 'int: str, void*, void*',
  vkCreateInstance: 'int: VkInstanceCreateInfo*, void*, _Out_ void**',
};

const OF_INSTANCE = {
  vkDestroyInstance: 'void: void*, void*',
  vkCreateDebugUtilsMessengerEXT: creates('VkDebugUtilsMessengerCreateInfoEXT'),
  vkDestroyDebugUtilsMessengerEXT: DESTROYS,
  vkEnumeratePhysicalDevices: 'int: void*, void*, void*',
  vkEnumerateDeviceExtensionProperties: 'int: void*, str, void*, void*',
  vkGetPhysicalDeviceProperties: 'void: void*, void*',
  vkGetPhysicalDeviceProperties2: 'void: void*, void*',
  vkGetPhysicalDeviceFeatures2: 'void: void*, void*',
  vkGetPhysicalDeviceFormatProperties: 'void: void*, uint, void*',
  vkGetPhysicalDeviceMemoryProperties: 'void: void*, void*',
  vkGetPhysicalDeviceQueueFamilyProperties: 'void: void*, void*, void*',
  vkCreateDevice: creates('VkDeviceCreateInfo'),
  vkGetDeviceProcAddr: 'void*: void*, str',
};

const OF_DEVICE = {
  vkDestroyDevice: 'void: void*, void*',
  vkGetDeviceQueue: 'void: void*, uint, uint, _Out_ void**',
  vkQueueSubmit: 'int: void*, uint, VkSubmitInfo*, void*',
  vkQueueWaitIdle: 'int: void*',

  vkAllocateMemory: creates('VkMemoryAllocateInfo'),
  vkFreeMemory: DESTROYS,
  vkMapMemory: 'int: void*, void*, uint64, uint64, uint, _Out_ void**',
  vkCreateBuffer: creates('VkBufferCreateInfo'),
  vkDestroyBuffer: DESTROYS,
  vkGetBufferMemoryRequirements: 'void: void*, void*, _Out_ VkMemoryRequirements*',
  vkBindBufferMemory: 'int: void*, void*, void*, uint64',
  vkCreateImage: creates('VkImageCreateInfo'),
  vkDestroyImage: DESTROYS,
  vkGetImageMemoryRequirements: 'void: void*, void*, _Out_ VkMemoryRequirements*',
  vkBindImageMemory: 'int: void*, void*, void*, uint64',
  vkCreateImageView: creates('VkImageViewCreateInfo'),
  vkDestroyImageView: DESTROYS,

  vkCreateShaderModule: creates('VkShaderModuleCreateInfo'),
  vkDestroyShaderModule: DESTROYS,
  vkCreateDescriptorSetLayout: creates('VkDescriptorSetLayoutCreateInfo'),
  vkDestroyDescriptorSetLayout: DESTROYS,
  vkCreateDescriptorPool: creates('VkDescriptorPoolCreateInfo'),
  vkDestroyDescriptorPool: DESTROYS,
  vkAllocateDescriptorSets: 'int: void*, VkDescriptorSetAllocateInfo*, _Out_ void**',
  vkUpdateDescriptorSets: 'void: void*, uint, VkWriteDescriptorSet*, uint, void*',
  vkCreatePipelineLayout: creates('VkPipelineLayoutCreateInfo'),
  vkDestroyPipelineLayout: DESTROYS,
  vkCreateGraphicsPipelines: 'int: void*, void*, uint, VkGraphicsPipelineCreateInfo*, void*, _Out_ void**',
  vkDestroyPipeline: DESTROYS,

  vkCreateCommandPool: creates('VkCommandPoolCreateInfo'),
  vkDestroyCommandPool: DESTROYS,
  vkAllocateCommandBuffers: 'int: void*, VkCommandBufferAllocateInfo*, _Out_ void**',
  vkFreeCommandBuffers: 'void: void*, void*, uint, void**',
  vkBeginCommandBuffer: 'int: void*, VkCommandBufferBeginInfo*',
  vkEndCommandBuffer: 'int: void*',

  vkCmdSetViewport: 'void: void*, uint, uint, VkViewport*',
  vkCmdSetScissor: 'void: void*, uint, uint, VkRect2D*',
  vkCmdSetViewportWithCount: 'void: void*, uint, VkViewport*',
  vkCmdSetScissorWithCount: 'void: void*, uint, VkRect2D*',
  vkCmdBindPipeline: 'void: void*, uint, void*',
  vkCmdBindDescriptorSets: 'void: void*, uint, void*, uint, uint, void**, uint, void*',
  vkCmdBindVertexBuffers: 'void: void*, uint, uint, void**, uint64*',
  vkCmdBindIndexBuffer: 'void: void*, void*, uint64, uint',
  vkCmdBeginRendering: 'void: void*, VkRenderingInfo*',
  vkCmdEndRendering: 'void: void*',
  vkCmdExecuteCommands: 'void: void*, uint, void**',
  vkCmdDraw: 'void: void*, uint, uint, uint, uint',
  vkCmdDrawIndexed: 'void: void*, uint, uint, uint, int, uint',
  vkCmdDrawIndirect: 'void: void*, void*, uint64, uint, uint',
  vkCmdClearAttachments: 'void: void*, uint, VkClearAttachment*, uint, VkClearRect*',
  vkCmdClearColorImage: 'void: void*, void*, uint, float*, uint, VkImageSubresourceRange*',
  vkCmdClearDepthStencilImage: 'void: void*, void*, uint, float*, uint, VkImageSubresourceRange*',
  vkCmdCopyImage: 'void: void*, void*, uint, void*, uint, uint, VkImageCopy*',
  // VkImageResolve has the layout of VkImageCopy.
  vkCmdResolveImage: 'void: void*, void*, uint, void*, uint, uint, VkImageCopy*',
  vkCmdBlitImage: 'void: void*, void*, uint, void*, uint, uint, VkImageBlit*, uint',
  vkCmdCopyImageToBuffer: 'void: void*, void*, uint, void*, uint, VkBufferImageCopy*',
  vkCmdPipelineBarrier:
    'void: void*, uint, uint, uint, uint, VkMemoryBarrier*, uint, void*, uint, VkImageMemoryBarrier*',
};

type Call = (...args: unknown[]) => unknown;
export type GlobalCommands = Record<keyof typeof GLOBAL, Call>;
export type InstanceCommands = Record<keyof typeof OF_INSTANCE, Call>;
export type DeviceCommands = Record<keyof typeof OF_DEVICE, Call>;

/** Gives a command's address, or null. */
export type Lookup = (name: string) => unknown;

export const globalCommands = (lookUp: Lookup): GlobalCommands => load(GLOBAL, lookUp);
export const instanceCommands = (lookUp: Lookup): InstanceCommands => load(OF_INSTANCE, lookUp);
export const deviceCommands = (lookUp: Lookup): DeviceCommands => load(OF_DEVICE, lookUp);

function load<Name extends string>(signatures: Record<Name, string>, lookUp: Lookup): Record<Name, Call> {
  const entries = Object.entries<string>(signatures).map(([name, signature]) => [name, bind(name, signature, lookUp)]);
  return Object.fromEntries(entries) as Record<Name, Call>;
}

function bind(name: string, signature: string, lookUp: Lookup): Call {
  const address = lookUp(name);
  if (!address) {
    return () => {
      throw new Error(`the Vulkan library has no ${name}`);
    };
  }
  const [result, parameters] = signature.split(': ');
  const call = koffi.decode(address, koffi.proto(`${result} ${name}(${parameters})`)) as Call;
  if (result !== 'int') return call;
  return (...args) => {
    const code = call(...args) as number;
    if (code >= 0) return code;
    const error = ERRORS[-code - 1];
    throw new Error(`${name} returned ${error ? `VK_ERROR_${error}` : code}`);
  };
}

/** Calls a command whose last parameter receives a handle or an address. */
export function received(call: Call, ...args: unknown[]): Handle {
  const out = [0n];
  call(...args, out);
  return out[0]!;
}

/** Calls a command whose last parameters are a count and an array, and returns the bytes of each element. */
export function enumerated(bytesEach: number, call: Call, ...args: unknown[]): Buffer[] {
  const count = new Uint32Array(1);
  call(...args, count, null);
  const bytes = Buffer.alloc(count[0]! * bytesEach);
  if (bytes.length > 0) call(...args, count, bytes);
  return Array.from({ length: count[0]! }, (_, at) => bytes.subarray(at * bytesEach, (at + 1) * bytesEach));
}

export function textAt(bytes: Buffer, offset = 0): string {
  return bytes.toString('utf8', offset, bytes.indexOf(0, offset));
}

const EXTENSION_PROPERTIES_BYTES = 260;

export function extensionNames(call: Call, ...args: unknown[]): string[] {
  return enumerated(EXTENSION_PROPERTIES_BYTES, call, ...args).map((bytes) => textAt(bytes));
}
